package org.laydown.solver.location.memetic;

import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.Assignment;

/**
 * Offers the layouts one swap away from a good one: local search passes them by, yet they are often
 * the next best.
 */
final class Neighbours {
  private Neighbours() {}

  static void offer(Worker worker, Assignment layout) {
    int[] at = layout.placements();
    for (int a = 0; a < at.length && !worker.stopped(); a++) {
      for (int location : worker.candidates(a)) {
        int b = layout.holder(location);
        if (b > a && layout.allowed(a, b)) {
          double cost = layout.cost() + layout.costChange(a, b);
          if (worker.wants(0, cost) && layout.hard() == 0 && layout.hardChange(a, b) == 0) {
            int[] swapped = at.clone();
            swapped[a] = location;
            if (b < at.length) {
              swapped[b] = at[a];
            }
            worker.offer(new ScoredLayout(swapped, 0, cost));
          }
        }
      }
    }
  }
}
