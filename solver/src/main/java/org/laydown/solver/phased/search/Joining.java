package org.laydown.solver.phased.search;

import java.util.List;
import org.laydown.solver.phased.model.PhaseSpace;
import org.laydown.solver.phased.model.PhasedSite;

/** Takes each phase's layout from whichever plan of a pool suits best, by dynamic programming. */
final class Joining {
  private Joining() {}

  static Plan best(PhasedSite site, List<Plan> pool) {
    int phases = site.phases().size();
    int count = pool.size();
    double[][] hard = new double[phases][count];
    double[][] cost = new double[phases][count];
    int[][] from = new int[phases][count];
    int[] at = new int[site.facilities()];
    for (int t = 0; t < phases; t++) {
      for (int j = 0; j < count; j++) {
        take(site, pool.get(j), t, at);
        for (int i = 0; t > 0 && i < count; i++) {
          take(site, pool.get(i), t - 1, at);
          double broken = hard[t - 1][i] + site.transitions().total(true, t, at);
          double paid = cost[t - 1][i] + site.transitions().total(false, t, at);
          if (i == 0 || better(broken, paid, hard[t][j], cost[t][j])) {
            hard[t][j] = broken;
            cost[t][j] = paid;
            from[t][j] = i;
          }
        }
        hard[t][j] += pool.get(j).hards()[t];
        cost[t][j] += pool.get(j).costs()[t];
      }
    }
    int last = phases - 1;
    int chosen = 0;
    for (int j = 1; j < count; j++) {
      chosen =
          better(hard[last][j], cost[last][j], hard[last][chosen], cost[last][chosen]) ? j : chosen;
    }
    double[] hards = new double[phases];
    double[] costs = new double[phases];
    for (int t = last; t >= 0; chosen = from[t--][chosen]) {
      take(site, pool.get(chosen), t, at);
      hards[t] = pool.get(chosen).hards()[t];
      costs[t] = pool.get(chosen).costs()[t];
    }
    return Plan.of(site, at, hards, costs);
  }

  private static boolean better(double hard, double cost, double otherHard, double otherCost) {
    return hard < otherHard || (hard == otherHard && cost < otherCost);
  }

  /** Copies one phase of a plan into the whole's placements. */
  static void take(PhasedSite site, Plan plan, int phase, int[] into) {
    PhaseSpace space = site.phases().get(phase);
    System.arraycopy(plan.placements(), space.first, into, space.first, space.size);
  }
}
