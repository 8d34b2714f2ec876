package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.Choice;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.Token;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;
import org.laydown.dsl.syntax.ast.NameRange;

/** {@code facilities Store1..Store3, Yard area 20}, or {@code facilities from "list.csv"}. */
final class FacilitiesSemantics extends StatementSemantics<FacilitiesStatement> {
  FacilitiesSemantics() {
    super(FacilitiesStatement.class, Pass.INVENTORY);
  }

  @Override
  public List<SiteKind.Need> needs(FacilitiesStatement statement) {
    return FacilityParts.of(statement).needs();
  }

  @Override
  public void declare(FacilitiesStatement statement, Declarations names) {
    if (statement.getTable() != null) {
      names.table(Kind.FACILITY, statement.getTable(), statement);
    }
    names.list(Kind.FACILITY, statement.getNames(), statement);
    if (statement.getLabel() != null) {
      names.label(Kind.FACILITY, statement.getLabel(), statement);
    }
    names.attributes(Kind.FACILITY_ATTRIBUTE, statement.getAttributes(), statement);
  }

  @Override
  public void compile(FacilitiesStatement statement, Compilation site) {
    ListedRows.describe(statement, site);
    FacilityParts.of(statement).compile(site);
    doubtLabel(statement, site.context());
  }

  /** After a list of single names, a text is more often one more name without its comma. */
  private static void doubtLabel(FacilitiesStatement statement, Context context) {
    List<NameRange> names = statement.getNames();
    if (statement.getLabel() != null && names.stream().allMatch(name -> name.getLast() == null)) {
      Span label = context.parsed().span(statement.getLabel());
      int end = context.parsed().span(names.get(names.size() - 1)).end();
      String written = context.written(statement.getLabel());
      context
          .issues()
          .add(
              Code.DOUBTFUL_LABEL,
              label,
              written
                  + " is read as the label of each facility before it. If it is another facility, put a comma before it.")
          .fix(
              new Fix.Replace(
                  List.of(Span.between(end, label.end())),
                  ", " + label.of(context.parsed().text())));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "facilities", "Several things to place", "facilities ${First}, ${Second}"),
        Template.onGrid(
            "facilities",
            "Several rectangles of one size",
            "facilities ${Cabin1}..${Cabin4} size ${6} x ${3}"),
        Template.anywhere(
            "facilities from a table",
            "A facility for each row of a table file",
            "facilities from \"${facilities.csv}\""));
  }

  @Override
  public boolean proposes(Choice keyword, List<Token> before, Set<SiteKind> sites) {
    return before.size() == 1 || FacilityParts.proposes(keyword, sites);
  }

  @Override
  public void outline(FacilitiesStatement statement, OutlineBuilder outline) {
    if (statement.getTable() != null) {
      outline.written("Facilities", statement, Category.FACILITY);
    }
    statement.getNames().forEach(name -> outline.written("Facilities", name, Category.FACILITY));
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.FACILITIES_STATEMENT__NAMES,
        Expected.NEW_FACILITY,
        Literals.FACILITIES_STATEMENT__ATTRIBUTES,
        Expected.FACILITY_ATTRIBUTES,
        Literals.FILE_REFERENCE__PATH,
        Expected.TABLE_FILE,
        Literals.LAYER_NAME__LAYER,
        Expected.LAYER);
  }
}
