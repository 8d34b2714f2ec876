package org.laydown.solver.location;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tables at one price for broken constraints: value = cost + penalty × hard. */
public final class Steering {
  /** Past this, a closer bound on prices may be what keeps them within 32 bits. */
  private static final double WORTH_TIGHTENING = 1e8;

  private final Tables tables;
  private final double penalty;
  private double largestPrice = Double.NaN;
  private @Nullable Supplier<Field> maker;

  public Steering(Tables tables, double penalty) {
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

  /** A new, empty field in the narrowest type that holds its prices, if the site can have one. */
  Optional<Field> newField() {
    return tables.tabulated() ? Optional.of(maker().get()) : Optional.empty();
  }

  /** Makes the fields' numbers now rather than when first needed. */
  void prepare() {
    if (tables.tabulated()) {
      maker();
    }
  }

  private synchronized Supplier<Field> maker() {
    if (maker == null) {
      double[][] unary = unary();
      List<Channel> channels = Channel.of(tables, penalty);
      WholeNumbers whole =
          WholeNumbers.exact(
                  unary,
                  channels,
                  largestScale(Integer.MAX_VALUE),
                  SwapTable.width(tables.locations()))
              .orElse(null);
      maker =
          whole == null
              ? () -> new DoubleField(tables, unary, channels)
              : () -> new IntField(tables, whole);
    }
    return maker;
  }

  double[][] unary() {
    double[][] unary = new double[tables.facilities()][tables.locations()];
    for (int f = 0; f < unary.length; f++) {
      for (int p = 0; p < tables.locations(); p++) {
        unary[f][p] = tables.unary(false, f)[p] + penalty * tables.unary(true, f)[p];
      }
    }
    return unary;
  }

  /** The largest factor that keeps every swap's price below a limit. */
  double largestScale(int limit) {
    return (limit - 2) / Math.max(largestPrice(), Double.MIN_NORMAL * limit);
  }

  /** A swap moves two facilities, so its price is at most the two longest reaches. */
  private synchronized double largestPrice() {
    if (Double.isNaN(largestPrice)) {
      double[] reaches = new double[tables.facilities()];
      for (int f = 0; f < reaches.length; f++) {
        reaches[f] = tables.reach(false, f) + penalty * tables.reach(true, f);
      }
      largestPrice = twoLargest(reaches);
      if (largestPrice > WORTH_TIGHTENING && tables.tabulated()) {
        largestPrice = Math.min(largestPrice, twoLargest(tightReaches()));
      }
    }
    return largestPrice;
  }

  private double[] tightReaches() {
    double[][] unary = unary();
    double[] reaches = new double[unary.length];
    for (int f = 0; f < unary.length; f++) {
      reaches[f] = Tables.range(unary[f]);
    }
    for (Channel channel : Channel.of(tables, penalty)) {
      channel.addReaches(reaches);
    }
    return reaches;
  }

  private static double twoLargest(double[] values) {
    Arrays.sort(values);
    int last = values.length - 1;
    return values[last] + (last > 0 ? values[last - 1] : 0);
  }
}
