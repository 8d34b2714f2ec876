package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.List;

/**
 * One thread's joint terms, and what they weigh. They are asked in turn, the cheapest first, and
 * only while a move could still come in under its limit if all the others fell as far as they can.
 */
final class JointTerms {
  private static final double HEAVIEST = 1e6;

  private final JointTerm[] terms;
  private final boolean[] hard;
  private final boolean[] access;

  /** An extra weight for each hard term, which rises while it stays broken. */
  private final double[] extra;

  /** What a unit of each term's total weighs; 0 while it is left out. */
  private final double[] weights;

  private final double[] totals;
  private final double[] gains;
  private final double[] changes;
  private boolean strict = true;

  JointTerms(GridModel model, Positions at) {
    List<JointPlan> plans = model.joint;
    terms = plans.stream().map(plan -> plan.maker().apply(model, at)).toArray(JointTerm[]::new);
    hard = new boolean[terms.length];
    access = new boolean[terms.length];
    for (int t = 0; t < terms.length; t++) {
      hard[t] = plans.get(t).hard();
      access[t] = plans.get(t).keepsAWayIn();
    }
    extra = new double[terms.length];
    weights = new double[terms.length];
    totals = new double[terms.length];
    gains = new double[terms.length];
    changes = new double[terms.length];
  }

  boolean isEmpty() {
    return terms.length == 0;
  }

  /** The sum of the soft ones, where the facilities stand. */
  double cost() {
    return sum(false);
  }

  /** The sum of the hard ones. */
  double hard() {
    return sum(true);
  }

  private double sum(boolean ofHard) {
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += hard[t] == ofHard ? terms[t].total(true) : 0;
    }
    return sum;
  }

  /**
   * Gets ready to price moves from where the facilities stand.
   *
   * @param price of a unit of hard if strict, and else of a cell
   * @param withAccess false to leave the ways in out of account
   */
  void weigh(boolean strictly, double price, boolean withAccess) {
    strict = strictly;
    for (int t = 0; t < terms.length; t++) {
      weights[t] =
          !hard[t] ? 1 : access[t] && !withAccess ? 0 : strict ? price : price * (1 + extra[t]);
      totals[t] = weights[t] == 0 ? 0 : terms[t].total(strict || !hard[t]);
    }
  }

  /** What all of them come to at the weights that moves are priced with. */
  double weighed() {
    double sum = 0;
    for (int t = 0; t < terms.length; t++) {
      sum += weights[t] * totals[t];
    }
    return sum;
  }

  /** Raises the weight of each hard one that is broken by a share. False if none is. */
  boolean blame(double rise) {
    boolean any = false;
    for (int t = 0; t < terms.length; t++) {
      if (hard[t] && terms[t].total(true) > 0) {
        extra[t] = Math.min(HEAVIEST, extra[t] + rise * (1 + extra[t]));
        any = true;
      }
    }
    return any;
  }

  /** Takes all extra weight away. */
  void forgive() {
    Arrays.fill(extra, 0);
  }

  /** At most how much a move can gain. Ask this before {@link #change}. */
  double mostGain(JointTerm.Movers movers) {
    double later = 0;
    for (int t = terms.length - 1; t >= 0; t--) {
      later += weights[t] == 0 ? 0 : weights[t] * terms[t].mostGain(movers, totals[t]);
      gains[t] = later;
    }
    return later;
  }

  /** What a hovering move changes, or infinity if that is no less than a limit. */
  double change(JointTerm.Movers movers, double limit) {
    double change = 0;
    for (int t = 0; t < terms.length; t++) {
      if (change - gains[t] >= limit) {
        return Double.POSITIVE_INFINITY;
      }
      changes[t] = 0;
      if (weights[t] != 0) {
        double room = (limit - change + (t + 1 < terms.length ? gains[t + 1] : 0)) / weights[t];
        changes[t] = terms[t].change(movers, totals[t], strict || !hard[t], room);
        if (changes[t] >= room) {
          return Double.POSITIVE_INFINITY;
        }
        change += weights[t] * changes[t];
      }
    }
    return change;
  }

  /** Says that the move that was last priced has been made. */
  void keep(JointTerm.Movers movers) {
    for (int t = 0; t < terms.length; t++) {
      totals[t] += changes[t];
      terms[t].keep(movers);
    }
  }
}
