package org.laydown.dsl.compile.formulas;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * What can be worked out over a group. Over nothing, each gives 0 or false, but for {@link #ALL}.
 */
public enum Aggregation {
  MIN(Operator.MIN, Double.POSITIVE_INFINITY),
  MAX(Operator.MAX, Double.NEGATIVE_INFINITY),
  SUM(Operator.ADD, 0),
  COUNT(Operator.ADD, 0),
  ANY(Operator.OR, 0),
  ALL(Operator.AND, 1);

  private final Operator operator;
  private final double neutral;

  Aggregation(Operator operator, double neutral) {
    this.operator = operator;
    this.neutral = neutral;
  }

  /** The one that a function's name stands for. */
  public static Optional<Aggregation> named(String name) {
    return Arrays.stream(values()).filter(kind -> kind.word().equals(name)).findFirst();
  }

  /** As it is written. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Operator operator() {
    return operator;
  }

  /** Whether it runs over numbers, as opposed to truths. */
  public boolean overNumbers() {
    return this == MIN || this == MAX || this == SUM;
  }

  /** What stands in for a member that the filter leaves out. */
  double neutral() {
    return neutral;
  }

  /** Its value over nothing. */
  double empty() {
    return this == ALL ? 1 : 0;
  }
}
