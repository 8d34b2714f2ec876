package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteSpace;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.LayerOutline;
import org.locationtech.jts.geom.Envelope;

/** {@code boundary (0, 0) (100, 0) (70, 80)}, or {@code boundary from layer "PLOT"}. */
final class BoundarySemantics extends StatementSemantics<BoundaryStatement> {
  BoundarySemantics() {
    super(BoundaryStatement.class, Pass.BOUNDARY);
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public void compile(BoundaryStatement statement, Compilation site) {
    SiteSpace space = site.space();
    space.bound(statement, statement.getOutline());
    if (statement.getOutline() instanceof LayerOutline) {
      Envelope plot = new Envelope();
      space.boundary().stream()
          .flatMap(given -> given.region().outlines().stream())
          .flatMap(List::stream)
          .map(space.frame()::toDrawing)
          .forEach(corner -> plot.expandToInclude(corner.x(), corner.y()));
      site.context().drawings().notePlot(plot);
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "boundary",
            "The outline of the plot",
            "boundary (${0}, ${0}) (${100}, ${0}) (${100}, ${80}) (${0}, ${80})"),
        Template.anywhere(
            "boundary from layer",
            "The outline of the plot, from a drawing",
            "boundary from layer \"${PLOT}\""));
  }

  @Override
  public void outline(BoundaryStatement statement, OutlineBuilder outline) {
    outline.written(OutlineBuilder.ALONE, statement, Category.LOCATION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.LAYER_NAME__LAYER, Expected.LAYER);
  }
}
