package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.location.tables.QuadraticTerm;
import org.laydown.solver.location.tables.Tables;

/** What the search minimises: cost + penalty × hard total, at one value of the penalty. */
public final class PenalisedObjective {
  /** Past this, a closer bound on prices may be what keeps them within 32 bits. */
  private static final double WORTH_TIGHTENING = 1e8;

  private final Tables tables;
  private final List<PairRule> rules;
  private final double penalty;
  private double largestPrice = Double.NaN;
  private @Nullable FieldCoefficients coefficients;
  private @Nullable Rounding rounding;
  private boolean rounded;
  private @Nullable PenalisedObjective weighted;

  public PenalisedObjective(Tables tables, double penalty) {
    this(tables, List.of(), penalty);
  }

  private PenalisedObjective(Tables tables, List<PairRule> rules, double penalty) {
    this.rules = rules;
    this.tables = tables;
    this.penalty = penalty;
  }

  /**
   * The same with hard pairs taken out of the tables, so that a search can give each a weight of
   * its own. It is this objective if there are none.
   */
  public synchronized PenalisedObjective weighted() {
    if (weighted == null) {
      List<QuadraticTerm> terms = PairRule.termsOf(tables);
      List<PairRule> pairs = terms.stream().flatMap(term -> PairRule.of(term).stream()).toList();
      weighted =
          terms.isEmpty() ? this : new PenalisedObjective(tables.without(terms), pairs, penalty);
    }
    return weighted;
  }

  /** How many hard pairs are not in the tables. */
  public int ruleCount() {
    return rules.size();
  }

  /** The hard pairs that are not in the tables. */
  List<PairRule> rules() {
    return rules;
  }

  public Tables tables() {
    return tables;
  }

  public double penalty() {
    return penalty;
  }

  /** The change in value when a and b change places, from their links alone. */
  double swapPrice(int[] at, int a, int b) {
    double price = tables.swapChange(false, at, a, b);
    return tables.constrained() ? price + penalty * tables.swapChange(true, at, a, b) : price;
  }

  /** Makes now what the first search would otherwise have to make. */
  public void prepare(boolean alsoInIntegers) {
    coefficients();
    largestPrice();
    if (alsoInIntegers) {
      integers(0);
    }
  }

  /** The numbers that fields are made from; only for a site that is tabulated. */
  synchronized FieldCoefficients coefficients() {
    if (coefficients == null) {
      coefficients = new FieldCoefficients(tables, penalty);
    }
    return coefficients;
  }

  /** The site in 32 bits, if it suits a delta matrix and rounding changes no price by more. */
  synchronized Optional<IntegerSite> integers(double tolerance) {
    if (!rounded) {
      rounded = true;
      rounding = Rounding.of(this).orElse(null);
    }

    return Optional.ofNullable(rounding)
        .filter(made -> made.error() <= tolerance)
        .map(Rounding::site);
  }

  /** A bound on the size of any swap's price. It moves two facilities, each within its reach. */
  public synchronized double largestPrice() {
    if (Double.isNaN(largestPrice)) {
      double[] reaches = new double[tables.facilities()];
      for (int f = 0; f < reaches.length; f++) {
        reaches[f] = tables.reach(false, f) + penalty * tables.reach(true, f);
      }
      for (PairRule rule : rules) {
        double heaviest = RuleWeights.HEAVIEST * penalty * rule.amount() * PairRule.MOST_SHORTFALL;
        reaches[rule.first()] += heaviest;
        reaches[rule.second()] += heaviest;
      }
      largestPrice = twoLargest(reaches);
    }
    return largestPrice;
  }

  /** The largest factor that keeps every swap's price below a limit. */
  double largestScale(int limit) {
    double largest = largestPrice();
    if (largest > WORTH_TIGHTENING) {
      largest = Math.min(largest, twoLargest(tightReaches()));
    }
    return (limit - 2) / Math.max(largest, Double.MIN_NORMAL * limit);
  }

  private double[] tightReaches() {
    double[] reaches = new double[tables.facilities()];
    for (int f = 0; f < reaches.length; f++) {
      reaches[f] = Tables.range(coefficients().unary()[f]);
    }
    for (FieldProduct product : coefficients().products()) {
      product.addReaches(reaches);
    }
    return reaches;
  }

  private static double twoLargest(double[] values) {
    Arrays.sort(values);
    int last = values.length - 1;
    return values[last] + (last > 0 ? values[last - 1] : 0);
  }
}
