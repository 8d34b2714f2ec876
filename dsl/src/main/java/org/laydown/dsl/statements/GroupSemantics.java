package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.GroupStatement;

/** {@code group stores = Store1..Store3}. */
final class GroupSemantics extends StatementSemantics<GroupStatement> {
  GroupSemantics() {
    super(GroupStatement.class, Pass.INVENTORY);
  }

  @Override
  public void declare(GroupStatement statement, Declarations names) {
    names.group(statement.getName(), statement.getMembers(), statement);
  }

  @Override
  public void compile(GroupStatement statement, Compilation site) {
    // Its members were resolved with the names, since other declarations use them.
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere("group", "One name for several", "group ${name} = ${First}, ${Second}"));
  }

  @Override
  public void outline(GroupStatement statement, OutlineBuilder outline) {
    outline.named("Groups", statement, statement.getName(), Category.GROUP);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.GROUP_STATEMENT__MEMBERS, Expected.GROUP_MEMBERS);
  }
}
