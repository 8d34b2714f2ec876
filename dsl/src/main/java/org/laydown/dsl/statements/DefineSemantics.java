package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.DefineStatement;

/** {@code define toToilet(f) = min(metres(f, t) for t in toilets)}. */
final class DefineSemantics extends StatementSemantics<DefineStatement> {
  DefineSemantics() {
    super(DefineStatement.class, Pass.DEFINITIONS);
  }

  @Override
  public void declare(DefineStatement statement, Declarations names) {
    names.name(Kind.DEFINITION, statement.getName(), statement);
  }

  @Override
  public void compile(DefineStatement statement, Compilation site) {
    site.rules().define(statement);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "define",
            "A name for an expression, to use in rules",
            "define ${toToilet}(f) = ${min(metres(f, t) for t in toilets)}"));
  }

  @Override
  public void outline(DefineStatement statement, OutlineBuilder outline) {
    outline.named("Definitions", statement, statement.getName(), Category.FUNCTION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.DEFINE_STATEMENT__BODY, Expected.RULE_EXPRESSION);
  }
}
