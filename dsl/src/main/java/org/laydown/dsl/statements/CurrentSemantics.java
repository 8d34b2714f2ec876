package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.CurrentStatement;

/** {@code current { Office at 1, Fuel at 4 }}: today's layout. */
final class CurrentSemantics extends StatementSemantics<CurrentStatement> {
  CurrentSemantics() {
    super(CurrentStatement.class, Pass.DATA);
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public Optional<?> replaceable(CurrentStatement statement) {
    return Optional.of(CurrentStatement.class);
  }

  @Override
  public void compile(CurrentStatement statement, Compilation site) {
    site.current().read(statement, statement.getPlacements(), site.fixed());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations("current", "Today's layout", "current { ${Facility} at ${Location} }"),
        Template.onGrid("current", "Today's layout", "current { ${Facility} at (${0}, ${0}) }"));
  }

  @Override
  public void outline(CurrentStatement statement, OutlineBuilder outline) {
    outline.block(statement, Category.FACILITY);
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
