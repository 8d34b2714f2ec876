package org.laydown.dsl.semantics.inventory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.diagnostics.Words;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.GridStatement;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.syntax.ast.ZoneStatement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;

/** The grid, boundary and zones of a grid site. */
public final class Plot {
  private final Context context;
  private final Map<Symbol, Region> zones = new LinkedHashMap<>();
  private final Space.Grid grid;

  Plot(Context context) {
    this.context = context;
    for (Symbol zone : context.symbols().all(Kind.ZONE)) {
      ZoneStatement statement = (ZoneStatement) zone.statement();
      polygon(statement, statement.getPoints(), "The zone " + Words.name(zone.name()))
          .ifPresent(region -> zones.put(zone, region));
    }
    Region boundary =
        context
            .single(BoundaryStatement.class, "boundary")
            .flatMap(statement -> polygon(statement, statement.getPoints(), "The boundary"))
            .orElse(null);
    grid =
        context
            .single(GridStatement.class, "grid")
            .map(statement -> grid(statement, boundary))
            .orElseGet(() -> new Space.Grid(1, 1, 1, null));
    if (!context.issues().meaningless()) {
      if (boundary != null) {
        checkOnGrid(context.statements(BoundaryStatement.class).get(0), boundary, "The boundary");
      }
      zones.forEach(
          (zone, region) ->
              checkOnGrid(zone.statement(), region, "The zone " + Words.name(zone.name())));
    }
  }

  private void checkOnGrid(Statement statement, Region region, String what) {
    Point corner = new Point(grid.width(), grid.height());
    double outside =
        region.minus(Region.of(List.of(new Point(0, 0), corner))).area() / region.area();
    if (outside > 1e-6) {
      boolean wholly = outside > 1 - 1e-9;
      context
          .issues()
          .add(
              Code.OUTSIDE_GRID,
              context.head(statement),
              (what
                      + " lies "
                      + (wholly ? "wholly" : "partly")
                      + " outside the grid, which runs from (0, 0) to (")
                  + (Words.number(corner.x())
                      + ", "
                      + Words.number(corner.y())
                      + "). Nothing can stand ")
                  + (wholly ? "there" : "on that part")
                  + ". Shift its coordinates, or enlarge the grid.");
    }
  }

  private Space.Grid grid(GridStatement statement, @Nullable Region boundary) {
    double width = length(context, statement.getSize().getWidth(), "The grid's width");
    double height = length(context, statement.getSize().getHeight(), "The grid's height");
    double cell = length(context, statement.getCell(), "A cell");
    if (Math.ceil(width / cell) * Math.ceil(height / cell) <= Limits.GRID_CELLS) {
      return new Space.Grid(width, height, cell, boundary);
    }
    if (!context.issues().has(Code.BAD_NUMBER)) {
      context
          .issues()
          .add(
              Code.LIMIT,
              statement,
              ("A grid of " + Words.number(Math.ceil(width / cell)) + " x ")
                  + (Words.number(Math.ceil(height / cell)) + " cells is past the limit of ")
                  + (Words.grouped(Limits.GRID_CELLS) + " cells. Use a larger cell."));
    }
    return new Space.Grid(1, 1, 1, null);
  }

  /** A side of something on a grid. */
  static double length(Context context, Numeral numeral, String what) {
    double length = context.positive(numeral, what);
    if (length >= Limits.SHORTEST && length <= Limits.LONGEST) {
      return length;
    }
    context
        .issues()
        .add(
            Code.BAD_NUMBER,
            numeral,
            what
                + " is past the limits of a length on a grid, "
                + Words.number(Limits.SHORTEST)
                + " to "
                + Words.grouped(Limits.LONGEST)
                + ". Use another unit.");
    return 1;
  }

  private Optional<Region> polygon(Statement statement, List<Coordinates> written, String what) {
    Issues issues = context.issues();
    if (written.size() > Limits.CORNERS) {
      issues.add(
          Code.LIMIT,
          context.head(statement),
          what
              + " is past the limit of "
              + Words.grouped(Limits.CORNERS)
              + " corners. Simplify it.");
      return Optional.empty();
    }
    List<Point> corners = written.stream().map(context::point).toList();
    if (issues.has(Code.BAD_NUMBER)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Region.of(corners));
    } catch (IllegalArgumentException e) {
      issues.add(Code.BAD_POLYGON, statement, what + fault(corners));
      return Optional.empty();
    }
  }

  private static String fault(List<Point> corners) {
    if (corners.size() < 2) {
      return " has only one point. Give two for a rectangle, or more for a polygon.";
    }
    Point first = corners.get(0);
    Point other = corners.stream().filter(p -> !p.equals(first)).findFirst().orElse(first);
    boolean line =
        corners.stream()
            .allMatch(
                p ->
                    (p.x() - first.x()) * (other.y() - first.y())
                        == (p.y() - first.y()) * (other.x() - first.x()));
    return line
        ? " encloses nothing: its points lie on one line. Give two opposite corners of a"
            + " rectangle, or a polygon's corners."
        : " crosses itself. List its corners in order around it.";
  }

  public Space.Grid grid() {
    return grid;
  }

  /** All that these zones cover; empty if one of them is at fault. */
  public Optional<Region> union(List<Symbol> some) {
    return zones.keySet().containsAll(some)
        ? some.stream().map(zones::get).reduce(Region::union)
        : Optional.empty();
  }
}
