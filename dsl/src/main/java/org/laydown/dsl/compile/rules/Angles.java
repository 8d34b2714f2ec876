package org.laydown.dsl.compile.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.formulas.Formula;
import org.laydown.dsl.compile.formulas.Operator;
import org.laydown.dsl.syntax.ast.Call;
import org.laydown.dsl.syntax.ast.Expression;
import org.laydown.dsl.syntax.ast.Name;

/** {@code angle(a, pivot, b)}, as a formula of the three positions. */
final class Angles {
  private record Position(Formula x, Formula y) {
    Position minus(Position other) {
      return new Position(
          new Formula.Operation(Operator.SUBTRACT, x, other.x),
          new Formula.Operation(Operator.SUBTRACT, y, other.y));
    }
  }

  private final Scope scope;
  private final Typer typer;

  Angles(Scope scope, Typer typer) {
    this.scope = scope;
    this.typer = typer;
  }

  TypedValue of(Call call) {
    List<Position> positions = new ArrayList<>();
    List<Integer> facilities = new ArrayList<>();
    for (Expression argument : call.getArguments()) {
      TypedValue place = typer.place(argument);
      if (place instanceof TypedValue.PlaceOfFacility standing) {
        facilities.add(standing.facility());
      }
      if (place instanceof TypedValue.Scalar) {
        scope.refuse(
            argument,
            (scope.quoted(argument) + " is " + place.words() + ", but angle needs a facility or a")
                + (" location here. Pass one, such as " + scope.example() + "."));
      } else if (!place.equals(TypedValue.FAULTY)) {
        position(place, call.getFunction()).ifPresent(positions::add);
      }
    }
    int count = call.getArguments().size();
    if (positions.size() < count) {
      return TypedValue.FAULTY;
    }
    if (count != 3) {
      return scope.refuse(
          call,
          "angle takes three facilities or locations, not "
              + count
              + ". Give the pivot second, as in angle(a, Crane, b).");
    }
    Position u = positions.get(0).minus(positions.get(1));
    Position v = positions.get(2).minus(positions.get(1));
    Formula degrees =
        new Formula.Operation(
            Operator.DEGREES,
            new Formula.Operation(Operator.SUBTRACT, times(u.x, v.y), times(u.y, v.x)),
            new Formula.Operation(Operator.ADD, times(u.x, v.x), times(u.y, v.y)));
    scope.measuredAngle();
    return TypedValue.number(
        facilities.size() < 3
            ? degrees
            : new Formula.Angle(facilities.get(0), facilities.get(1), facilities.get(2), degrees));
  }

  private Optional<Position> position(TypedValue place, Name user) {
    Members members = new Members(scope);
    return members.ofPlace(place, "x", user) instanceof TypedValue.Scalar x
            && members.ofPlace(place, "y", user) instanceof TypedValue.Scalar y
        ? Optional.of(new Position(x.formula(), y.formula()))
        : Optional.empty();
  }

  private static Formula times(Formula left, Formula right) {
    return new Formula.Operation(Operator.MULTIPLY, left, right);
  }
}
