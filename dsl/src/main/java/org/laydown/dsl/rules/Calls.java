package org.laydown.dsl.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.laydown.dsl.check.Words;
import org.laydown.dsl.formula.Formula;
import org.laydown.dsl.formula.Operator;
import org.laydown.dsl.matrix.MatrixShape;
import org.laydown.dsl.matrix.SiteMatrix;
import org.laydown.dsl.rules.Meaning.Spot;
import org.laydown.dsl.rules.Meaning.Standing;
import org.laydown.dsl.rules.Meaning.Who;
import org.laydown.dsl.symbols.Kind;
import org.laydown.dsl.symbols.Symbol;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.MatrixStatement;
import org.laydown.dsl.things.Attributes;
import org.laydown.dsl.things.Context;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Matrix;

/** Calls in a rule: of a matrix, or of {@code min}, {@code max}, {@code abs} or {@code sqrt}. */
final class Calls {
  private final Scope scope;
  private final Typer typer;

  Calls(Scope scope, Typer typer) {
    this.scope = scope;
    this.typer = typer;
  }

  Meaning call(Call call) {
    Context context = scope.context();
    String name = call.getFunction().getText();
    if (Rules.FUNCTIONS.contains(name) && context.symbols().find(Kind.MATRIX, name).isEmpty()) {
      return function(call, Operator.valueOf(name.toUpperCase(Locale.ROOT)));
    }
    Optional<Symbol> symbol =
        context
            .resolver()
            .one(
                List.of(Kind.MATRIX),
                name,
                context.parsed().span(call.getFunction()),
                Rules.FUNCTIONS);
    Optional<MatrixShape> shape =
        symbol.flatMap(found -> MatrixShape.of((MatrixStatement) found.statement()));
    List<Expression> arguments = call.getArguments();
    if (shape.isEmpty() || arguments.size() != 2) {
      arguments.stream().filter(one -> scope.variable(one).isPresent()).forEach(typer::facility);
      return shape.isEmpty()
          ? Meaning.FAULTY
          : scope.refuse(
              call,
              (Words.name(name) + " takes two arguments, " + shape.get().written() + ", not ")
                  + (arguments.size() + ". Give one of each."));
    }
    Meaning row = argument(name, shape.get().rows(), arguments.get(0));
    Meaning column = argument(name, shape.get().columns(), arguments.get(1));
    Optional<SiteMatrix> matrix = symbol.flatMap(scope::matrix);
    return matrix.isEmpty() || row.equals(Meaning.FAULTY) || column.equals(Meaning.FAULTY)
        ? Meaning.FAULTY
        : Meaning.number(cell(matrix.get(), row, column));
  }

  private Meaning argument(String matrix, Kind kind, Expression expression) {
    Meaning meaning = kind == Kind.FACILITY ? typer.facility(expression) : typer.place(expression);
    boolean fits =
        kind == Kind.FACILITY ? meaning instanceof Who : !(meaning instanceof Meaning.Scalar);
    if (fits || meaning.equals(Meaning.FAULTY)) {
      return meaning;
    }
    return scope.refuse(
        expression,
        (scope.quoted(expression) + " is " + meaning.words() + ", but " + Words.name(matrix))
            + (" needs a " + kind.word() + " here. Pass one, such as " + scope.example() + "."));
  }

  private Formula cell(SiteMatrix matrix, Meaning row, Meaning column) {
    Readings readings = scope.readings();
    Estimate estimate = scope.estimate();
    if (row instanceof Standing from && column instanceof Standing to) {
      scope.measured(matrix, from.facility(), to.facility());
      return new Formula.Placed(
          readings.distance(matrix, estimate), from.facility(), to.facility());
    }
    Matrix cells = matrix.at(estimate);
    if (row instanceof Who who) {
      if (column instanceof Who other) {
        return new Formula.Known(cells::at, who.facility(), other.facility());
      }
      if (column instanceof Spot spot) {
        return new Formula.Known(
            (f, same) -> cells.at(f, spot.location()), who.facility(), who.facility());
      }
      return new Formula.Personal(
          readings.perFacility(f -> readings.row(matrix, estimate, f)),
          who.facility(),
          ((Standing) column).facility());
    }
    if (row instanceof Standing from) {
      int to = ((Spot) column).location();
      return Members.placed(readings.column(matrix, estimate, to), from.facility());
    }
    int from = ((Spot) row).location();
    return column instanceof Standing to
        ? Members.placed(readings.row(matrix, estimate, from), to.facility())
        : new Formula.Constant(cells.at(from, ((Spot) column).location()));
  }

  private Meaning function(Call call, Operator operator) {
    String name = call.getFunction().getText();
    List<Formula> operands = new ArrayList<>();
    for (Expression argument : call.getArguments()) {
      typer.expect(Attributes.Type.NUMBER, argument, name).ifPresent(operands::add);
    }
    int count = call.getArguments().size();
    boolean single = operator == Operator.ABS || operator == Operator.SQRT;
    boolean commaInNumber = CommaInNumber.check(scope.context(), call);
    if (operands.size() < count) {
      return Meaning.FAULTY;
    }
    if (single ? count != 1 : count < 2) {
      return scope.refuse(
          call,
          (name + " takes " + (single ? "one number" : "two numbers or more") + ", not " + count)
              + (commaInNumber
                  ? ". Write a number without a comma, as in 1200 or 2.5."
                  : ". Write it like " + name + (single ? "(x)." : "(0, x).")));
    }
    return Meaning.number(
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
