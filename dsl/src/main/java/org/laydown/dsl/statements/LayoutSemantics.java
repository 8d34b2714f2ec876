package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.LayoutStatement;
import org.laydown.dsl.wording.Words;

/** {@code layout "Option B" { Office at 1, Fuel at 4 }}: a layout that the site keeps. */
final class LayoutSemantics extends StatementSemantics<LayoutStatement> {
  LayoutSemantics() {
    super(LayoutStatement.class, Pass.DATA);
  }

  @Override
  public Optional<?> replaceable(LayoutStatement statement) {
    return Optional.of(List.of(Kind.LAYOUT, statement.getName().getText()));
  }

  @Override
  public void declare(LayoutStatement statement, Declarations names) {
    names.name(Kind.LAYOUT, statement.getName(), statement);
  }

  @Override
  public void compile(LayoutStatement statement, Compilation site) {
    for (Symbol layout : site.declared(statement, Kind.LAYOUT)) {
      site.layout(layout.name()).read(statement, statement.getPlacements(), site.fixed());
    }
  }

  /** A layout that only other phases give places just the fixed facilities of this one. */
  static void addAbsent(Compilation site) {
    for (Symbol layout : site.context().symbols().everywhere(Kind.LAYOUT)) {
      if (layout.absent()) {
        site.layout(layout.name()).read(layout.statement(), List.of(), site.fixed());
      }
    }
  }

  @Override
  public List<Template> templates() {
    String description = "A layout to keep, score and compare with";
    return List.of(
        Template.onLocations(
            "layout", description, "layout \"${Option B}\" { ${Facility} at ${Location} }"),
        Template.onGrid(
            "layout", description, "layout \"${Option B}\" { ${Facility} at (${0}, ${0}) }"));
  }

  @Override
  public void outline(LayoutStatement statement, OutlineBuilder outline) {
    String places = Words.count(statement.getPlacements().size(), "facility", "facilities");
    outline.named("Layouts", statement, statement.getName(), "of " + places, Category.TERM);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.PLACING__FACILITY,
        Expected.FACILITY,
        Literals.PLACING__LOCATION,
        Expected.LOCATION);
  }
}
