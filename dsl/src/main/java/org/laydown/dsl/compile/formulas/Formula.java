package org.laydown.dsl.compile.formulas;

import java.util.List;
import java.util.function.IntFunction;

/**
 * An expression whose names and types have been checked. Every value is a number: false and true
 * are 0 and 1, a text is its index among the texts. NaN stands for a fault, such as a division by
 * zero. Formulas that are equal give equal amounts, which is what lets pairs share a table.
 *
 * <p>A facility is given by its index, as {@link #FIRST} or {@link #SECOND}, or as the variable of
 * an {@link Aggregate} around it.
 */
public sealed interface Formula {
  /** A rule's first variable; in a product's cost, the facility where a link starts. */
  int FIRST = -1;

  /** A rule's second variable; in a product's cost, the facility where a link ends. */
  int SECOND = -2;

  /** The variables of aggregates are numbered from here downwards. */
  int FIRST_LOOP = -10;

  Constant ZERO = new Constant(0);
  Constant ONE = new Constant(1);

  /** The same everywhere. */
  record Constant(double value) implements Formula {
    public Constant {
      value += 0.0; // so that -0.0 equals 0.0
    }
  }

  /** What two facilities decide wherever they stand: an attribute, a flow, being in a group. */
  record Known(Facts facts, int first, int second) implements Formula {}

  /** What the placements of two facilities decide; of one, if both are the same. */
  record Placed(PlacementValue reading, int first, int second) implements Formula {}

  /** A reading of one placement that differs by facility: {@code f.moved}, {@code setup(a, b)}. */
  record Personal(IntFunction<PlacementValue> readings, int owner, int standing)
      implements Formula {}

  /** An operator and its operands. One that takes a single operand has {@link #ZERO} as right. */
  record Operation(Operator operator, Formula left, Formula right) implements Formula {}

  /** {@code if condition then yes else no}. */
  record Choice(Formula condition, Formula yes, Formula no) implements Formula {}

  /**
   * {@code sum(body for variable in group where filter)} and its like. The members are combined in
   * halves, and those in halves again, so that a change in one passes through few operations.
   *
   * @param operator combines two members
   */
  record Aggregate(
      Aggregation kind, Operator operator, int variable, Group group, Formula filter, Formula body)
      implements Formula {}

  /** The facilities that an aggregate runs over, and what explanations call them. */
  record Group(String name, List<Integer> members) {}

  /** The angle at a pivot. It equals its formula, and is kept apart so that it can be explained. */
  record Angle(int from, int pivot, int to, Formula degrees) implements Formula {}

  /** Numbers by facility index. */
  @FunctionalInterface
  interface Facts {
    double of(int first, int second);
  }
}
