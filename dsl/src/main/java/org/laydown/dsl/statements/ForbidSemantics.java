package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.ForbidStatement;

/** {@code forbid Office, Canteen at 7, 8}. */
final class ForbidSemantics extends StatementSemantics<ForbidStatement> {
  ForbidSemantics() {
    super(ForbidStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(ForbidStatement statement, Compilation site) {
    PlaceConstraints.add(
        site,
        CompiledTerm.Sort.FORBID,
        statement,
        statement.getFacilities(),
        statement.getPlaces());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "forbid",
            "Places where some facilities may not stand",
            "forbid ${Facility} at ${Place}"));
  }

  @Override
  public void outline(ForbidStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.FORBID_STATEMENT__FACILITIES,
        Expected.FACILITIES,
        Literals.FORBID_STATEMENT__PLACES,
        Expected.PLACES);
  }
}
