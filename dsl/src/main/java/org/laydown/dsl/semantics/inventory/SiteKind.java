package org.laydown.dsl.semantics.inventory;

import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.JunctionStatement;
import org.laydown.dsl.syntax.ast.LocationStatement;
import org.laydown.dsl.syntax.ast.LocationsStatement;
import org.laydown.dsl.syntax.ast.RoadStatement;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.ZoneStatement;

/** A site has locations or a grid, never both and never neither. */
final class SiteKind {
  private SiteKind() {}

  /** Whether the text describes a grid site. */
  static boolean isGrid(Context context) {
    List<Span> ofLocations = new ArrayList<>();
    List<Span> ofGrid = new ArrayList<>();
    for (Statement statement : context.parsed().model().getStatements()) {
      if (statement instanceof LocationStatement
          || statement instanceof LocationsStatement
          || statement instanceof JunctionStatement
          || statement instanceof RoadStatement) {
        ofLocations.add(context.parsed().span(statement));
      } else if (statement instanceof ZoneStatement || statement instanceof BoundaryStatement) {
        ofGrid.add(context.parsed().span(statement));
      } else if (statement instanceof FacilityStatement facility && facility.getSize() != null) {
        ofGrid.add(context.parsed().span(facility.getSize()));
      }
    }
    List<GridStatement> grids = context.statements(GridStatement.class);
    if (!grids.isEmpty()) {
      if (!ofLocations.isEmpty()) {
        refuse(
                context,
                ofLocations,
                ("This site has a grid (line " + context.line(grids.get(0)) + "), so it cannot")
                    + " have locations, junctions or roads. Use zones, or remove the grid.")
            .related(grids.get(0), "The grid");
      }
      return true;
    }
    boolean located = context.symbols().count(Kind.LOCATION) > 0;
    if (!ofGrid.isEmpty()) {
      refuse(
          context,
          ofGrid,
          located
              ? "This site has locations, and sizes, zones and a boundary belong to a grid."
                  + " Use \"area\" and groups of locations, or replace the locations by a grid."
              : "Sizes, zones and a boundary need a grid. Add one: grid 100 x 80 cell 5");
    } else if (!located && context.symbols().count(Kind.FACILITY) > 0) {
      context
          .issues()
          .add(
              Code.EMPTY_SITE,
              context.symbols().all(Kind.FACILITY).get(0).declaration(),
              "The facilities have nowhere to stand. Add locations (locations 1..12) or a grid"
                  + " (grid 100 x 80 cell 5).");
      context.issues().close();
    }
    return !located && !ofGrid.isEmpty();
  }

  private static Issues.Draft refuse(Context context, List<Span> places, String message) {
    Issues.Draft draft = context.issues().add(Code.MIXED_SITE, places.get(0), message);
    places.forEach(place -> draft.related(place, "Also here"));
    context.issues().close();
    return draft;
  }
}
