package org.laydown.dsl.statements;

import java.util.List;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.TitleStatement;

/** {@code site "Small yard"}. */
final class TitleSemantics extends StatementSemantics<TitleStatement> {
  TitleSemantics() {
    super(TitleStatement.class, Pass.TERMS);
  }

  @Override
  public boolean once() {
    return true;
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(TitleStatement statement, Compilation site) {
    site.setTitle(statement.getTitle().getText());
  }

  @Override
  public List<Template> templates() {
    return List.of(Template.anywhere("site", "The title of the site", "site \"${Title}\""));
  }

  @Override
  public void outline(TitleStatement statement, OutlineBuilder outline) {
    outline.text(statement, statement.getTitle().getText());
  }
}
