package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.FacilitiesStatement;

/** {@code facilities Store1..Store3, Yard}. */
final class FacilitiesSemantics extends StatementSemantics<FacilitiesStatement> {
  FacilitiesSemantics() {
    super(FacilitiesStatement.class, Pass.INVENTORY);
  }

  @Override
  public void declare(FacilitiesStatement statement, Declarations names) {
    names.list(Kind.FACILITY, statement.getNames(), statement);
  }

  @Override
  public void compile(FacilitiesStatement statement, Compilation site) {
    // The names are all that it says.
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "facilities", "Several things to place", "facilities ${First}, ${Second}"));
  }

  @Override
  public void outline(FacilitiesStatement statement, OutlineBuilder outline) {
    statement.getNames().forEach(name -> outline.written("Facilities", name, Category.FACILITY));
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.FACILITIES_STATEMENT__NAMES, Expected.NEW_FACILITY);
  }
}
