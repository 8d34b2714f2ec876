package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.Outlines;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.dsl.wording.Words;

/** {@code zone Road = (0, 0) (100, 8)}, or {@code zone Trees from layer "TREES"}. */
final class ZoneSemantics extends StatementSemantics<ZoneStatement> {
  ZoneSemantics() {
    super(ZoneStatement.class, Pass.INVENTORY);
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
              site.space().frame(),
              statement.getOutline(),
              true,
              "The zone " + Words.name(zone.name()))
          .ifPresent(region -> site.space().addZone(zone, region));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.anywhere(
            "zone", "A named rectangle or polygon", "zone ${Name} = (${0}, ${0}) (${50}, ${10})"),
        Template.anywhere(
            "zone from layer",
            "Every outline on a layer of a drawing",
            "zone ${Name} from layer \"${TREES}\""));
  }

  @Override
  public void outline(ZoneStatement statement, OutlineBuilder outline) {
    outline.named("Zones", statement, statement.getName(), Category.LOCATION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.LAYER_NAME__LAYER, Expected.LAYER);
  }
}
