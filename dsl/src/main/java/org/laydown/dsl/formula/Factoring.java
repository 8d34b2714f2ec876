package org.laydown.dsl.formula;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.formula.Formula.Choice;
import org.laydown.dsl.formula.Formula.Constant;
import org.laydown.dsl.formula.Formula.Operation;

/**
 * Pulls the constant factors out of a bound formula. {@code 2 * d} and {@code 3 * d} then have the
 * same rest, and their pairs share one table.
 */
public final class Factoring {
  /** Multiplying sums out stops here; beyond it, a product stays whole. */
  private static final int MOST_PARTS = 16;

  private Factoring() {}

  /** A weight times the rest. */
  public record Part(double weight, Formula rest) {}

  /** The formula as one part. */
  public static Part whole(Formula bound) {
    return parts(bound, false).get(0);
  }

  /** The formula as a sum of parts. */
  public static List<Part> split(Formula bound) {
    return parts(bound, true);
  }

  private static List<Part> parts(Formula formula, boolean split) {
    List<Part> parts = List.of();
    if (formula instanceof Constant constant) {
      parts = List.of(new Part(constant.value(), Formula.ONE));
    } else if (formula instanceof Choice choice) {
      parts = guarded(choice, split);
    } else if (formula instanceof Operation operation) {
      parts =
          switch (operation.operator()) {
            case ADD -> sum(operation, 1, split);
            case SUBTRACT -> sum(operation, -1, split);
            case MULTIPLY -> product(operation, split);
            case DIVIDE -> quotient(operation, split);
            default -> List.of();
          };
    }
    for (Part part : parts) {
      if (!Double.isFinite(part.weight)) {
        return List.of(new Part(1, formula));
      }
    }
    return parts.isEmpty() ? List.of(new Part(1, formula)) : parts;
  }

  private static List<Part> guarded(Choice choice, boolean split) {
    List<Part> parts = new ArrayList<>();
    boolean onlyYes = Folding.is(choice.no(), 0);
    boolean onlyNo = !onlyYes && Folding.is(choice.yes(), 0);
    if (onlyYes || (split && !onlyNo)) {
      for (Part yes : parts(choice.yes(), split)) {
        parts.add(new Part(yes.weight, Folding.choice(choice.condition(), yes.rest, Formula.ZERO)));
      }
    }
    if (onlyNo || (split && !onlyYes)) {
      for (Part no : parts(choice.no(), split)) {
        parts.add(new Part(no.weight, Folding.choice(choice.condition(), Formula.ZERO, no.rest)));
      }
    }
    return parts;
  }

  private static List<Part> sum(Operation sum, double sign, boolean split) {
    List<Part> parts = new ArrayList<>();
    boolean negation = Folding.is(sum.left(), 0);
    if (split || negation) {
      if (!negation) {
        parts.addAll(parts(sum.left(), true));
      }
      for (Part part : parts(sum.right(), split)) {
        parts.add(new Part(sign * part.weight, part.rest));
      }
    }
    return parts;
  }

  private static List<Part> product(Operation product, boolean split) {
    List<Part> left = parts(product.left(), split);
    List<Part> right = parts(product.right(), split);
    List<Part> parts = new ArrayList<>();
    if (left.size() == 1 || right.size() == 1 || left.size() * right.size() <= MOST_PARTS) {
      for (Part a : left) {
        for (Part b : right) {
          parts.add(
              new Part(a.weight * b.weight, Folding.operation(Operator.MULTIPLY, a.rest, b.rest)));
        }
      }
    }
    return parts;
  }

  private static List<Part> quotient(Operation quotient, boolean split) {
    Part divisor = whole(quotient.right());
    List<Part> parts = new ArrayList<>();
    for (Part part : parts(quotient.left(), split)) {
      Formula rest =
          Folding.is(divisor.rest, 1)
              ? part.rest
              : Folding.operation(Operator.DIVIDE, part.rest, divisor.rest);
      parts.add(new Part(part.weight / divisor.weight, rest));
    }
    return parts;
  }
}
