package org.laydown.solver.kind;

import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.grid.GridRefiner;
import org.laydown.solver.grid.GridSearch;
import org.laydown.solver.grid.GridSearchSpace;

/** A site on which facilities are rectangles on a grid. */
record GridKind(Problem problem, Space.Grid grid) implements SiteKind {
  @Override
  public SearchSpace searchSpace(int threads) {
    return new GridSearchSpace(problem, grid, threads);
  }

  @Override
  public void runAuto(Worker worker) {
    new GridSearch(worker, (GridSearchSpace) worker.searchSpace()).run();
  }

  @Override
  public Refiner refiner(Worker outer, SearchSpace searchSpace, int[] start) {
    return new GridRefiner(
        Run.within(outer, problem, searchSpace, start, Long.MAX_VALUE),
        (GridSearchSpace) searchSpace);
  }

  @Override
  public void runExact(Worker worker) {
    throw new IllegalArgumentException(
        "exact proves only sites with locations, and this one has a grid. Use auto.");
  }

  @Override
  public Encoding encoding(Search search) {
    return new GridEncoding(search, grid);
  }
}
