package org.laydown.solver.kind;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.phased.PhasedRefiner;
import org.laydown.solver.phased.PhasedSearch;
import org.laydown.solver.phased.PhasedSearchSpace;

/** The whole of a site with phases, on locations or on a grid. */
record PhasedKind(Problem problem) implements SiteKind {
  @Override
  public SearchSpace searchSpace(int threads) {
    return new PhasedSearchSpace(problem, threads);
  }

  @Override
  public void prepareAuto(SearchSpace searchSpace, Proof proof) {
    PhasedSearch.prepare((PhasedSearchSpace) searchSpace, proof, true);
  }

  @Override
  public void runAuto(Worker worker) {
    new PhasedSearch(worker).runAuto();
  }

  @Override
  public void prepareExact(SearchSpace searchSpace, Proof proof) {
    PhasedSearch.prepare((PhasedSearchSpace) searchSpace, proof, false);
  }

  @Override
  public void runExact(Worker worker) {
    if (problem.space() instanceof Space.Grid grid) {
      new GridKind(problem, grid).runExact(worker);
    }
    new PhasedSearch(worker).runExact();
  }

  @Override
  public Refiner refiner(Worker outer, SearchSpace searchSpace, int[] start) {
    return new PhasedRefiner(Run.within(outer, problem, searchSpace, start, Long.MAX_VALUE));
  }

  @Override
  public Encoding encoding(Search search) {
    return new PhasedEncoding(search);
  }
}
