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
import org.laydown.dsl.syntax.ast.RoadStatement;

/** {@code road 1 <-> 2 length 15}. */
final class RoadSemantics extends StatementSemantics<RoadStatement> {
  RoadSemantics() {
    super(RoadStatement.class, Pass.FIXTURES);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.LOCATIONS);
  }

  @Override
  public void compile(RoadStatement statement, Compilation site) {
    site.matrices().roads().add(statement);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "road", "A road both ways, or with -> one way", "road ${1} <-> ${2} length ${10}"));
  }

  @Override
  public void outline(RoadStatement statement, OutlineBuilder outline) {
    outline.written("Roads", statement, Category.LOCATION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.ROAD_STATEMENT__FROM,
        Expected.ROAD_END,
        Literals.ROAD_STATEMENT__TO,
        Expected.ROAD_END);
  }
}
