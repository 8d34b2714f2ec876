package org.laydown.dsl.compile.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Quantity;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.syntax.ast.Binary;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.NumberLiteral;
import org.laydown.dsl.syntax.ast.Parenthesized;
import org.laydown.dsl.syntax.ast.Reference;
import org.laydown.dsl.syntax.ast.TextLiteral;
import org.laydown.dsl.syntax.ast.Unary;

/** Multiplies the expression of a {@code minimize} out into a sum of products of matrices. */
final class Polynomial {
  /** A number times some matrices. */
  record Monomial(double factor, List<SiteMatrix> matrices) {
    Monomial times(Monomial other) {
      List<SiteMatrix> both = new ArrayList<>(matrices);
      both.addAll(other.matrices);
      return new Monomial(factor * other.factor, both);
    }
  }

  private static final List<Monomial> MINUS_ONE = number(-1);

  private final Context context;
  private final Matrices matrices;
  private final Expression whole;

  private Polynomial(Context context, Matrices matrices, Expression whole) {
    this.context = context;
    this.matrices = matrices;
    this.whole = whole;
  }

  /** The sum's parts; none if the expression is at fault. */
  static List<Monomial> of(Context context, Matrices matrices, Expression expression) {
    return new Polynomial(context, matrices, expression).expand(expression, 0);
  }

  /**
   * A sound expression as it was written.
   *
   * @param matrices what stands for each matrix, by its name
   */
  static Formula formula(
      Context context, Expression expression, Function<String, Formula> matrices) {
    if (expression instanceof Parenthesized brackets) {
      return formula(context, brackets.getInner(), matrices);
    }
    if (expression instanceof Unary minus) {
      return new Formula.Operation(
          Operator.SUBTRACT, Formula.ZERO, formula(context, minus.getOperand(), matrices));
    }
    if (expression instanceof NumberLiteral literal) {
      return new Formula.Constant(context.number(literal.getText(), literal));
    }
    if (expression instanceof Binary binary) {
      Operator operator =
          switch (binary.getOperator()) {
            case "+" -> Operator.ADD;
            case "-" -> Operator.SUBTRACT;
            case "*" -> Operator.MULTIPLY;
            default -> Operator.DIVIDE;
          };
      return new Formula.Operation(
          operator,
          formula(context, binary.getLeft(), matrices),
          formula(context, binary.getRight(), matrices));
    }
    return matrices.apply(
        expression instanceof Reference word
            ? word.getName().getText()
            : ((TextLiteral) expression).getText());
  }

  private List<Monomial> expand(Expression expression, int depth) {
    if (depth > Limits.DEPTH) {
      context.tooDeep(whole);
      return List.of();
    }
    if (expression instanceof Parenthesized brackets) {
      return expand(brackets.getInner(), depth + 1);
    }
    if (expression instanceof Unary unary && unary.getOperator().equals("-")) {
      return product(MINUS_ONE, expand(unary.getOperand(), depth + 1));
    }
    if (expression instanceof NumberLiteral literal) {
      return number(context.plain(Quantity.of(literal.getText(), literal.getUnit()), literal));
    }
    if (expression instanceof Reference reference) {
      return matrix(reference.getName().getText(), reference);
    }
    if (expression instanceof TextLiteral quoted) {
      return matrix(quoted.getText(), quoted);
    }
    if (expression instanceof Binary binary && "+-*/".contains(binary.getOperator())) {
      List<Monomial> left = expand(binary.getLeft(), depth + 1);
      List<Monomial> right = expand(binary.getRight(), depth + 1);
      return switch (binary.getOperator()) {
        case "+" -> sum(left, right);
        case "-" -> sum(left, product(MINUS_ONE, right));
        case "*" -> product(left, right);
        default -> product(left, inverse(right, binary.getRight()));
      };
    }
    return refuse(
        Code.WRONG_SHAPE,
        whole,
        "\"minimize\" multiplies whole matrices and numbers, as in 2 * trips * metres. For a"
            + " condition, an attribute or a function, write a soft rule.");
  }

  private List<Monomial> matrix(String name, EObject where) {
    return context
        .resolver()
        .one(List.of(Kind.MATRIX), name, context.parsed().span(where))
        .flatMap(matrices::use)
        .map(matrix -> List.of(new Monomial(1, List.of(matrix))))
        .orElse(List.of());
  }

  private static List<Monomial> number(double value) {
    return List.of(new Monomial(value, List.of()));
  }

  private static boolean isNumber(List<Monomial> sum) {
    return sum.size() == 1 && sum.get(0).matrices.isEmpty();
  }

  private List<Monomial> inverse(List<Monomial> divisor, Expression where) {
    if (divisor.isEmpty()) {
      return divisor;
    }
    if (!isNumber(divisor)) {
      return refuse(
          Code.WRONG_SHAPE, where, "A term cannot be divided by a matrix. Write a soft rule.");
    }
    return divisor.get(0).factor == 0
        ? refuse(Code.BAD_NUMBER, where, "This divides by zero. Use another number.")
        : number(1 / divisor.get(0).factor);
  }

  private List<Monomial> sum(List<Monomial> left, List<Monomial> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return List.of();
    }
    if (isNumber(left) && isNumber(right)) {
      return number(left.get(0).factor + right.get(0).factor);
    }
    List<Monomial> sum = new ArrayList<>(left);
    sum.addAll(right);
    return limited(sum);
  }

  private List<Monomial> product(List<Monomial> left, List<Monomial> right) {
    List<Monomial> product = new ArrayList<>();
    left.forEach(a -> right.forEach(b -> product.add(a.times(b))));
    return limited(product);
  }

  private List<Monomial> limited(List<Monomial> sum) {
    if (sum.size() > Limits.PRODUCTS) {
      return refuse(
          Code.LIMIT,
          whole,
          "This term is past the limit of "
              + Limits.PRODUCTS
              + " products. Split it into several.");
    }
    if (sum.stream().anyMatch(part -> !(Math.abs(part.factor) <= Cell.LARGEST))) {
      return refuse(
          Code.BAD_NUMBER,
          whole,
          "The numbers in this term multiply to more than the limit of 1e15. Use a larger unit.");
    }
    return sum;
  }

  private List<Monomial> refuse(Code code, EObject where, String message) {
    context.issues().add(code, where, message);
    return List.of();
  }
}
