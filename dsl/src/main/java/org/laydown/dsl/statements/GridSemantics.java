package org.laydown.dsl.statements;

import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.GridStatement;

/** {@code grid 100 x 80 cell 5}. */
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
  public void compile(GridStatement statement, Compilation site) {
    Context context = site.context();
    double width = context.side(statement.getSize().getWidth(), "The grid's width");
    double height = context.side(statement.getSize().getHeight(), "The grid's height");
    double cell = context.side(statement.getCell(), "A cell");
    site.space().grid().ifPresent(grid -> grid.lay(statement, width, height, cell));
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "grid", "A plot on which rectangles stand freely", "grid ${150} x ${100} cell ${5}"));
  }

  @Override
  public void outline(GridStatement statement, OutlineBuilder outline) {
    outline.written(OutlineBuilder.ALONE, statement, Category.LOCATION);
  }
}
