package org.laydown.solver.grid;

import java.util.random.RandomGenerator;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.Worker;

/** Anneals jumps from fresh starts, for longer each time. */
public final class GridSearch {
  private final Worker worker;
  private final GridLandscape landscape;

  public GridSearch(Worker worker, GridLandscape landscape) {
    this.worker = worker;
    this.landscape = landscape;
  }

  public void run() {
    RandomGenerator random = worker.random();
    Model model = landscape.model();
    for (double sweeps = 20; ; sweeps *= 1.05) {
      WorkingLayout layout = worker.newLayout();
      double hot = landscape.spread(model.movable[random.nextInt(model.movable.length)]) / 4;
      for (int sweep = 0; sweep < sweeps; sweep++) {
        if (!worker.nextIteration()) {
          return;
        }
        double temperature = hot * Math.pow(0.01, sweep / sweeps);
        for (int f : model.movable) {
          for (int i = 0; i < 20; i++) {
            int spot = model.spots[f].any(random);
            if (layout.price(f, spot) < temperature * random.nextExponential()) {
              layout.move(f, spot);
            }
          }
        }
        worker.offer(layout);
      }
    }
  }
}
