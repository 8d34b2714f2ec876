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
import org.laydown.dsl.syntax.ast.AllowStatement;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;

/** {@code allow Crane only at 3, 4}. */
final class AllowSemantics extends StatementSemantics<AllowStatement> {
  AllowSemantics() {
    super(AllowStatement.class, Pass.TERMS);
  }

  @Override
  public void compile(AllowStatement statement, Compilation site) {
    PlaceConstraints.add(
        site, CompiledTerm.Sort.ALLOW, statement, statement.getFacilities(), statement.getPlaces());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "allow", "The only places for some facilities", "allow ${Facility} only at ${Place}"));
  }

  @Override
  public void outline(AllowStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.ALLOW_STATEMENT__FACILITIES,
        Expected.FACILITIES,
        Literals.ALLOW_STATEMENT__PLACES,
        Expected.PLACES);
  }
}
