package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.LocationsStatement;

/** {@code locations 2..11}. */
final class LocationsSemantics extends StatementSemantics<LocationsStatement> {
  LocationsSemantics() {
    super(LocationsStatement.class, Pass.INVENTORY);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.LOCATIONS);
  }

  @Override
  public void declare(LocationsStatement statement, Declarations names) {
    names.list(Kind.LOCATION, statement.getNames(), statement);
  }

  @Override
  public void compile(LocationsStatement statement, Compilation site) {
    // The names are all that it says.
  }

  @Override
  public List<Template> templates() {
    return List.of(Template.onLocations("locations", "Several places", "locations ${1}..${10}"));
  }

  @Override
  public void outline(LocationsStatement statement, OutlineBuilder outline) {
    statement.getNames().forEach(name -> outline.written("Locations", name, Category.LOCATION));
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(Literals.LOCATIONS_STATEMENT__NAMES, Expected.NEW_LOCATION);
  }
}
