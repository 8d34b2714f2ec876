package org.laydown.dsl.statements;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.laydown.dsl.compile.Compilation;
import org.laydown.dsl.compile.space.SiteKind;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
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
import org.laydown.dsl.syntax.ast.Attribute;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;

/** {@code location 1 "By the gate" at (0, 15) area 80 with zone = "north"}. */
final class LocationSemantics extends StatementSemantics<LocationStatement> {
  LocationSemantics() {
    super(LocationStatement.class, Pass.INVENTORY);
  }

  @Override
  public Set<SiteKind> sites() {
    return Set.of(SiteKind.LOCATIONS);
  }

  @Override
  public void declare(LocationStatement statement, Declarations names) {
    names.labelled(Kind.LOCATION, statement.getName(), statement.getLabel(), statement);
    names.attributes(Kind.LOCATION_ATTRIBUTE, statement.getAttributes(), statement);
  }

  @Override
  public boolean inBlocks() {
    return false;
  }

  @Override
  public void compile(LocationStatement statement, Compilation site) {
    Context context = site.context();
    for (Symbol location : site.declared(statement, Kind.LOCATION)) {
      Point position =
          statement.getPosition() == null ? null : context.point(statement.getPosition());
      Double area =
          statement.getArea() == null ? null : context.area(statement.getArea(), "An area");
      Location described =
          new Location(location.index(), location.name(), location.label(), position, area);
      site.space().describe(described);
      if (statement.getHolds() != null) {
        site.space().share(described, holds(context, statement.getHolds()));
      }
      for (Attribute attribute : statement.getAttributes()) {
        site.inventory().attributes(Kind.LOCATION).add(location, attribute);
      }
    }
  }

  private static int holds(Context context, Numeral written) {
    double count = context.number(written);
    if (count >= 1 && count <= Limits.FACILITIES && count == Math.rint(count)) {
      return (int) count;
    }
    context
        .issues()
        .add(
            Code.BAD_NUMBER,
            written,
            ("A location cannot hold "
                    + Words.shortened(written.getText())
                    + " facilities. Give a whole number from 1 to ")
                + (Words.grouped(Limits.FACILITIES) + (count == 0 ? ", or \"block\" it." : ".")));
    return 1;
  }

  @Override
  public List<Template> templates() {
    return List.of(
        Template.onLocations(
            "location", "A place for one facility", "location ${1} at (${0}, ${0}) area ${80}"),
        Template.onLocations(
            "location for several",
            "A place that facilities share",
            "location ${Yard} at (${0}, ${0}) area ${200} holds ${3}"));
  }

  @Override
  public void outline(LocationStatement statement, OutlineBuilder outline) {
    outline.named("Locations", statement, statement.getName(), Category.LOCATION);
  }

  @Override
  public Map<EStructuralFeature, Expected> expected() {
    return Map.of(
        Literals.LOCATION_STATEMENT__NAME,
        Expected.NEW_LOCATION,
        Literals.LOCATION_STATEMENT__ATTRIBUTES,
        Expected.LOCATION_ATTRIBUTES);
  }
}
