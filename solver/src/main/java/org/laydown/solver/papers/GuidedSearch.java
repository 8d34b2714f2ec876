package org.laydown.solver.papers;

import java.util.Arrays;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.WorkingLayout;

/**
 * Guided local search (Hani et al., section 3.2). It descends on cost + lambda × penalties, and at
 * each local optimum penalises the assignment of the highest utility, cost / (1 + penalty).
 */
final class GuidedSearch {
  /** Where placements are sampled, distant ones share a counter: there are this many a choice. */
  private static final int COUNTERS_A_CHOICE = 16;

  /** No real descent has this many moves a facility. It ends one that rounding would keep going. */
  private static final int MOST_MOVES = 100;

  private final SearchContext context;
  private final WorkingLayout layout;
  private final Neighbourhood neighbourhood;
  private final double lambda;
  private final int[][] penalties;
  private final int mask;
  private double bestPrice;
  private int bestFacility;
  private int bestPlacement;

  GuidedSearch(SearchContext context, double lambda) {
    this.context = context;
    this.lambda = lambda;
    layout = context.layout();
    neighbourhood = new Neighbourhood(context);
    int counters = Integer.highestOneBit(2 * context.search().placements() - 1);
    mask =
        Math.min(
                Integer.highestOneBit(COUNTERS_A_CHOICE * context.encoding().widestChoice()),
                counters)
            - 1;
    penalties = new int[context.size()][mask + 1];
  }

  /** Equation 10, all flows × all distances / n⁴: the cost to expect of one link. */
  static double lambda(SearchContext context, Trails trails) {
    double total = 0;
    for (int f = 0; f < context.size(); f++) {
      double[] shares = context.heuristic().expected(f, trails.options(f));
      total += Arrays.stream(shares).map(Math::abs).average().orElseThrow();
    }
    return total == 0 ? 1 : total / context.size() / context.size();
  }

  /** Starts at the working layout without penalties; returns the best of this many descents. */
  Individual improve(int descents) {
    for (int[] row : penalties) {
      Arrays.fill(row, 0);
    }
    Individual best = context.snapshot();
    for (int i = 0; i < descents; i++) {
      for (int moves = 0; moves < MOST_MOVES * context.size() && step(); moves++) {
        best = best.orBetter(context.snapshot());
      }
      penalise();
    }
    return best;
  }

  /** Makes the move that lowers the augmented cost most, if any does. */
  boolean step() {
    bestPrice = neighbourhood.bar();
    bestFacility = -1;
    neighbourhood.scan(this::consider);
    if (bestFacility < 0) {
      return false;
    }
    // On a grid, a move can displace a facility whose penalties its price left out.
    double before = augmented();
    layout.move(bestFacility, bestPlacement);
    context.offer();
    return augmented() < before;
  }

  private double augmented() {
    int sum = 0;
    for (int f : context.movable()) {
      sum += penalty(f, layout.placement(f));
    }
    return layout.value() + lambda * sum;
  }

  private void consider(int facility, int placement, int partner, double price) {
    int from = layout.placement(facility);
    int change = penalty(facility, placement) - penalty(facility, from);
    if (partner >= 0) {
      change += penalty(partner, from) - penalty(partner, placement);
    }
    if (price + lambda * change < bestPrice) {
      bestPrice = price + lambda * change;
      bestFacility = facility;
      bestPlacement = placement;
    }
  }

  /** Raises the penalty of the working layout's most useful assignment. */
  void penalise() {
    double[] utilities = utilities();
    int top = 0;
    for (int i = 1; i < utilities.length; i++) {
      top = utilities[i] > utilities[top] ? i : top;
    }
    int facility = context.movable()[top];
    penalties[facility][layout.placement(facility) & mask]++;
  }

  /** Equation 7, for each movable facility. If a cost is negative, all are raised to start at 0. */
  double[] utilities() {
    int[] movable = context.movable();
    Placement[] standing = context.heuristic().standing();
    double[] utilities = new double[movable.length];
    double floor = 0;
    for (int i = 0; i < movable.length; i++) {
      context.checkpoint();
      utilities[i] = context.heuristic().share(movable[i], standing[movable[i]], standing);
      floor = Math.min(floor, utilities[i]);
    }
    for (int i = 0; i < movable.length; i++) {
      utilities[i] =
          (utilities[i] - floor) / (1 + penalty(movable[i], layout.placement(movable[i])));
    }
    return utilities;
  }

  int penalty(int facility, int placement) {
    return penalties[facility][placement & mask];
  }
}
