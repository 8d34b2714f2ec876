package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.compile.inventory.Attributes;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.compile.rules.TypedValue.FacilityRef;
import org.laydown.dsl.compile.rules.TypedValue.LocationRef;
import org.laydown.dsl.compile.rules.TypedValue.PlaceOfFacility;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Matrix;

/** Calls in a rule: of a matrix, a definition or a function. */
final class Calls {
  private final Scope scope;
  private final Typer typer;
  private final Aggregates aggregates;

  Calls(Scope scope, Typer typer) {
    this.scope = scope;
    this.typer = typer;
    aggregates = new Aggregates(scope, typer);
  }

  TypedValue call(Call call) {
    Context context = scope.context();
    String name = call.getFunction().getText();
    if (call.getLoop() != null) {
      return aggregates.of(call);
    }
    if (context.symbols().find(Kind.MATRIX, name).isEmpty()) {
      if (context.symbols().find(Kind.DEFINITION, name).isPresent()) {
        return definition(call.getFunction(), call, call.getArguments());
      }
      if (Rules.FUNCTIONS.contains(name)) {
        return builtIn(call, name);
      }
    }
    List<String> others = new ArrayList<>(Rules.FUNCTIONS);
    others.addAll(context.symbols().names(Kind.DEFINITION));
    Optional<Symbol> symbol =
        context
            .resolver()
            .one(List.of(Kind.MATRIX), name, context.parsed().span(call.getFunction()), others);
    Optional<MatrixShape> shape = symbol.flatMap(MatrixShape::of);
    List<Expression> arguments = call.getArguments();
    if (shape.isEmpty() || arguments.size() != 2) {
      arguments.stream().filter(one -> scope.variable(one).isPresent()).forEach(typer::facility);
      return shape.isEmpty()
          ? TypedValue.FAULTY
          : scope.refuse(
              call,
              (Words.name(name) + " takes two arguments, " + shape.get().written() + ", not ")
                  + (arguments.size() + ". Give one of each."));
    }
    TypedValue row = argument(name, shape.get().rows(), arguments.get(0));
    TypedValue column = argument(name, shape.get().columns(), arguments.get(1));
    Optional<SiteMatrix> matrix = symbol.flatMap(scope::matrix);
    return matrix.isEmpty() || row.equals(TypedValue.FAULTY) || column.equals(TypedValue.FAULTY)
        ? TypedValue.FAULTY
        : TypedValue.number(cell(matrix.get(), row, column));
  }

  /** A use of the definition that has this name. */
  TypedValue definition(Name name, Expression use, List<Expression> arguments) {
    return scope
        .context()
        .resolver()
        .one(Kind.DEFINITION, name)
        .map(symbol -> scope.definitions().use(symbol, use, arguments, typer, scope))
        .orElse(TypedValue.FAULTY);
  }

  private TypedValue builtIn(Call call, String name) {
    return switch (name) {
      case "angle" -> new Angles(scope, typer).of(call);
      case "sum", "count", "any", "all" -> aggregates.withoutLoop(call);
      default -> function(call, Operator.valueOf(name.toUpperCase(Locale.ROOT)));
    };
  }

  private TypedValue argument(String matrix, Kind kind, Expression expression) {
    TypedValue meaning =
        kind == Kind.FACILITY ? typer.facility(expression) : typer.place(expression);
    boolean fits =
        kind == Kind.FACILITY
            ? meaning instanceof FacilityRef
            : !(meaning instanceof TypedValue.Scalar);
    if (fits || meaning.equals(TypedValue.FAULTY)) {
      return meaning;
    }
    return scope.refuse(
        expression,
        (scope.quoted(expression) + " is " + meaning.words() + ", but " + Words.name(matrix))
            + (" needs a " + kind.word() + " here. Pass one, such as " + scope.example() + "."));
  }

  private Formula cell(SiteMatrix matrix, TypedValue row, TypedValue column) {
    PlacementValues readings = scope.readings();
    Estimate estimate = scope.estimate();
    if (row instanceof PlaceOfFacility from && column instanceof PlaceOfFacility to) {
      scope.measured(matrix, from.facility(), to.facility());
      return new Formula.Placed(
          readings.distance(matrix, estimate), from.facility(), to.facility());
    }
    Matrix cells = matrix.at(estimate);
    if (row instanceof FacilityRef who) {
      if (column instanceof FacilityRef other) {
        return new Formula.Known(cells::at, who.facility(), other.facility());
      }
      if (column instanceof LocationRef spot) {
        return new Formula.Known(
            (f, same) -> cells.at(f, spot.location()), who.facility(), who.facility());
      }
      return new Formula.Personal(
          readings.perFacility(f -> readings.row(matrix, estimate, f)),
          who.facility(),
          ((PlaceOfFacility) column).facility());
    }
    if (row instanceof PlaceOfFacility from) {
      int to = ((LocationRef) column).location();
      return Members.placed(readings.column(matrix, estimate, to), from.facility());
    }
    int from = ((LocationRef) row).location();
    return column instanceof PlaceOfFacility to
        ? Members.placed(readings.row(matrix, estimate, from), to.facility())
        : new Formula.Constant(cells.at(from, ((LocationRef) column).location()));
  }

  private TypedValue function(Call call, Operator operator) {
    String name = call.getFunction().getText();
    List<Formula> operands = new ArrayList<>();
    for (Expression argument : call.getArguments()) {
      typer.expect(Attributes.Type.NUMBER, argument, name).ifPresent(operands::add);
    }
    int count = call.getArguments().size();
    boolean several = operator == Operator.MIN || operator == Operator.MAX;
    boolean single = !several && operator != Operator.POW;
    boolean commaInNumber = CommaInNumber.check(scope.context(), call);
    if (operands.size() < count) {
      return TypedValue.FAULTY;
    }
    if (several ? count < 2 : count != (single ? 1 : 2)) {
      String wanted = single ? "one number" : several ? "two numbers or more" : "two numbers";
      String example =
          single
              ? "(x)."
              : several
                  ? "(0, x), or over a group: " + name + "(t.area for t in stores)."
                  : "(x, 2).";
      return scope.refuse(
          call,
          (name + " takes " + wanted + ", not " + count)
              + (commaInNumber
                  ? ". Write a number without a comma, as in 1200 or 2.5."
                  : ". Write it like " + name + example));
    }
    return TypedValue.number(
        single
            ? new Formula.Operation(operator, operands.get(0), Formula.ZERO)
            : balanced(operator, operands));
  }

  /** A tree of little depth, however many operands there are. */
  private static Formula balanced(Operator operator, List<Formula> operands) {
    int half = operands.size() / 2;
    return half == 0
        ? operands.get(0)
        : new Formula.Operation(
            operator,
            balanced(operator, operands.subList(0, half)),
            balanced(operator, operands.subList(half, operands.size())));
  }
}
