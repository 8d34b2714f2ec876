package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.terms.Objective;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.Role;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.MinimizeStatement;

/** {@code minimize "Travel": trips * metres}. */
final class MinimizeSemantics extends StatementSemantics<MinimizeStatement> {
  MinimizeSemantics() {
    super(MinimizeStatement.class, Pass.TERMS);
  }

  @Override
  public void declare(MinimizeStatement statement, Declarations names) {
    names.name(Kind.TERM, statement.getName(), statement);
  }

  @Override
  public Role role(MinimizeStatement statement) {
    return Role.COST;
  }

  @Override
  public void compile(MinimizeStatement statement, Compilation site) {
    Objective.of(site.context(), site.inventory(), site.matrices(), statement).ifPresent(site::add);
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "minimize", "A part of the cost", "minimize \"${Travel}\": ${trips} * ${metres}"));
  }

  @Override
  public void outline(MinimizeStatement statement, OutlineBuilder outline) {
    outline.named("Terms and rules", statement, statement.getName(), Category.TERM);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.MINIMIZE_STATEMENT__EXPRESSION, Expected.MATRIX_EXPRESSION);
  }
}
