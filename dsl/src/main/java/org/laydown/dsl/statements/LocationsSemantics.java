package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.semantics.names.Declarations;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.semantics.survey.Plots;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.statements.contract.Expected;
import org.laydown.dsl.statements.contract.OutlineBuilder;
import org.laydown.dsl.statements.contract.Pass;
import org.laydown.dsl.statements.contract.StatementSemantics;
import org.laydown.dsl.statements.contract.Template;
import org.laydown.dsl.syntax.ast.AstPackage.Literals;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.solver.api.Location;

/**
 * {@code locations 2..11}, {@code locations from "plots.csv"}, or {@code locations from layer
 * "PLOTS"}.
 */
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
    if (statement.getTable() != null) {
      names.table(Kind.LOCATION, statement.getTable(), statement);
    }
    names.list(Kind.LOCATION, statement.getNames(), statement);
  }

  @Override
  public void declareFromFiles(LocationsStatement statement, Declarations names) {
    if (statement.getLayer() != null) {
      Predicate<String> taken =
          name -> names.has(Kind.LOCATION, name) || names.has(Kind.JUNCTION, name);
      names
          .drawings()
          .outlines(statement.getLayer(), layer -> Plots.of(layer, taken))
          .ifPresentOrElse(
              plots ->
                  names.fromFile(
                      Kind.LOCATION,
                      plots.stream().map(Plots.Plot::name).toList(),
                      statement.getLayer().getLayer(),
                      statement),
              names::giveUp);
    }
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(LocationsStatement statement, Compilation site) {
    ListedRows.describe(statement, site);
    List<Symbol> symbols = site.declared(statement, Kind.LOCATION);
    if (statement.getLayer() == null || symbols.isEmpty()) {
      return;
    }
    List<Plots.Plot> plots =
        site.context()
            .drawings()
            .outlines(statement.getLayer(), layer -> Plots.of(layer, name -> false))
            .orElse(List.of());
    // Fewer symbols than plots means that a name was taken, which has been reported.
    for (int i = 0; i < symbols.size() && i < plots.size(); i++) {
      Symbol symbol = symbols.get(i);
      site.space()
          .describe(
              new Location(
                  symbol.index(), symbol.name(), "", plots.get(i).centroid(), plots.get(i).area()));
    }
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations("locations", "Several places", "locations ${1}..${10}"),
        Template.onLocations(
            "locations from a table",
            "A place for each row of a table file",
            "locations from \"${locations.csv}\""),
        Template.onLocations(
            "locations from layer",
            "A place for each outline on a layer of a drawing",
            "locations from layer \"${PLOTS}\""));
  }

  @Override
  public void outline(LocationsStatement statement, OutlineBuilder outline) {
    if (statement.getNames().isEmpty()) {
      outline.written("Locations", statement, Category.LOCATION);
    }
    statement.getNames().forEach(name -> outline.written("Locations", name, Category.LOCATION));
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.LOCATIONS_STATEMENT__NAMES,
        Expected.NEW_LOCATION,
        Literals.FILE_REFERENCE__PATH,
        Expected.TABLE_FILE,
        Literals.LAYER_NAME__LAYER,
        Expected.LAYER);
  }
}
