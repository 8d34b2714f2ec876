package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.SolverStatement;

/** {@code solver { time = 10s, seed = 1 }}. */
final class SolverSemantics extends StatementSemantics<SolverStatement> {
  SolverSemantics() {
    super(SolverStatement.class, Pass.TERMS);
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
  public void compile(SolverStatement statement, Compilation site) {
    SolverSettings read = SolverSettings.read(site.context(), statement.getSettings());
    site.setSearch(read.settings(), read.estimate());
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere("solver", "How to search", "solver { time = ${10s}, seed = ${1} }"));
  }

  @Override
  public void outline(SolverStatement statement, OutlineBuilder outline) {
    outline.block(statement, Category.ATTRIBUTE);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.SOLVER_STATEMENT__SETTINGS, Expected.SETTINGS);
  }
}
