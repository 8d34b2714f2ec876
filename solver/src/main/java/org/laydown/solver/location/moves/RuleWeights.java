package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.List;

/**
 * Keeps each {@link PairRule} in a local field at a weight of its own, which rises while the rule
 * is broken and sinks while it is met. So a rule weighs just enough to hold against the costs that
 * pull at it. One penalty for all would have to hold the worst, and would freeze the layout.
 */
final class RuleWeights {
  /** The field takes a new weight once it differs by this share. */
  private static final double STEP = 0.15;

  /** Weights, as multiples of the penalty. */
  private static final double LIGHTEST = 0x1p-16;

  private static final double FIRST = 0.125;
  static final double HEAVIEST = 2;

  private final PairRule[] rules;
  private final LocalField field;
  private final int[] at;
  private final int[][] ofIndex;
  private final double penalty;
  private final double[] wanted;
  private final double[] weights;
  private final double[] zeros;
  private double total;
  private double hard;
  private int broken;

  /** Follows {@code at}. The rules are not in the field before {@link #enter}. */
  RuleWeights(List<PairRule> all, double penalty, LocalField field, int[] at) {
    this.penalty = penalty;
    this.field = field;
    this.at = at;
    rules = all.toArray(new PairRule[0]);
    ofIndex = new int[at.length][0];
    wanted = new double[rules.length];
    for (int r = 0; r < rules.length; r++) {
      list(r, rules[r].first());
      list(r, rules[r].second());
      wanted[r] = FIRST * penalty * rules[r].amount();
    }
    weights = new double[rules.length];
    zeros = new double[at.length];
  }

  private void list(int rule, int facility) {
    ofIndex[facility] = Arrays.copyOf(ofIndex[facility], ofIndex[facility].length + 1);
    ofIndex[facility][ofIndex[facility].length - 1] = rule;
  }

  /** Takes the rules out of the field, before the layout changes wholesale. */
  void leave() {
    for (int r = 0; r < rules.length; r++) {
      weigh(r, 0);
    }
  }

  /** Puts the rules into the field at the new layout. */
  void enter() {
    total = 0;
    hard = 0;
    broken = 0;
    for (int r = 0; r < rules.length; r++) {
      count(r, 1);
      weigh(r, wanted[r]);
    }
  }

  /** Multiplies each broken rule's weight by one factor, and each other's by another. */
  void adapt(double ifBroken, double ifMet) {
    for (int r = 0; r < rules.length; r++) {
      double unit = penalty * rules[r].amount();
      double weight = wanted[r] * (rules[r].shortfall(at) > 0 ? ifBroken : ifMet);
      wanted[r] = Math.max(LIGHTEST * unit, Math.min(HEAVIEST * unit, weight));
      if (Math.abs(wanted[r] - weights[r]) > STEP * weights[r]) {
        weigh(r, wanted[r]);
      }
    }
  }

  private void weigh(int r, double weight) {
    PairRule rule = rules[r];
    double more = weight - weights[r];
    field.charge(rule.first(), more, rule.back()[at[rule.second()]], zeros);
    field.charge(rule.second(), more, rule.there()[at[rule.first()]], zeros);
    total += more * rule.shortfall(at);
    weights[r] = weight;
  }

  /** What the field leaves out of the price when a and b change places. */
  double mutual(int a, int b) {
    double sum = 0;
    for (int r : ofIndex[a]) {
      if (rules[r].partnerOf(a) == b) {
        sum += weights[r] * (rules[r].there()[at[a]][at[b]] + rules[r].back()[at[a]][at[b]]);
      }
    }
    return sum;
  }

  /** What the rules of a and b weigh in some layout. */
  double weighed(int[] layout, int a, int b) {
    double sum = 0;
    for (int r : ofIndex[a]) {
      sum += weights[r] * rules[r].shortfall(layout);
    }
    for (int r : ofIndex[b]) {
      sum += rules[r].partnerOf(b) == a ? 0 : weights[r] * rules[r].shortfall(layout);
    }
    return sum;
  }

  /** Must come before a and b change places. */
  void beforeSwap(int a, int b) {
    countBoth(a, b, -1);
  }

  /** Must come after a and b have changed places. */
  void afterSwap(int a, int b) {
    countBoth(a, b, 1);
    follow(a, at[b]);
    follow(b, at[a]);
  }

  private void countBoth(int a, int b, int sign) {
    for (int r : ofIndex[a]) {
      count(r, sign);
    }
    for (int r : ofIndex[b]) {
      if (rules[r].partnerOf(b) != a) {
        count(r, sign);
      }
    }
  }

  private void count(int r, int sign) {
    double shortfall = rules[r].shortfall(at);
    if (shortfall > 0) {
      total += sign * weights[r] * shortfall;
      hard += sign * rules[r].amount();
      broken += sign;
    }
  }

  /** Tells a facility's partners that it has moved. */
  private void follow(int mover, int from) {
    for (int r : ofIndex[mover]) {
      PairRule rule = rules[r];
      double[][] table = mover == rule.first() ? rule.there() : rule.back();
      field.charge(rule.partnerOf(mover), weights[r], table[at[mover]], table[from]);
    }
  }

  /** What the broken rules weigh. */
  double total() {
    return total;
  }

  /** What the broken rules add to the hard total. */
  double hard() {
    return broken == 0 ? 0 : hard;
  }
}
