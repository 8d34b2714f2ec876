package org.laydown.solver.location.moves;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.location.tables.Tables;

/** What the search minimises: cost + penalty × hard total, at one value of the penalty. */
public final class PenalisedObjective {
  /** Past this, a closer bound on prices may be what keeps them within 32 bits. */
  private static final double WORTH_TIGHTENING = 1e8;

  private final Tables tables;
  private final double penalty;
  private double largestPrice = Double.NaN;
  private @Nullable FieldCoefficients coefficients;

  public PenalisedObjective(Tables tables, double penalty) {
    this.tables = tables;
    this.penalty = penalty;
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
  public void prepare() {
    coefficients();
    largestPrice();
  }

  /** The numbers that fields are made from; only for a site that is tabulated. */
  synchronized FieldCoefficients coefficients() {
    if (coefficients == null) {
      coefficients = new FieldCoefficients(tables, penalty);
    }
    return coefficients;
  }

  /** A bound on the size of any swap's price. It moves two facilities, each within its reach. */
  public synchronized double largestPrice() {
    if (Double.isNaN(largestPrice)) {
      double[] reaches = new double[tables.facilities()];
      for (int f = 0; f < reaches.length; f++) {
        reaches[f] = tables.reach(false, f) + penalty * tables.reach(true, f);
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
