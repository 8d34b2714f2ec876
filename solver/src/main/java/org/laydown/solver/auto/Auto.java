package org.laydown.solver.auto;

import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.grid.GridLandscape;
import org.laydown.solver.grid.GridSearch;
import org.laydown.solver.location.LocationLandscape;

/** The default algorithm. It has no parameters: it measures the site and sets its own. */
public final class Auto implements Algorithm {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Annealing, tabu search and recombination, tuned to the site; proves small sites.";
  }

  @Override
  public void run(Search search) {
    Worker worker = Worker.of(search);
    if (worker.landscape() instanceof LocationLandscape locations) {
      new LocationSearch(worker, locations).run();
    } else if (worker.landscape() instanceof GridLandscape grid) {
      new GridSearch(worker, grid).run();
    }
  }
}
