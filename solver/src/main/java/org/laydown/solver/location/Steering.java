package org.laydown.solver.location;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables at one price for broken constraints: value = cost + penalty × hard. */
public final class Steering {
  private final Tables tables;
  private final double penalty;
  private @Nullable Supplier<Field> maker;

  Steering(Tables tables, double penalty) {
    this.tables = tables;
    this.penalty = penalty;
  }

  public Tables tables() {
    return tables;
  }

  public double penalty() {
    return penalty;
  }

  /** A new, empty field in the narrowest type that holds its prices, if the site can have one. */
  Optional<Field> newField() {
    return tables.tabulated() ? Optional.of(maker().get()) : Optional.empty();
  }

  private synchronized Supplier<Field> maker() {
    if (maker == null) {
      double[][] unary = new double[tables.facilities()][tables.locations()];
      for (int f = 0; f < unary.length; f++) {
        for (int p = 0; p < tables.locations(); p++) {
          unary[f][p] = tables.unary(false, f)[p] + penalty * tables.unary(true, f)[p];
        }
      }
      List<Channel> channels = Channel.of(tables, penalty);
      maker =
          IntField.maker(tables, unary, channels, largestPrice())
              .orElse(() -> new DoubleField(tables, unary, channels));
    }
    return maker;
  }

  /** A swap moves two facilities, so its price is at most the two longest reaches. */
  private double largestPrice() {
    return -IntStream.range(0, tables.facilities())
        .mapToDouble(f -> -(tables.reach(false, f) + penalty * tables.reach(true, f)))
        .sorted()
        .limit(2)
        .sum();
  }
}
