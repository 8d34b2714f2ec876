package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.matrices.Matrices;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.MatrixStatement;

/** {@code matrix trips(facility, facility) ...}. {@link Matrices} reads its four sources. */
final class MatrixSemantics extends StatementSemantics<MatrixStatement> {
  MatrixSemantics() {
    super(MatrixStatement.class, Pass.DATA);
  }

  @Override
  public void declare(MatrixStatement statement, Declarations names) {
    names.name(Kind.MATRIX, statement.getName(), statement);
  }

  @Override
  public void compile(MatrixStatement statement, Compilation site) {
    for (Symbol matrix : site.declared(statement, Kind.MATRIX)) {
      site.matrices().add(matrix, statement);
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "matrix, as a list",
            "Flows between facilities",
            "matrix ${trips}(facility, facility) {\n  ${From} -> ${To} ${1}\n}"),
        Template.anywhere(
            "matrix, from a file",
            "Flows from CSV, TSV or XLSX",
            "matrix ${trips}(facility, facility) from \"${trips.csv}\""),
        Template.anywhere(
            "matrix, from tickets",
            "Flows from rows in which pairs repeat",
            "matrix ${tonnes}(facility, facility) from \"${moves.csv}\" column \"${Weight}\" summed"),
        Template.anywhere(
            "matrix of distances",
            "Distances from the positions",
            "matrix ${metres}(location, location) = ${euclidean}"),
        Template.anywhere(
            "matrix of walks",
            "The shortest ways round obstacles and buildings",
            "matrix ${walk}(location, location) = walking"),
        Template.anywhere(
            "symmetric matrix",
            "A matrix whose cells are mirrored",
            "symmetric matrix ${closeness}(facility, facility) {\n  ${From} -> ${To} ${1}\n}"));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    IntPredicate location =
        back -> before.size() >= back && before.get(before.size() - back).is("location");
    if (keyword.isIn(Literals.MATRIX_STATEMENT__COLUMNS)) {
      return !(keyword.spelling().equals("facility") && location.test(2));
    }
    return !keyword.isIn(Literals.METRIC_SOURCE__METRIC)
        || (location.test(3)
            && location.test(5)
            && (!keyword.spelling().equals("roads") || sites.contains(SiteKind.LOCATIONS)));
  }

  @Override
  public void outline(MatrixStatement statement, OutlineBuilder outline) {
    String shape = "(" + statement.getRows() + ", " + statement.getColumns() + ")";
    outline.named("Matrices", statement, statement.getName(), shape, Category.MATRIX);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.LIST_ENTRY__FROM,
        Expected.ROW,
        Literals.LIST_ENTRY__TO,
        Expected.COLUMN,
        Literals.LEG__TO,
        Expected.COLUMN,
        Literals.LIST_ENTRY__VALUE,
        Expected.RATING,
        Literals.MATRIX_STATEMENT__SCALE,
        Expected.SCALE,
        Literals.FILE_REFERENCE__SHEET,
        Expected.TABLE_PART,
        Literals.FILE_REFERENCE__RANGE,
        Expected.TABLE_PART,
        Literals.FILE_REFERENCE__COLUMN,
        Expected.TABLE_PART,
        Literals.FILE_REFERENCE__PATH,
        Expected.TABLE_FILE);
  }
}
