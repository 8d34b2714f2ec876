package org.laydown.dsl.statements;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.solver.api.Point;

/** {@code grid 100 x 80 cell 5}, or {@code grid cell 1 along (0, 0) (80, 60)}. */
final class GridSemantics extends StatementSemantics<GridStatement> {
  GridSemantics() {
    super(GridStatement.class, Pass.GRID);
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
  public List<SiteKind.Need> needs(GridStatement statement) {
    return List.of(new SiteKind.Need(SiteKind.GRID, statement, true));
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(GridStatement statement, Compilation site) {
    Context context = site.context();
    GridSpace grid = site.space().grid().orElseThrow();
    double cell = context.side(statement.getCell(), "A cell");
    Point start = new Point(0, 0);
    Point along = new Point(1, 0);
    if (statement.getStart() != null) {
      start = context.point(statement.getStart());
      Point towards = context.point(statement.getTowards());
      if (towards.equals(start)) {
        context
            .issues()
            .add(
                Code.BAD_GROUND,
                statement.getTowards(),
                "The two points after \"along\" are the same, so they give no direction. Take two ends of a side of the plot.");
      } else {
        along = new Point(difference(towards.x(), start.x()), difference(towards.y(), start.y()));
      }
    }
    grid.lay(statement, cell, start, along);
    if (statement.getSize() != null) {
      grid.size(
          context.width(statement.getSize(), "The grid's width"),
          context.side(statement.getSize().getHeight(), "The grid's height"));
    }
  }

  /** In decimals, since survey coordinates leave noise that would turn the grid a little. */
  private static double difference(double a, double b) {
    return BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b)).doubleValue();
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "grid", "A plot on which rectangles stand freely", "grid ${150} x ${100} cell ${5}"),
        Template.anywhere(
            "grid, over the boundary",
            "Covers the boundary, turned along two points",
            "grid cell ${1} along (${0}, ${0}) (${80}, ${60})"));
  }

  @Override
  public void outline(GridStatement statement, OutlineBuilder outline) {
    outline.written(OutlineBuilder.ALONE, statement, Category.LOCATION);
  }
}
