package org.laydown.dsl.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.matrices.MatrixShape;
import org.laydown.dsl.compile.matrices.SiteMatrix;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.KeepStatement;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.wording.Words;

/** Finds the matrix that a {@code keep} measures by. */
final class KeepMatrix {
  private final Context context;
  private final Matrices matrices;

  private KeepMatrix(Compilation site) {
    context = site.context();
    matrices = site.matrices();
  }

  /** The one that it names, or else the site's only one; empty if that is at fault. */
  static Optional<SiteMatrix> of(Compilation site, KeepStatement keep) {
    return new KeepMatrix(site).matrix(keep);
  }

  /** A distance in the unit of the matrix that it is held against. */
  static double limit(Context context, Numeral distance, SiteMatrix matrix) {
    MeasureUnit site = context.drawings().unit().length();
    MeasureUnit unit = MeasureUnit.inName(matrix.symbol().name()).orElse(site);
    if (Context.quantity(distance).unit().isEmpty()
        && context.drawings().unitNamed()
        && unit.dimension() == site.dimension()
        && !unit.equals(site)) {
      String own = distance.getText() + " " + unit.symbol();
      String other = distance.getText() + " " + site.symbol();
      Issues.Draft draft =
          context
              .issues()
              .add(
                  Code.OTHER_UNIT,
                  distance,
                  ("This is read as "
                          + own
                          + ", since it is measured by "
                          + matrix.name()
                          + ", but the site's unit is ")
                      + (site.symbol() + ". Write the unit that you mean."));
      Stream.of(own, other)
          .filter(text -> !text.endsWith(" mi"))
          .forEach(
              text -> draft.fix(new Fix.Replace(List.of(context.parsed().span(distance)), text)));
    }
    return context.notNegative(distance, "A distance", unit);
  }

  private Optional<SiteMatrix> matrix(KeepStatement keep) {
    Optional<Symbol> named =
        keep.getMatrix() == null
            ? Optional.empty()
            : context.resolver().one(Kind.MATRIX, keep.getMatrix());
    if (keep.getMatrix() == null) {
      return onlyMatrix(keep);
    }
    Optional<SiteMatrix> matrix = named.flatMap(matrices::use);
    if (matrix.isPresent() && matrix.get().shape() != MatrixShape.DISTANCES) {
      return refuse(
          Code.WRONG_SHAPE,
          keep.getMatrix(),
          (matrix.get().name() + " is " + matrix.get().shape().written() + ", so it gives no")
              + " distance. Use a (location, location) matrix.");
    }
    return matrix;
  }

  private Optional<SiteMatrix> onlyMatrix(KeepStatement keep) {
    List<Symbol> choices = new ArrayList<>(context.symbols().all(Kind.MATRIX));
    choices.removeIf(one -> MatrixShape.of(one).orElse(null) != MatrixShape.DISTANCES);
    if (choices.isEmpty()) {
      context.symbols().everywhere(Kind.MATRIX).stream()
          .filter(one -> MatrixShape.of(one).orElse(null) == MatrixShape.DISTANCES)
          .findFirst()
          .ifPresent(choices::add);
    }
    if (choices.size() == 1) {
      return matrices.use(choices.get(0));
    }
    if (!context.resolver().applies()) {
      return Optional.empty();
    }
    if (choices.isEmpty() && context.issues().has(Code.WRONG_SHAPE)) {
      return Optional.empty(); // the matrix that was meant has been refused already
    }
    return refuse(
        Code.WHICH_MATRIX,
        keep,
        choices.isEmpty()
            ? "There is no (location, location) matrix to measure this by. Add one:"
                + " matrix metres(location, location) = euclidean"
            : "Several matrices could measure this. Add "
                + Words.or(
                    choices.stream().map(m -> "\"using " + Words.name(m.name()) + "\"").toList())
                + ".");
  }

  private Optional<SiteMatrix> refuse(Code code, EObject where, String message) {
    context.issues().add(code, where, message);
    return Optional.empty();
  }
}
