package org.laydown.dsl.statements;

import java.util.List;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.survey.Drawings;
import org.laydown.dsl.semantics.survey.SiteUnit;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.UnitStatement;

/** {@code unit ft}: the site's unit of length. */
final class UnitSemantics extends StatementSemantics<UnitStatement> {
  UnitSemantics() {
    super(UnitStatement.class, Pass.GRID);
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public void survey(UnitStatement statement, Drawings drawings) {
    drawings.setUnit(SiteUnit.of(statement.getUnit()));
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(UnitStatement statement, Compilation site) {
    // The drawings have been read in this unit, and reports name it.
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere("unit", "The unit of all lengths; m if left out", "unit ${ft}"));
  }

  @Override
  public void outline(UnitStatement statement, OutlineBuilder outline) {
    outline.written(OutlineBuilder.ALONE, statement, Category.LOCATION);
  }
}
