package org.laydown.dsl.compile.formulas;

import java.util.Optional;
import org.laydown.dsl.limits.Limits;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.geometry.Offsets;
import org.laydown.solver.geometry.Polygons;

/** Turns the formula of a link into a tree of closures: pure, and safe on any thread. */
public final class Closures {
  /** With the smallest weight that is factored out, this is still past the limit of an amount. */
  private static final double LARGEST = Limits.AMOUNT * Factoring.LARGEST_WEIGHT;

  /** A larger limit has too few digits left for a tolerance to be added to it. */
  private static final double LARGEST_THRESHOLD = 1e6;

  private Closures() {}

  /** The formula's value, which is NaN at a fault. */
  public static PairCost exact(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      double value = constant.value();
      return (from, to) -> value;
    }
    if (formula instanceof Formula.Placed placed) {
      return reading(placed);
    }
    if (formula instanceof Formula.Choice choice) {
      PairCost condition = exact(choice.condition());
      PairCost yes = exact(choice.yes());
      PairCost no = exact(choice.no());
      return (from, to) -> {
        double holds = condition.between(from, to);
        return Double.isNaN(holds) ? holds : (holds != 0 ? yes : no).between(from, to);
      };
    }
    if (formula instanceof Formula.Operation operation) {
      return operation(operation.operator(), exact(operation.left()), operation.right());
    }
    throw new IllegalArgumentException("Bind " + formula + " to facilities first.");
  }

  private static PairCost reading(Formula.Placed placed) {
    PairCost cost = placed.reading().cost();
    if (placed.first() == Formula.FIRST) {
      return placed.second() == Formula.FIRST ? (from, to) -> cost.between(from, from) : cost;
    }
    return placed.second() == Formula.FIRST
        ? (from, to) -> cost.between(to, from)
        : (from, to) -> cost.between(to, to);
  }

  private static PairCost operation(Operator operator, PairCost left, Formula second) {
    if (second instanceof Formula.Constant constant) {
      double value = constant.value();
      return (from, to) -> operator.apply(left.between(from, to), value);
    }
    PairCost right = exact(second);
    if (operator == Operator.AND || operator == Operator.OR) {
      double settled = operator == Operator.AND ? 0 : 1;
      return (from, to) -> {
        double first = left.between(from, to);
        return first == settled ? settled : operator.apply(first, right.between(from, to));
      };
    }
    return (from, to) -> operator.apply(left.between(from, to), right.between(from, to));
  }

  /**
   * The formula as the search may ask for it anywhere. A fault counts as 0, and so does a negative
   * hard amount: the checks have refused both wherever a layout can have them.
   */
  public static PairCost total(Formula formula, boolean hard) {
    if (!hard && formula instanceof Formula.Placed placed && runsAlong(placed)) {
      return placed.reading().cost(); // a plain table or measure, which the engine recognises
    }
    return threshold(formula)
        .orElseGet(() -> new Total(formula, exact(formula), hard ? 0 : -LARGEST, LARGEST));
  }

  /** Whether a cost on a grid depends only on how two facilities lie relative to each other. */
  public static boolean relative(PairCost cost) {
    return cost instanceof Total total ? relative(total.formula) : Offsets.isLimit(cost);
  }

  private static boolean relative(Formula formula) {
    boolean[] relative = {true};
    ConstantFolding.rewrite(
        formula,
        leaf -> {
          relative[0] &=
              !(leaf instanceof Formula.Placed placed)
                  || placed.reading().cost() instanceof Measure;
          return leaf;
        });
    return relative[0];
  }

  private static boolean runsAlong(Formula.Placed placed) {
    return placed.first() == Formula.FIRST && placed.second() == Formula.SECOND;
  }

  /**
   * A grid distance compared with a number, as a limit. The search can tell how far that is missed.
   */
  private static Optional<PairCost> threshold(Formula formula) {
    if (!(formula instanceof Formula.Operation test)
        || (test.operator() != Operator.LESS && test.operator() != Operator.AT_MOST)) {
      return Optional.empty();
    }
    // Below and Above have a tolerance of their own, which this replaces by that of formulas.
    double slack =
        Polygons.TOLERANCE + (test.operator() == Operator.LESS ? -1 : 1) * Operator.TOLERANCE;
    if (test.right() instanceof Formula.Constant limit && limit.value() < LARGEST_THRESHOLD) {
      return measure(test.left()).map(d -> new PairCost.Below(d, limit.value() + slack));
    }
    return test.left() instanceof Formula.Constant limit && limit.value() < LARGEST_THRESHOLD
        ? measure(test.right()).map(d -> new PairCost.Above(d, limit.value() - slack))
        : Optional.empty();
  }

  private static Optional<Measure> measure(Formula formula) {
    return formula instanceof Formula.Placed placed
            && runsAlong(placed)
            && placed.reading().cost() instanceof Measure measure
        ? Optional.of(measure)
        : Optional.empty();
  }

  /** Equal for equal formulas, so that rules share the engine's tables. */
  private record Total(Formula formula, PairCost exact, double least, double most)
      implements PairCost {
    @Override
    public double between(Placement from, Placement to) {
      double value = exact.between(from, to);
      return value >= least && value <= most ? value : 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Total that
          && least == that.least
          && most == that.most
          && formula.equals(that.formula);
    }

    @Override
    public int hashCode() {
      return formula.hashCode();
    }
  }
}
