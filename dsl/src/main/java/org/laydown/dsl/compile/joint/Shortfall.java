package org.laydown.dsl.compile.joint;

import java.util.EnumSet;
import java.util.Optional;
import org.laydown.dsl.compile.formulas.ConstantFolding;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Formula.Choice;
import org.laydown.dsl.compile.formulas.Formula.Operation;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.limits.Limits;

/**
 * How far a hard match is from being met. {@code sum(...) > 40} gives 1 at 41 t and at 400 t alike,
 * which tells a search nothing. Its shortfall is the excess, in units of what one move can change.
 */
final class Shortfall {
  /** A move is taken to change a length or a like reading by this share of its range. */
  private static final double STEP = 0.1;

  private Shortfall() {}

  /** For the bound formula of a match. It is 0 if the amount has no condition to measure. */
  static Formula of(Formula amount) {
    if (amount instanceof Choice choice && ConstantFolding.is(choice.no(), 0)) {
      return new Choice(
          new Operation(Operator.LESS, Formula.ZERO, amount),
          until(false, choice.condition()),
          Formula.ZERO);
    }
    boolean truth =
        amount instanceof Operation operation
            && EnumSet.of(Operator.LESS, Operator.AT_MOST, Operator.NOT, Operator.AND, Operator.OR)
                .contains(operation.operator());
    return truth ? new Choice(amount, until(false, amount), Formula.ZERO) : Formula.ZERO;
  }

  /** How far a condition is from having the wanted value. */
  private static Formula until(boolean wanted, Formula condition) {
    if (condition instanceof Choice choice && choice.no() instanceof Formula.Constant otherwise) {
      boolean either = otherwise.value() != 0;
      return joined(
          wanted == either,
          until(wanted != either, choice.condition()),
          until(wanted, choice.yes()));
    }
    Formula flat =
        wanted ? ConstantFolding.operation(Operator.NOT, condition, Formula.ZERO) : condition;
    if (!(condition instanceof Operation test)) {
      return flat;
    }
    Formula left = test.left();
    Formula right = test.right();
    return switch (test.operator()) {
      case NOT -> until(!wanted, left);
      case AND, OR ->
          joined(
              wanted == (test.operator() == Operator.OR),
              until(wanted, left),
              until(wanted, right));
      case LESS, AT_MOST ->
          excess(wanted ? left : right, wanted ? right : left, Operator.MAX).orElse(flat);
      case EQUAL -> wanted ? excess(left, right, Operator.ABS).orElse(flat) : flat;
      default -> flat;
    };
  }

  private static Formula joined(boolean oneSuffices, Formula left, Formula right) {
    return ConstantFolding.operation(oneSuffices ? Operator.MIN : Operator.ADD, left, right);
  }

  private static Optional<Formula> excess(Formula over, Formula under, Operator positivePart) {
    Formula difference = new Operation(Operator.SUBTRACT, over, under);
    double step = step(difference);
    return step > Operator.TOLERANCE && step < Limits.AMOUNT
        ? Optional.of(
            new Operation(
                Operator.MULTIPLY,
                new Formula.Constant(1 / step),
                new Operation(positivePart, difference, Formula.ZERO)))
        : Optional.empty();
  }

  /** What a move of one facility typically changes: in a sum, its largest summand. */
  private static double step(Formula number) {
    if (number instanceof Operation operation
        && EnumSet.of(Operator.ADD, Operator.SUBTRACT, Operator.MIN, Operator.MAX)
            .contains(operation.operator())) {
      return Math.max(step(operation.left()), step(operation.right()));
    }
    Range range = Range.of(number);
    boolean allOrNothing = number instanceof Choice || range.equals(Range.TRUTH);
    return (range.most() - range.least()) * (allOrNothing ? 1 : STEP);
  }
}
