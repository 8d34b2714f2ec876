package org.laydown.dsl.compile.formulas;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.compile.formulas.Formula.Choice;
import org.laydown.dsl.compile.formulas.Formula.Constant;
import org.laydown.dsl.compile.formulas.Formula.Operation;

/**
 * Pulls the constant factors out of a bound formula. {@code 2 * d} and {@code 3 * d} then have the
 * same rest, and their pairs share one table.
 */
public final class Factoring {
  /** Multiplying sums out stops here; beyond it, a product stays whole. */
  private static final int MOST_PARTS = 16;

  /** A weight of this size or its inverse is the most that is pulled out. */
  static final double LARGEST_WEIGHT = 1e30;

  /** Parts that can cancel may be this many times as large as what they add up to. */
  private static final double MOST_CANCELLING = 1e6;

  /** Products of parts that can cancel may be this large: beyond it, they lose what varies. */
  private static final double LARGEST_CROSS_TERM = 1e8;

  private Factoring() {}

  /** When a sum is taken apart. */
  public enum Split {
    NEVER,
    /** Unless that would lose digits, as multiplying out squares of survey coordinates does. */
    SAFELY,
    /** For a rule that cannot be searched otherwise. */
    ALWAYS
  }

  /** A weight times the rest. */
  public record Part(double weight, Formula rest) {
    public Range range() {
      return Range.of(new Operation(Operator.MULTIPLY, new Constant(weight), rest));
    }
  }

  /** The formula as one part. */
  public static Part whole(Formula bound) {
    return parts(bound, Split.NEVER).get(0);
  }

  /** The formula as a sum of parts. */
  public static List<Part> parts(Formula formula, Split split) {
    List<Part> parts = List.of();
    if (formula instanceof Constant constant) {
      parts = List.of(new Part(constant.value(), Formula.ONE));
    } else if (formula instanceof Choice choice) {
      parts = guarded(choice, split);
    } else if (formula instanceof Operation operation) {
      parts =
          switch (operation.operator()) {
            case ADD, NET_SUM -> sum(operation, 1, split);
            case SUBTRACT -> sum(operation, -1, split);
            case MULTIPLY -> product(operation, split);
            case DIVIDE -> quotient(operation, split);
            default -> List.of();
          };
    }
    for (Part part : parts) {
      double size = Math.abs(part.weight);
      if (size != 0 && !(size <= LARGEST_WEIGHT && size >= 1 / LARGEST_WEIGHT)) {
        return List.of(new Part(1, formula));
      }
    }
    return parts.isEmpty() ? List.of(new Part(1, formula)) : parts;
  }

  /** The sum of the parts' largest sizes if they can cancel each other, and else 0. */
  private static double cancelling(List<Part> parts) {
    boolean positive = false;
    boolean negative = false;
    double sizes = 0;
    for (int i = 0; parts.size() > 1 && i < parts.size(); i++) {
      Range range = parts.get(i).range();
      if (range.safe()) {
        positive |= range.most() > 0;
        negative |= range.least() < 0;
        sizes += range.magnitude();
      }
    }
    return positive && negative ? sizes : 0;
  }

  private static boolean losesDigits(List<Part> parts, Formula whole) {
    double sizes = cancelling(parts);
    return sizes > 0 && sizes > MOST_CANCELLING * Range.of(whole).magnitude();
  }

  private static List<Part> guarded(Choice choice, Split split) {
    List<Part> parts = new ArrayList<>();
    boolean onlyYes = ConstantFolding.is(choice.no(), 0);
    boolean onlyNo = !onlyYes && ConstantFolding.is(choice.yes(), 0);
    if (onlyYes || (split != Split.NEVER && !onlyNo)) {
      for (Part yes : parts(choice.yes(), split)) {
        parts.add(
            new Part(
                yes.weight, ConstantFolding.choice(choice.condition(), yes.rest, Formula.ZERO)));
      }
    }
    if (onlyNo || (split != Split.NEVER && !onlyYes)) {
      for (Part no : parts(choice.no(), split)) {
        parts.add(
            new Part(no.weight, ConstantFolding.choice(choice.condition(), Formula.ZERO, no.rest)));
      }
    }
    return parts;
  }

  private static List<Part> sum(Operation sum, double sign, Split split) {
    List<Part> parts = new ArrayList<>();
    boolean negation = ConstantFolding.is(sum.left(), 0);
    if (split != Split.NEVER || negation) {
      if (!negation) {
        parts.addAll(parts(sum.left(), split));
      }
      for (Part part : parts(sum.right(), split)) {
        parts.add(new Part(sign * part.weight, part.rest));
      }
    }
    return split == Split.SAFELY && losesDigits(parts, sum) ? List.of() : parts;
  }

  private static List<Part> product(Operation product, Split split) {
    List<Part> left = parts(product.left(), split);
    List<Part> right = parts(product.right(), split);
    if (split == Split.SAFELY
        && left.size() > 1
        && right.size() > 1
        && cancelling(left) * cancelling(right) > LARGEST_CROSS_TERM) {
      left = List.of(whole(product.left()));
      right = List.of(whole(product.right()));
    }
    List<Part> parts = new ArrayList<>();
    if (left.size() == 1 || right.size() == 1 || left.size() * right.size() <= MOST_PARTS) {
      for (Part a : left) {
        for (Part b : right) {
          parts.add(
              new Part(
                  a.weight * b.weight,
                  ConstantFolding.operation(Operator.MULTIPLY, a.rest, b.rest)));
        }
      }
    }
    return parts;
  }

  private static List<Part> quotient(Operation quotient, Split split) {
    Part divisor = whole(quotient.right());
    List<Part> parts = new ArrayList<>();
    for (Part part : parts(quotient.left(), split)) {
      Formula rest =
          ConstantFolding.is(divisor.rest, 1)
              ? part.rest
              : ConstantFolding.operation(Operator.DIVIDE, part.rest, divisor.rest);
      parts.add(new Part(part.weight / divisor.weight, rest));
    }
    return parts;
  }
}
