package org.laydown.solver.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ants that choose by the Ant System's rule: pheromone^alpha × (1 / expected cost)^beta. */
final class Colony {
  private final SearchContext context;
  private final Trails trails;
  private final double alpha;
  private final double beta;
  private final double[][] visibility;
  private final double[][] attraction;

  Colony(SearchContext context, Trails trails, double alpha, double beta) {
    this.context = context;
    this.trails = trails;
    this.alpha = alpha;
    this.beta = beta;
    visibility = new double[context.size()][];
    attraction = new double[context.size()][];
  }

  /** Reads the trails, as the ants of one iteration will see them. */
  void sniff() {
    for (int f : context.movable()) {
      context.checkpoint();
      if (visibility[f] == null || context.sampled(f)) {
        double[] costs = context.heuristic().expected(f, trails.options(f));
        double least = Arrays.stream(costs).min().orElseThrow();
        Arrays.setAll(costs, i -> Math.pow(Fitness.ratio(least, costs[i]), beta));
        visibility[f] = costs;
        attraction[f] = new double[costs.length];
      }
      double[] levels = trails.levels(f);
      for (int i = 0; i < levels.length; i++) {
        attraction[f][i] = Math.pow(levels[i], alpha) * visibility[f][i];
      }
    }
  }

  /** One ant's layout, built in this order. */
  Individual build(int[] order) {
    return Ant.walk(context, trails, order, 0, (facility, standing) -> attraction[facility]);
  }

  /** The same, except that the run's first ant walks today's layout if there is one. */
  Individual send(int[] order) {
    return context.takeToday().map(context::evaluate).orElseGet(() -> build(order));
  }

  /** One iteration's ants, which all keep the same order. */
  List<Individual> sendAll(int ants, int[] order) {
    sniff();
    List<Individual> all = new ArrayList<>();
    for (int ant = 0; ant < ants; ant++) {
      all.add(send(order));
    }
    return all;
  }
}
