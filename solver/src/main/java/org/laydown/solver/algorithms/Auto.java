package org.laydown.solver.algorithms;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Preparing;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.kind.SiteKind;

/** The default algorithm. It has no parameters: it measures the site and sets its own. */
public final class Auto implements Preparing {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Annealing, tabu search and recombination, tuned to the site; proves small sites.";
  }

  @Override
  public void prepare(Problem problem, SearchSpace searchSpace, Proof proof) {
    SiteKind.of(problem).prepareAuto(searchSpace, proof);
  }

  @Override
  public void run(Search search) {
    SiteKind.of(search.problem()).runAuto(Worker.of(search));
  }
}
