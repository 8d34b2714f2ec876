package org.laydown.dsl.statements;

import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.BoundaryStatement;

/** {@code boundary (0, 0) (100, 0) (70, 80)}. */
final class BoundarySemantics extends StatementSemantics<BoundaryStatement> {
  BoundarySemantics() {
    super(BoundaryStatement.class, Pass.BOUNDARY);
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.GRID);
  }

  @Override
  public void compile(BoundaryStatement statement, Compilation site) {
    Outlines.read(site.context(), statement, statement.getPoints(), "The boundary")
        .ifPresent(region -> site.space().grid().ifPresent(grid -> grid.bound(statement, region)));
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onGrid(
            "boundary",
            "The outline of the plot",
            "boundary (${0}, ${0}) (${100}, ${0}) (${100}, ${80}) (${0}, ${80})"));
  }

  @Override
  public void outline(BoundaryStatement statement, OutlineBuilder outline) {
    outline.written(OutlineBuilder.ALONE, statement, Category.LOCATION);
  }
}
