package org.laydown.dsl.statements;

import java.util.List;
import java.util.Set;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.dsl.wording.Words;

/** {@code zone Road = (0, 0) (100, 8)}. */
final class ZoneSemantics extends StatementSemantics<ZoneStatement> {
  ZoneSemantics() {
    super(ZoneStatement.class, Pass.INVENTORY);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.GRID);
  }

  @Override
  public void declare(ZoneStatement statement, Declarations names) {
    names.name(Kind.ZONE, statement.getName(), statement);
  }

  @Override
  public void compile(ZoneStatement statement, Compilation site) {
    for (Symbol zone : site.declared(statement, Kind.ZONE)) {
      Outlines.read(
              site.context(),
              statement,
              statement.getPoints(),
              "The zone " + Words.name(zone.name()))
          .ifPresent(region -> site.space().grid().ifPresent(grid -> grid.addZone(zone, region)));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onGrid(
            "zone", "A named rectangle or polygon", "zone ${Name} = (${0}, ${0}) (${50}, ${10})"));
  }

  @Override
  public void outline(ZoneStatement statement, OutlineBuilder outline) {
    outline.named("Zones", statement, statement.getName(), Category.LOCATION);
  }
}
