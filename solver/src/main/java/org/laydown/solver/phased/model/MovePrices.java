package org.laydown.solver.phased.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Placement;
import org.laydown.solver.score.PhasePart;

/**
 * What one facility pays for moving into one phase, by the rules that read no other facility. The
 * amounts are tabulated where there are few placements, and kept as two numbers if all are equal.
 */
public final class MovePrices {
  private static final int SAMPLES = 24;

  private final PhaseSpace from;
  private final PhaseSpace to;
  private final int before;
  private final int facility;
  private final List<PhasePart.Moves> rules;
  private final boolean stays;
  private final boolean sameNumberIsNoMove;
  private final int width;
  private double @Nullable [] costs;
  private double @Nullable [] hards;
  private boolean flat;
  private double flatCost;
  private double flatHard;
  private double least = Double.NEGATIVE_INFINITY;
  private double largest;

  MovePrices(
      PhaseSpace from, PhaseSpace to, int facility, List<PhasePart.Moves> rules, boolean tabulate) {
    this.from = from;
    this.to = to;
    this.facility = facility;
    this.rules = List.copyOf(rules);
    before = to.searched().phase().before(facility).orElseThrow();
    stays = rules.stream().anyMatch(rule -> rule.hard() && rule.cost() instanceof PhasePart.Stay);
    sameNumberIsNoMove = to instanceof LocationPhase || !(from.fixed(before) || to.fixed(facility));
    width = to.space().placements();
    if (tabulate) {
      tabulate();
    } else {
      sample();
    }
  }

  private void tabulate() {
    double[] soft = new double[width * width];
    double[] hard = new double[width * width];
    boolean same = true;
    boolean seen = false;
    boolean anyHard = false;
    least = 0;
    for (int a : from.space().candidates(before)) {
      for (int b : to.space().candidates(facility)) {
        if (!moved(a, b)) {
          same &= a == b;
          continue;
        }
        double cost = sum(false, a, b);
        double broken = sum(true, a, b);
        soft[a * width + b] = cost;
        hard[a * width + b] = broken;
        same &= !seen || (cost == flatCost && broken == flatHard);
        seen = true;
        anyHard |= broken != 0;
        flatCost = cost;
        flatHard = broken;
        least = Math.min(least, cost);
        largest = Math.max(largest, Math.abs(cost));
      }
    }
    flat = same;
    costs = flat ? null : soft;
    hards = flat || !anyHard ? null : hard;
  }

  private void sample() {
    RandomGenerator random = new SplittableRandom(facility);
    for (int i = 0; i < SAMPLES; i++) {
      int a = from.number(before, Chains.any(from.spots(before), random));
      int b = to.number(facility, Chains.any(to.spots(facility), random));
      largest = Math.max(largest, Math.abs(cost(a, b)));
    }
    if (rules.stream().allMatch(PhasePart.Moves::hard)) {
      least = 0;
    }
  }

  /** Whether it is a move from one placement number to the other. */
  public boolean moved(int a, int b) {
    if (a == b && sameNumberIsNoMove) {
      return false;
    }
    return flat
        || to.searched()
            .phase()
            .isMove(facility, from.space().placement(before, a), to.space().placement(facility, b));
  }

  public double cost(int a, int b) {
    if (flat) {
      return a == b ? 0 : flatCost;
    }
    return costs != null ? costs[a * width + b] : moved(a, b) ? sum(false, a, b) : 0;
  }

  public double hard(int a, int b) {
    if (flat) {
      return a == b ? 0 : flatHard;
    }
    if (costs != null) {
      return hards == null ? 0 : hards[a * width + b];
    }
    return moved(a, b) ? sum(true, a, b) : 0;
  }

  private double sum(boolean ofHard, int a, int b) {
    return sum(ofHard, from.space().placement(before, a), to.space().placement(facility, b));
  }

  private double sum(boolean ofHard, Placement old, Placement now) {
    double sum = 0;
    for (PhasePart.Moves rule : rules) {
      if (rule.hard() == ofHard) {
        sum += rule.cost().of(facility, old, self -> now);
      }
    }
    return sum;
  }

  /** The soft or the hard amount between two placements. */
  double between(boolean ofHard, Placement old, Placement now) {
    return to.searched().phase().isMove(facility, old, now) ? sum(ofHard, old, now) : 0;
  }

  /** Whether a {@code stay} forbids the move. */
  public boolean stays() {
    return stays;
  }

  /** Whether every change of number is a move, and all moves have the same amounts. */
  public boolean flat() {
    return flat;
  }

  /** A lower bound on the cost: 0 or less, and infinite if none is known. */
  public double least() {
    return least;
  }

  /** The largest cost that was seen. */
  double largest() {
    return largest;
  }
}
