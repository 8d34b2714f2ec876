package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.FixStatement;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.solver.api.UnaryCost;

/** {@code fix Gate at 1}, or {@code fix Crane at (45, 40) rotated}. */
final class FixSemantics extends StatementSemantics<FixStatement> {
  FixSemantics() {
    super(FixStatement.class, Pass.FIXTURES);
  }

  @Override
  public void compile(FixStatement statement, Compilation site) {
    Placing placing = statement.getPlacement();
    Inventory inventory = site.inventory();
    UnaryCost.Fixed fix = inventory.read(placing).orElse(null);
    if (fix == null) {
      return;
    }
    if (inventory.hasOutline(fix.facility())) {
      site.context()
          .issues()
          .add(
              Code.BAD_GROUND,
              statement,
              inventory.name(fix.facility())
                  + " has an outline, so it is fixed there already. Remove this line, or give it a size in place of the outline.")
          .related(inventory.declaration(fix.facility()), "Declared here")
          .fix(
              new Fix.RemoveStatement(
                  site.context().parsed().span(statement), site.context().written(statement)));
      return;
    }
    if (placing.isRotated() && !inventory.size(fix.facility()).rotatable()) {
      site.context()
          .issues()
          .add(
              Code.NOT_ROTATABLE,
              placing,
              (inventory.name(fix.facility())
                      + " is fixed rotated, but is not declared \"rotatable\". It stands")
                  + " rotated all the same. Declare it \"rotatable\", or remove \"rotated\".")
          .related(inventory.declaration(fix.facility()), "Declared here");
    }
    site.fixed().putIfAbsent(fix.facility(), fix.placement());
    site.add(CompiledTerm.of(CompiledTerm.Sort.FIX, site.constraint(statement, fix)));
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "fix", "A facility that stays where it is", "fix ${Facility} at ${Location}"),
        Template.onGrid(
            "fix", "A facility that stays where it is", "fix ${Facility} at (${0}, ${0})"));
  }

  @Override
  public void outline(FixStatement statement, OutlineBuilder outline) {
    outline.written("Constraints", statement, Category.CONSTRAINT);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.PLACING__FACILITY,
        Expected.FACILITY,
        Literals.PLACING__LOCATION,
        Expected.OPEN_LOCATION);
  }
}
