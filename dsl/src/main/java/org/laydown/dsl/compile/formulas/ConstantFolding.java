package org.laydown.dsl.compile.formulas;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.laydown.dsl.compile.formulas.Formula.Choice;
import org.laydown.dsl.compile.formulas.Formula.Constant;
import org.laydown.dsl.compile.formulas.Formula.Known;
import org.laydown.dsl.compile.formulas.Formula.Operation;
import org.laydown.dsl.compile.formulas.Formula.Personal;
import org.laydown.dsl.compile.formulas.Formula.Placed;

/** Partial evaluation. A fault is never folded away unless a guard settles the value without it. */
public final class ConstantFolding {
  private ConstantFolding() {}

  /** What is left of a rule's formula for two given facilities: only placements are unknown. */
  public static Formula bind(Formula formula, int first, int second) {
    return bind(formula, Bindings.of(first, second));
  }

  static Formula bind(Formula formula, Bindings who) {
    return rewrite(
        formula,
        leaf ->
            leaf instanceof Formula.Aggregate aggregate
                ? Unrolling.of(aggregate, who)
                : leaf instanceof Formula.Angle angle
                    ? bind(angle.degrees(), who)
                    : bindLeaf(leaf, who::facility));
  }

  /** The same, but the aggregates that are left stay as they are written. */
  static Formula bindAround(Formula formula, Bindings who) {
    return rewrite(formula, leaf -> bindLeaf(leaf, who::facility));
  }

  private static Formula bindLeaf(Formula leaf, IntUnaryOperator who) {
    if (leaf instanceof Known known) {
      return new Constant(
          known.facts().of(who.applyAsInt(known.first()), who.applyAsInt(known.second())));
    }
    if (leaf instanceof Personal personal) {
      int standing = who.applyAsInt(personal.standing());
      PlacementValue reading = personal.readings().apply(who.applyAsInt(personal.owner()));
      Range range = reading.range(true);
      return range.least() == range.most()
          ? new Constant(range.least())
          : new Placed(reading, standing, standing);
    }
    return leaf instanceof Placed placed ? renamed(placed, who) : leaf;
  }

  /** A bound formula as the cost of a link: its ends become FIRST and SECOND. */
  public static Formula alongLink(Formula bound, int from) {
    IntUnaryOperator end = f -> f == from ? Formula.FIRST : Formula.SECOND;
    return rewrite(bound, leaf -> leaf instanceof Placed placed ? renamed(placed, end) : leaf);
  }

  private static Placed renamed(Placed placed, IntUnaryOperator name) {
    return new Placed(
        placed.reading(), name.applyAsInt(placed.first()), name.applyAsInt(placed.second()));
  }

  /**
   * Adds the facilities whose placements a formula reads, and the variables that stand for some.
   */
  public static void collectFacilities(Formula formula, Set<Integer> found) {
    forEachLeaf(
        formula,
        leaf -> {
          if (leaf instanceof Placed placed) {
            found.add(placed.first());
            found.add(placed.second());
          } else if (leaf instanceof Personal personal) {
            found.add(personal.standing());
          } else if (leaf instanceof Formula.Angle angle) {
            collectFacilities(angle.degrees(), found);
          } else if (leaf instanceof Formula.Aggregate aggregate) {
            collectFacilities(aggregate.filter(), found);
            collectFacilities(aggregate.body(), found);
            if (found.remove(aggregate.variable())) {
              found.addAll(aggregate.group().members());
            }
          }
        });
  }

  /** Visits all that is neither an operation nor a choice, from left to right. */
  public static void forEachLeaf(Formula formula, Consumer<Formula> visit) {
    if (formula instanceof Operation operation) {
      forEachLeaf(operation.left(), visit);
      forEachLeaf(operation.right(), visit);
    } else if (formula instanceof Choice choice) {
      forEachLeaf(choice.condition(), visit);
      forEachLeaf(choice.yes(), visit);
      forEachLeaf(choice.no(), visit);
    } else {
      visit.accept(formula);
    }
  }

  /** Replaces the leaves and folds what then has a value. Branches not taken are not visited. */
  public static Formula rewrite(Formula formula, UnaryOperator<Formula> leaves) {
    if (formula instanceof Operation operation) {
      Formula left = rewrite(operation.left(), leaves);
      return settles(operation.operator(), left)
          ? left
          : operation(operation.operator(), left, rewrite(operation.right(), leaves));
    }
    if (formula instanceof Choice choice) {
      Formula condition = rewrite(choice.condition(), leaves);
      return condition instanceof Constant constant
          ? rewrite(constant.value() != 0 ? choice.yes() : choice.no(), leaves)
          : choice(condition, rewrite(choice.yes(), leaves), rewrite(choice.no(), leaves));
    }
    return leaves.apply(formula);
  }

  static Formula choice(Formula condition, Formula yes, Formula no) {
    if (yes instanceof Constant a && is(no, a.value()) && Range.of(condition).safe()) {
      return yes;
    }
    return is(yes, 1) && is(no, 0) ? condition : new Choice(condition, yes, no);
  }

  /** An operation, or what it folds to. */
  public static Formula operation(Operator operator, Formula left, Formula right) {
    if (left instanceof Constant a && right instanceof Constant b) {
      double value = operator.apply(a.value(), b.value());
      return Double.isNaN(value) ? new Operation(operator, left, right) : new Constant(value);
    }
    if (settles(operator, right) || absorbs(operator, right, left)) {
      return right;
    }
    if (absorbs(operator, left, right)) {
      return left;
    }
    return switch (operator) {
      case ADD, NET_SUM, OR -> withoutNeutral(0, operator, left, right);
      case MULTIPLY, AND -> withoutNeutral(1, operator, left, right);
      case SUBTRACT, NET_DIFFERENCE -> is(right, 0) ? left : new Operation(operator, left, right);
      default -> new Operation(operator, left, right);
    };
  }

  private static Formula withoutNeutral(
      double neutral, Operator operator, Formula left, Formula right) {
    if (is(left, neutral)) {
      return right;
    }
    return is(right, neutral) ? left : new Operation(operator, left, right);
  }

  static boolean settles(Operator operator, Formula operand) {
    return (operator == Operator.AND && is(operand, 0))
        || (operator == Operator.OR && is(operand, 1));
  }

  private static boolean absorbs(Operator operator, Formula zero, Formula other) {
    return operator == Operator.MULTIPLY && is(zero, 0) && Range.of(other).safe();
  }

  /** Whether the formula is this constant. */
  public static boolean is(Formula formula, double value) {
    return formula instanceof Constant constant && constant.value() == value;
  }
}
