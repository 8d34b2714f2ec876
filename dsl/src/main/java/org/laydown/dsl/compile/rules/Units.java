package org.laydown.dsl.compile.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.input.text.Quantity;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.survey.SiteUnit;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.Binary;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Conditional;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.MemberAccess;
import org.laydown.dsl.syntax.ast.NumberLiteral;
import org.laydown.dsl.syntax.ast.Parenthesized;
import org.laydown.dsl.syntax.ast.Reference;
import org.laydown.dsl.syntax.ast.Unary;

/**
 * Converts the lengths and areas of a rule. Each goes to the unit of what it is compared with or
 * added to, such as a matrix {@code walk_ft}, and otherwise to the site's.
 */
final class Units {
  /**
   * The unit that an expression's value is in.
   *
   * @param adapts whether it was written with a unit, and so takes that of its neighbours
   * @param sure false once a factor may have made it something else, as a speed does a time
   */
  private record Measured(MeasureUnit unit, boolean adapts, boolean sure) {
    Measured scaled() {
      return new Measured(unit, adapts, false);
    }
  }

  private final Context context;
  private final Inventory inventory;
  private final SiteUnit site;
  private final Map<Inlined, Optional<Measured>> known = new HashMap<>();

  /** The use of the definition that is being read, if one is. */
  private @Nullable Inlined use;

  private int depth;

  Units(Context context, Inventory inventory) {
    this.inventory = inventory;
    this.context = context;
    site = context.drawings().unit();
  }

  /** Reads the body of a definition, whose lengths then fit those around this use of it. */
  TypedValue within(Expression call, Supplier<TypedValue> reading) {
    Inlined outer = use;
    use = new Inlined(call, outer);
    TypedValue value = reading.get();
    use = outer;
    return value;
  }

  /** A number as it is written, with or without a unit; empty if the expression is none. */
  Optional<Quantity> literal(Expression expression) {
    if (expression instanceof NumberLiteral number) {
      return Optional.of(Quantity.of(number.getText(), number.getUnit()));
    }
    // 30m is a word, since it may be a name.
    return expression instanceof Reference word
            && Token.isMeasure(word.getName().getText())
            && Stream.of(Kind.values())
                .allMatch(kind -> context.symbols().find(kind, word.getName().getText()).isEmpty())
        ? Optional.of(Quantity.of(word.getName().getText()))
        : Optional.empty();
  }

  /** What a literal is worth where it stands. */
  double value(Quantity quantity, Expression literal) {
    return quantity
        .unit()
        .map(unit -> context.measure(quantity, wanted(literal, unit.dimension()), literal))
        .orElseGet(() -> context.number(quantity.number(), literal));
  }

  /** A value that was given with a unit elsewhere, such as an attribute, as it is needed here. */
  TypedValue converted(Expression expression, TypedValue value) {
    if (!(expression instanceof MemberAccess) || !(value instanceof TypedValue.Scalar scalar)) {
      return value;
    }
    MeasureUnit held =
        of(new Inlined(expression, use)).filter(Measured::adapts).map(Measured::unit).orElse(null);
    MeasureUnit wanted = held == null ? null : wanted(expression, held.dimension());
    if (held == null || wanted == null || held.equals(wanted)) {
      return value;
    }
    if (wanted.dimension() != held.dimension()) {
      context
          .issues()
          .add(
              Code.WRONG_UNIT,
              expression,
              (context.written(expression)
                      + " is "
                      + held.dimension().words()
                      + ", but "
                      + wanted.dimension().words())
                  + " belongs here. Check its unit, and what it is held against.");
      return TypedValue.FAULTY;
    }
    return TypedValue.number(
        new Formula.Operation(
            Operator.MULTIPLY, scalar.formula(), new Formula.Constant(held.convert(1, wanted))));
  }

  /** Looks outwards for a neighbour that settles the unit. One of another dimension is a fault. */
  private MeasureUnit wanted(Expression start, MeasureUnit.Dimension dimension) {
    boolean sure = true;
    Inlined inner = new Inlined(start, use);
    for (int step = 0; step < Limits.DEPTH; step++) {
      Inlined around = inner.outer(context.symbols()).orElse(null);
      if (around == null) {
        break;
      }
      Expression outer = around.expression();
      boolean scales = outer instanceof Binary binary && "*/".contains(binary.getOperator());
      List<Inlined> peers = peers(around);
      if (!peers.contains(inner)) {
        break;
      }
      sure &= !scales;
      for (Inlined peer : peers) {
        Measured other = peer.equals(inner) ? null : of(peer).orElse(null);
        if (other == null) {
          continue;
        }
        boolean alike = other.unit.dimension() == dimension;
        // Of two that adapt and differ, the later one is at fault.
        boolean decides = !other.adapts || (!alike && peers.indexOf(peer) < peers.indexOf(inner));
        if (decides && (alike || (sure && other.sure))) {
          return other.unit;
        }
        if (scales || !alike) {
          return site.of(dimension);
        }
      }
      if (outer instanceof Binary binary
          && (isComparison(binary)
              || (binary.getOperator().equals("/")
                  && inner.expression().equals(binary.getRight())))) {
        break;
      }
      inner = around;
    }
    return site.of(dimension);
  }

  /** The operands whose unit an expression passes on or compares. */
  private List<Inlined> peers(Inlined inlined) {
    return inlined
        .replacement(context.symbols())
        .map(List::of)
        .orElseGet(() -> operands(inlined.expression()).stream().map(inlined::beside).toList());
  }

  private List<Expression> operands(Expression expression) {
    if (expression instanceof Parenthesized brackets) {
      return List.of(brackets.getInner());
    } else if (expression instanceof Unary unary) {
      return List.of(unary.getOperand());
    } else if (expression instanceof Conditional choice) {
      return List.of(choice.getWhenTrue(), choice.getWhenFalse());
    } else if (expression instanceof Binary binary
        && !Set.of("and", "or").contains(binary.getOperator())) {
      return List.of(binary.getLeft(), binary.getRight());
    }
    return expression instanceof Call call
            && Set.of("min", "max", "abs", "sum").contains(call.getFunction().getText())
            && matrix(call).isEmpty()
        ? call.getArguments()
        : List.of();
  }

  private static boolean isComparison(Binary binary) {
    return !"+-*/".contains(binary.getOperator());
  }

  private Optional<Symbol> matrix(Call call) {
    return context.symbols().find(Kind.MATRIX, call.getFunction().getText());
  }

  private Optional<Measured> of(Inlined expression) {
    Optional<Measured> measured = known.get(expression);
    if (measured == null) {
      // An expression past the limits is refused anyway.
      boolean tooLarge = ++depth > Limits.DEPTH || known.size() > 2 * Limits.EXPRESSION;
      measured = tooLarge ? Optional.empty() : measure(expression);
      depth--;
      known.put(expression, measured);
    }
    return measured;
  }

  private Optional<Measured> measure(Inlined inlined) {
    Expression expression = inlined.expression();
    Optional<Quantity> literal = literal(expression);
    if (literal.isPresent()) {
      return literal.get().unit().map(this::adapting);
    }
    if (expression instanceof MemberAccess access) {
      return member(access);
    }
    if (expression instanceof Call call && matrix(call).isPresent()) {
      Symbol matrix = matrix(call).get();
      return MeasureUnit.inName(matrix.name())
          .or(
              () ->
                  MatrixShape.of(matrix)
                      .filter(MatrixShape.DISTANCES::equals)
                      .map(shape -> site.length()))
          .map(unit -> new Measured(unit, false, true));
    }
    if (expression instanceof Binary binary && "*/".contains(binary.getOperator())) {
      return product(inlined, binary);
    }
    if (expression instanceof Binary binary && isComparison(binary)) {
      return Optional.empty();
    }
    return peers(inlined).stream()
        .flatMap(peer -> of(peer).stream())
        .min(Comparator.comparing(Measured::adapts));
  }

  private Measured adapting(MeasureUnit written) {
    return new Measured(site.of(written.dimension()), true, true);
  }

  private Optional<Measured> product(Inlined inlined, Binary binary) {
    Optional<Measured> left = of(inlined.beside(binary.getLeft()));
    Optional<Measured> right = of(inlined.beside(binary.getRight()));
    boolean one =
        left.isPresent() != right.isPresent()
            && (left.isPresent() || binary.getOperator().equals("*"));
    return one ? left.or(() -> right).map(Measured::scaled) : Optional.empty();
  }

  private Optional<Measured> member(MemberAccess access) {
    String name = access.getMember().getText();
    boolean ofPlace =
        access.getReceiver() instanceof MemberAccess inner
            ? inner.getMember().getText().equals("location")
            : Scope.name(access.getReceiver())
                .filter(
                    owner ->
                        context.symbols().find(Kind.LOCATION, owner).isPresent()
                            && context.symbols().find(Kind.FACILITY, owner).isEmpty())
                .isPresent();
    if (name.equals("area") || (ofPlace && (name.equals("x") || name.equals("y")))) {
      return Optional.of(
          new Measured(name.equals("area") ? site.area() : site.length(), false, true));
    }
    return inventory
        .attributes(ofPlace ? Kind.LOCATION : Kind.FACILITY)
        .unit(name)
        .map(this::adapting);
  }
}
