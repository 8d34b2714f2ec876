package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.laydown.solver.api.WorkingLayout;

/**
 * Guided local search (Hani et al., section 3.2). It descends on cost + lambda × penalties, and at
 * each local optimum penalises the assignment of the highest utility, cost / (1 + penalty).
 */
final class GuidedSearch implements Neighbourhood.Visitor {
  /** In place of a facility: whichever has the best move. */
  static final int ANY = -1;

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
  private FeatureCosts costs;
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
    costs = new FeatureCosts(context);
  }

  /** Equation 10, all flows × all distances / n⁴: the cost to expect of one link. */
  static double lambda(SearchContext context, Trails trails) {
    double total = 0;
    for (int f = 0; f < context.size(); f++) {
      double[] shares = context.heuristic().expected(f, trails.options(f));
      total += Arrays.stream(shares).map(Math::abs).average().orElseThrow();
    }
    // Links lie within a phase, so with phases n² is the sum of their squares.
    int[] sizes = new int[context.encoding().phaseOf(context.size() - 1) + 1];
    for (int f = 0; f < context.size(); f++) {
      sizes[context.encoding().phaseOf(f)]++;
    }
    return total == 0 ? 1 : total / Arrays.stream(sizes).mapToDouble(n -> (double) n * n).sum();
  }

  /** Starts at the working layout without penalties; returns the best of this many descents. */
  Individual improve(int descents) {
    for (int[] row : penalties) {
      Arrays.fill(row, 0);
    }
    costs = new FeatureCosts(context);
    Individual best = context.snapshot();
    int penalised = ANY;
    for (int i = 0; i < descents; i++) {
      // A local optimum can only be left by the facility whose penalty has just risen.
      boolean moved = step(penalised);
      for (int moves = 0; moved && moves < MOST_MOVES * context.size(); moves++) {
        best = best.orBetter(context.snapshot());
        moved = step(ANY);
      }
      penalised = penalise();
    }
    return best;
  }

  /**
   * Makes the move of this facility, or of any, that lowers the augmented cost most, if one does.
   */
  boolean step(int facility) {
    bestPrice = neighbourhood.bar();
    bestFacility = -1;
    int heaviest = heaviestPenalty();
    // At best, an exchange rids this facility of its penalty, and the partner of the heaviest.
    IntToDoubleFunction ceiling = f -> bestPrice + lambda * (heldPenalty(f) + heaviest);
    if (facility == ANY) {
      neighbourhood.screen(this, ceiling);
    } else {
      neighbourhood.screen(facility, this, ceiling.applyAsDouble(facility));
    }
    if (bestFacility < 0) {
      return false;
    }
    // On a grid, a move can displace a facility whose penalties its price left out.
    double before = augmented();
    layout.move(bestFacility, bestPlacement);
    context.offer();
    return augmented() < before;
  }

  private int heaviestPenalty() {
    int heaviest = 0;
    for (int f : context.movable()) {
      heaviest = Math.max(heaviest, heldPenalty(f));
    }
    return heaviest;
  }

  private int heldPenalty(int facility) {
    return penalty(facility, layout.placement(facility));
  }

  private double augmented() {
    int sum = 0;
    for (int f : context.movable()) {
      sum += heldPenalty(f);
    }
    return layout.value() + lambda * sum;
  }

  @Override
  public double limit(int facility, int placement, int partner) {
    return bestPrice - lambda * penaltyChange(facility, placement, partner);
  }

  @Override
  public void see(int facility, int placement, int partner, double price) {
    bestPrice = price + lambda * penaltyChange(facility, placement, partner);
    bestFacility = facility;
    bestPlacement = placement;
  }

  private int penaltyChange(int facility, int placement, int partner) {
    int from = layout.placement(facility);
    int change = penalty(facility, placement) - penalty(facility, from);
    return partner < 0 ? change : change + penalty(partner, from) - penalty(partner, placement);
  }

  /** Raises the penalty of the working layout's most useful assignment. Returns its facility. */
  int penalise() {
    double[] utilities = utilities();
    int top = 0;
    for (int i = 1; i < utilities.length; i++) {
      top = utilities[i] > utilities[top] ? i : top;
    }
    int facility = context.movable()[top];
    penalties[facility][layout.placement(facility) & mask]++;
    return facility;
  }

  /** Equation 7, for each movable facility. If a cost is negative, all are raised to start at 0. */
  double[] utilities() {
    int[] movable = context.movable();
    double[] shares = costs.current();
    double[] utilities = new double[movable.length];
    double floor = 0;
    for (int i = 0; i < movable.length; i++) {
      utilities[i] = shares[movable[i]];
      floor = Math.min(floor, utilities[i]);
    }
    for (int i = 0; i < movable.length; i++) {
      utilities[i] = (utilities[i] - floor) / (1 + heldPenalty(movable[i]));
    }
    return utilities;
  }

  int penalty(int facility, int placement) {
    return penalties[facility][placement & mask];
  }
}
