package org.laydown.solver.auto;

import java.util.random.RandomGenerator;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.Assignment;
import org.laydown.solver.location.LocationLandscape;

/** Anneals from fresh starts, for longer each time. */
final class LocationSearch {
  private final Worker worker;
  private final LocationLandscape landscape;

  LocationSearch(Worker worker, LocationLandscape landscape) {
    this.worker = worker;
    this.landscape = landscape;
  }

  void run() {
    RandomGenerator random = worker.random();
    int n = landscape.tables().facilities();
    Assignment layout = landscape.newLayout(worker.start(), random);
    for (double sweeps = 10; ; sweeps *= 1.05) {
      layout.cache(worker::stopped);
      double hot = landscape.tables().reach(false, random.nextInt(n)) / 20;
      for (int sweep = 0; sweep < sweeps; sweep++) {
        if (!worker.nextIteration()) {
          return;
        }
        double temperature = hot * Math.pow(0.01, sweep / sweeps);
        for (int a = 0; a < n && !worker.stopped(); a++) {
          int b = a;
          while ((b = layout.firstBelow(a, b + 1, temperature * random.nextExponential())) >= 0) {
            layout.swap(a, b);
            worker.offer(layout);
          }
        }
      }
      layout.set(worker.start());
      worker.offer(layout);
    }
  }
}
