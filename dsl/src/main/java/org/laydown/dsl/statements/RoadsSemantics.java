package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.RoadsStatement;

/** {@code roads from layer "ROADS"}. */
final class RoadsSemantics extends StatementSemantics<RoadsStatement> {
  RoadsSemantics() {
    super(RoadsStatement.class, Pass.FIXTURES);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.LOCATIONS);
  }

  @Override
  public void compile(RoadsStatement statement, Compilation site) {
    site.matrices().roads().add(statement.getLayer());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "roads from layer",
            "Two-way roads along the lines of a drawing",
            "roads from layer \"${ROADS}\""));
  }

  @Override
  public void outline(RoadsStatement statement, OutlineBuilder outline) {
    outline.written("Roads", statement, Category.LOCATION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.LAYER_NAME__LAYER, Expected.LAYER);
  }
}
