package org.laydown.dsl.compile.formulas;

/**
 * Any hard amount above 0 makes a layout infeasible, however small it is. So what is left of {@code
 * 0.1 + 0.2 - 0.3} must be 0, as it is on paper.
 */
public final class HardAmount {
  private HardAmount() {}

  /** The amount with sums and differences that cancel cleanly. Conditions and divisors stay. */
  public static Formula of(Formula amount) {
    if (amount instanceof Formula.Choice choice) {
      return new Formula.Choice(choice.condition(), of(choice.yes()), of(choice.no()));
    }
    if (amount instanceof Formula.Aggregate over && over.kind().overNumbers()) {
      Operator operator = over.kind() == Aggregation.SUM ? Operator.NET_SUM : over.operator();
      return new Formula.Aggregate(
          over.kind(), operator, over.variable(), over.group(), over.filter(), of(over.body()));
    }
    if (!(amount instanceof Formula.Operation operation)) {
      return amount;
    }
    Operator operator =
        switch (operation.operator()) {
          case ADD -> Operator.NET_SUM;
          case SUBTRACT ->
              ConstantFolding.is(operation.left(), 0) ? Operator.SUBTRACT : Operator.NET_DIFFERENCE;
          default -> operation.operator();
        };
    Formula right = operator == Operator.DIVIDE ? operation.right() : of(operation.right());
    return new Formula.Operation(operator, of(operation.left()), right);
  }
}
