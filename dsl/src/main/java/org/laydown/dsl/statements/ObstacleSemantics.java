package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.Places;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.ObstacleStatement;

/** {@code obstacle Trees, Pit}: nothing stands there, and nothing passes. */
final class ObstacleSemantics extends StatementSemantics<ObstacleStatement> {
  ObstacleSemantics() {
    super(ObstacleStatement.class, Pass.FIXTURES);
  }

  @Override
  public void compile(ObstacleStatement statement, Compilation site) {
    Optional<List<Symbol>> zones = site.context().resolver().list(Kind.ZONE, statement.getZones());
    if (zones.isEmpty()) {
      return;
    }
    for (Symbol zone : zones.get()) {
      site.space()
          .places(List.of(zone))
          .map(Places::region)
          .ifPresent(region -> site.ground().addObstacle(zone.name(), region));
    }
    site.showBlocked(zones.get());
    PlaceConstraints.add(
        site, CompiledTerm.Sort.OBSTACLE, statement, PlaceConstraints.everyone(site), zones.get());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "obstacle", "Zones where nothing stands and nothing passes", "obstacle ${Zone}"));
  }

  @Override
  public void outline(ObstacleStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.OBSTACLE_STATEMENT__ZONES, Expected.ZONES);
  }
}
