package org.laydown.dsl.statements;

import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.solver.api.Point;

/** {@code junction Corner at (40, 0)}. */
final class JunctionSemantics extends StatementSemantics<JunctionStatement> {
  JunctionSemantics() {
    super(JunctionStatement.class, Pass.INVENTORY);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.LOCATIONS);
  }

  @Override
  public void declare(JunctionStatement statement, Declarations names) {
    names.name(Kind.JUNCTION, statement.getName(), statement);
  }

  @Override
  public void compile(JunctionStatement statement, Compilation site) {
    for (Symbol junction : site.declared(statement, Kind.JUNCTION)) {
      Point position =
          statement.getPosition() == null ? null : site.context().point(statement.getPosition());
      site.matrices().roads().addJunction(junction, position);
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "junction", "A point where roads meet", "junction ${Corner} at (${0}, ${0})"));
  }

  @Override
  public void outline(JunctionStatement statement, OutlineBuilder outline) {
    outline.named("Roads", statement, statement.getName(), Category.LOCATION);
  }
}
