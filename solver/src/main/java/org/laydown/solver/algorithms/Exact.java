package org.laydown.solver.algorithms;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Exhaustive;
import org.laydown.solver.engine.Preparing;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.kind.SiteKind;

/** Branch and bound from a heuristic first layout, for as long as the run allows. */
public final class Exact implements Exhaustive, Preparing {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "Branch and bound with a dual ascent, on all threads; proves location sites of up to about 20 facilities.";
  }

  @Override
  public boolean shares(Problem problem) {
    return SiteKind.of(problem).sharesProofs();
  }

  @Override
  public void prepare(Problem problem, SearchSpace searchSpace, Proof proof) {
    SiteKind.of(problem).prepareExact(searchSpace, proof);
  }

  @Override
  public void run(Search search) {
    SiteKind.of(search.problem()).runExact(Worker.of(search));
  }
}
