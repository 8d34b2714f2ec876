package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.geometry.Polygons;

/** A grid with its boundary and zones. Where a statement is at fault, it has stand-ins. */
public final class GridSpace implements SiteSpace {
  private final Context context;
  private final Map<Symbol, Region> zones = new LinkedHashMap<>();
  private Space.Grid grid = new Space.Grid(1, 1, 1, null);
  private @Nullable Statement gridStatement;
  private Source boundarySource = Source.NONE;

  GridSpace(Context context) {
    this.context = context;
  }

  /** A placement that is known to be on a grid. */
  public static Footprint footprint(Placement placement) {
    return (Footprint) placement;
  }

  static String written(Facility facility, Footprint at) {
    Size size = facility.size();
    return Words.point(new Point(at.x(), at.y()))
        + (size != null && size.width() != at.width() ? " rotated" : "");
  }

  /** Lays the grid out from (0, 0). */
  public void lay(Statement statement, double width, double height, double cell) {
    gridStatement = statement;
    if (Math.ceil(width / cell) * Math.ceil(height / cell) <= Limits.GRID_CELLS) {
      grid = new Space.Grid(width, height, cell, null);
    } else if (!context.issues().has(Code.BAD_NUMBER)) {
      context
          .issues()
          .add(
              Code.LIMIT,
              statement,
              ("A grid of " + Words.number(Math.ceil(width / cell)) + " x ")
                  + (Words.number(Math.ceil(height / cell)) + " cells is past the limit of ")
                  + (Words.grouped(Limits.GRID_CELLS) + " cells. Use a larger cell."));
    }
  }

  public void bound(Statement statement, Region boundary) {
    grid = new Space.Grid(grid.width(), grid.height(), grid.cell(), boundary);
    boundarySource = context.parsed().source(statement);
    checkOnGrid(statement, boundary, "The boundary");
  }

  public void addZone(Symbol zone, Region region) {
    zones.put(zone, region);
    checkOnGrid(zone.statement(), region, "The zone " + Words.name(zone.name()));
  }

  private void checkOnGrid(Statement statement, Region region, String what) {
    if (context.issues().meaningless()) {
      return;
    }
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
                      + " outside the grid, which runs from (0, 0) to ")
                  + (Words.point(corner)
                      + ". Nothing can stand "
                      + (wholly ? "there" : "on that part"))
                  + ". Shift its coordinates, or enlarge the grid.");
    }
  }

  /** {@code 100 x 80}. */
  public String size() {
    return Words.number(grid.width()) + " x " + Words.number(grid.height());
  }

  /** Where the boundary is written. */
  public Source boundarySource() {
    return boundarySource;
  }

  /** The x or y of a facility's centre. */
  public PlacementValue centre(boolean x) {
    return PlacementValue.of(
        at -> x ? footprint(at).centreX() : footprint(at).centreY(),
        new Range(0, x ? grid.width() : grid.height()));
  }

  @Override
  public Optional<GridSpace> grid() {
    return Optional.of(this);
  }

  @Override
  public List<Location> locations() {
    return List.of();
  }

  @Override
  public void describe(Location location) {
    // A location on a grid site has been reported as an error.
  }

  @Override
  public Space.Grid space() {
    return grid;
  }

  @Override
  public Kind placeKind() {
    return Kind.ZONE;
  }

  @Override
  public List<Kind> placeNames() {
    return List.of(Kind.FACILITY);
  }

  @Override
  public Size standInSize() {
    return new Size(1, 1, false);
  }

  @Override
  public Optional<Placement> read(Placing placing, @Nullable Size declared) {
    if (placing.getLocation() != null) {
      context
          .issues()
          .add(
              Code.MIXED_SITE,
              placing.getLocation(),
              "On a grid, a facility stands at its lower-left corner. Write: "
                  + (Words.name(placing.getFacility().getText()) + " at (10, 20)"));
      return Optional.empty();
    }
    Point corner = context.point(placing.getPosition());
    Size size = declared == null ? standInSize() : declared;
    double width = placing.isRotated() ? size.height() : size.width();
    double height = placing.isRotated() ? size.width() : size.height();
    return Optional.of(new Footprint(corner.x(), corner.y(), width, height));
  }

  @Override
  public Optional<Places> places(List<Symbol> symbols) {
    return zones.keySet().containsAll(symbols)
        ? symbols.stream()
            .map(zones::get)
            .reduce(Region::union)
            .map(
                region ->
                    new Places(
                        at -> region.covers(footprint(at)),
                        at -> region.overlaps(footprint(at)),
                        region))
        : Optional.empty();
  }

  @Override
  public boolean same(Placement one, Placement other) {
    Footprint a = footprint(one);
    Footprint b = footprint(other);
    return Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()) + Math.abs(a.width() - b.width())
        <= Polygons.TOLERANCE;
  }

  @Override
  public boolean clash(Placement one, Placement other) {
    return Measure.OVERLAP.between(one, other) > Polygons.TOLERANCE;
  }

  /** Whether a placement lies within the grid's edge. */
  public boolean covers(Placement placement) {
    Footprint at = footprint(placement);
    return at.x() >= -Polygons.TOLERANCE
        && at.y() >= -Polygons.TOLERANCE
        && at.right() <= grid.width() + Polygons.TOLERANCE
        && at.top() <= grid.height() + Polygons.TOLERANCE;
  }

  @Override
  public boolean scoresClashes() {
    return true;
  }

  @Override
  public boolean holds(int facilities) {
    double overlaps = Limits.BYTES_A_LINK * (facilities * (facilities - 1.0) / 2);
    return gridStatement != null
        && context
            .issues()
            .heapHolds(gridStatement, "A grid with " + facilities + " facilities", overlaps);
  }

  @Override
  public PlacementValue distance(PairCost cost, List<Facility> facilities) {
    // Two that do not overlap have their centres at least the shortest side apart.
    double nearest =
        facilities.stream()
            .map(one -> Objects.requireNonNull(one.size()))
            .mapToDouble(size -> Math.min(size.width(), size.height()))
            .min()
            .orElse(0);
    return new PlacementValue(
        cost, new Range(nearest, grid.width() + grid.height()), new Range(0, 0));
  }

  @Override
  public List<Feature> features(Set<Symbol> blocked) {
    List<Feature> features = new ArrayList<>();
    zones.forEach(
        (zone, region) ->
            features.add(new Feature.Zone(zone.name(), region, blocked.contains(zone))));
    return features;
  }

  @Override
  public String words(Placement placement) {
    return Words.point(new Point(footprint(placement).x(), footprint(placement).y()));
  }

  @Override
  public String summary(List<Placement> placements) {
    return ("It may stand in "
            + Words.grouped(placements.size())
            + " positions, with its corner at")
        + (" x = "
            + range(placements, Footprint::x)
            + " and y = "
            + range(placements, Footprint::y)
            + ".");
  }

  private static String range(List<Placement> placements, ToDoubleFunction<Footprint> axis) {
    DoubleSummaryStatistics all =
        placements.stream().map(GridSpace::footprint).mapToDouble(axis).summaryStatistics();
    return Words.number(all.getMin())
        + (all.getMax() > all.getMin() ? " to " + Words.number(all.getMax()) : "");
  }
}
