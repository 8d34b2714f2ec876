package org.laydown.dsl.compile.space;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.compile.formulas.PlacementValue;
import org.laydown.dsl.compile.formulas.Range;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.names.Kind;
import org.laydown.dsl.semantics.names.Symbol;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.Placing;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.UnaryCost;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.ScaledMeasure;
import org.locationtech.jts.geom.Envelope;

/** A grid with its boundary and zones. Where a statement is at fault, it has stand-ins. */
public final class GridSpace implements SiteSpace {
  /** A bound on a walk, in multiples of the grid's two sides. */
  private static final double LONGEST_WALK = 1e4;

  private final Context context;
  private final Zones zones = new Zones();

  /** The true shapes of buildings, by the footprints that stand for them. */
  private final Map<Footprint, Region> outlines = new HashMap<>();

  private Space.Grid grid = new Space.Grid(1, 1, 1, null);
  private Frame frame = Frame.IDENTITY;
  private Point direction = new Point(1, 0);
  private boolean sized;
  private boolean coversBoundary;
  private List<Footprint> otherPlots = List.of();
  private @Nullable Statement gridStatement;
  private @Nullable Boundary boundary;

  GridSpace(Context context) {
    this.context = context;
  }

  /** A placement that is known to be on a grid. */
  public static Footprint footprint(Placement placement) {
    return (Footprint) placement;
  }

  static String written(Problem problem, int facility, Footprint at) {
    Size size = problem.facilities().get(facility).size();
    Point corner = problem.frame().toDrawing(new Point(at.x(), at.y()));
    return "("
        + exact(corner.x())
        + ", "
        + exact(corner.y())
        + ")"
        + (size != null && size.width() != at.width() ? " rotated" : "");
  }

  /** Nine decimals find a corner again on a turned grid, and write three cells of 0.1 as 0.3. */
  private static String exact(double value) {
    return BigDecimal.valueOf(value)
        .setScale(9, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /**
   * Lays the grid's lines. Its extent comes from {@link #size}, or else from the boundary.
   *
   * @param start the point from which corners are counted
   * @param along a vector along the grid's x axis
   */
  public void lay(Statement statement, double cell, Point start, Point along) {
    gridStatement = statement;
    grid = new Space.Grid(1, 1, cell, null);
    direction = along;
    frame = Frame.of(start, along);
  }

  /** Lets the grid reach so far from its starting point. */
  public void size(double width, double height) {
    sized = true;
    double cell = grid.cell();
    if (Math.ceil(width / cell) * Math.ceil(height / cell) <= Limits.GRID_CELLS) {
      grid = new Space.Grid(width, height, cell, null);
      return;
    }
    grid = new Space.Grid(1, 1, 1, null);
    if (gridStatement != null && !context.issues().has(Code.BAD_NUMBER)) {
      context
          .issues()
          .add(
              Code.LIMIT,
              gridStatement,
              ("A grid of " + Words.number(Math.ceil(width / cell)) + " x ")
                  + (Words.number(Math.ceil(height / cell)) + " cells is past the limit of ")
                  + (Words.grouped(Limits.GRID_CELLS) + " cells. Use a larger cell."));
    }
  }

  @Override
  public void bound(Statement statement, Outline outline) {
    Optional<Region> read = Outlines.read(context, frame, outline, false, "The boundary");
    if (!sized) {
      sized = true;
      coversBoundary = true;
      read.ifPresent(this::cover);
      read = read.flatMap(first -> Outlines.read(context, frame, outline, false, "The boundary"));
    }
    read.ifPresent(
        region -> {
          boundary = new Boundary(statement, region);
          grid = new Space.Grid(grid.width(), grid.height(), grid.cell(), region);
          checkOnGrid(statement, region, "The boundary");
        });
  }

  /** Whether the grid has its extent yet. */
  public boolean sized() {
    return sized;
  }

  /** Has a grid that covers its boundary cover these too, so that all phases have the same one. */
  public void alsoCover(List<Footprint> plots) {
    otherPlots = plots;
  }

  /** Moves the origin to the last corner before a region, and lets the grid reach past it. */
  private void cover(Region region) {
    Envelope all = new Envelope();
    Stream.concat(Stream.of(region.bounds()), otherPlots.stream())
        .forEach(
            plot ->
                all.expandToInclude(new Envelope(plot.x(), plot.right(), plot.y(), plot.top())));
    double cell = grid.cell();
    double left = Math.floor((all.getMinX() + Polygons.TOLERANCE) / cell);
    double bottom = Math.floor((all.getMinY() + Polygons.TOLERANCE) / cell);
    double right = Math.ceil((all.getMaxX() - Polygons.TOLERANCE) / cell);
    double top = Math.ceil((all.getMaxY() - Polygons.TOLERANCE) / cell);
    frame = Frame.of(frame.toDrawing(new Point(line(left), line(bottom))), direction);
    size(line(Math.max(1, right - left)), line(Math.max(1, top - bottom)));
  }

  /** In decimals, so that the third line of a 0.1 grid is the 0.3 that a user writes. */
  private double line(double index) {
    return BigDecimal.valueOf(grid.cell()).multiply(BigDecimal.valueOf(index)).doubleValue();
  }

  @Override
  public void checkExtent() {
    if (!sized && gridStatement != null) {
      context
          .issues()
          .add(
              Code.BAD_GROUND,
              gridStatement,
              "A grid without a size covers the boundary, and this site has none. Add a boundary, or give the grid a size: grid 100 x 80 cell 5");
    }
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public Optional<Boundary> boundary() {
    return Optional.ofNullable(boundary);
  }

  @Override
  public Optional<Region> edge() {
    Region plot = Region.of(new Footprint(0, 0, grid.width(), grid.height()));
    return Optional.of(
        boundary == null
            ? plot
            : plot.covers(boundary.region())
                ? boundary.region()
                : boundary.region().intersection(plot));
  }

  @Override
  public Optional<Predicate<Placement>> outside() {
    return Optional.empty();
  }

  @Override
  public void addZone(Symbol zone, Region region) {
    zones.add(zone, region);
    checkOnGrid(zone.statement(), region, "The zone " + Words.name(zone.name()));
  }

  /** Makes an outline a building's true shape, and gives the placement at which that is fixed. */
  public UnaryCost.Fixed addBuilding(int facility, Region outline) {
    Footprint at = Terrain.footprintOf(outline);
    outlines.put(at, outline);
    return new UnaryCost.Fixed(facility, at);
  }

  /** The size of a placement, which is not rotatable. */
  public static Size sizeOf(Placement at) {
    return new Size(footprint(at).width(), footprint(at).height(), false);
  }

  /** A building's true shape, if this is where one with an outline is fixed. */
  public Optional<Region> outline(Placement at) {
    return outlines.isEmpty() ? Optional.empty() : Optional.ofNullable(outlines.get(footprint(at)));
  }

  /** The ground that a facility takes. */
  public Region shape(Placement at) {
    return outline(at).orElseGet(() -> Region.of(footprint(at)));
  }

  /** Whether a facility lies wholly within a region, by its true shape. */
  public boolean within(Placement at, Region region) {
    return within(outlines, at, region);
  }

  private static boolean within(Map<Footprint, Region> outlines, Placement at, Region region) {
    Region outline = outlines.isEmpty() ? null : outlines.get(footprint(at));
    return outline == null ? region.covers(footprint(at)) : region.covers(outline);
  }

  private static boolean overlaps(Map<Footprint, Region> outlines, Placement at, Region region) {
    Region outline = outlines.isEmpty() ? null : outlines.get(footprint(at));
    return outline == null ? region.overlaps(footprint(at)) : region.overlaps(outline);
  }

  @Override
  public double distance(Placement at, Region region, boolean toLine) {
    Region outline = outline(at).orElse(null);
    if (outline == null) {
      return toLine ? region.distanceToLine(footprint(at)) : region.distance(footprint(at));
    }
    return toLine ? region.distanceToLine(outline) : region.distance(outline);
  }

  @Override
  public List<Kind> placeKinds() {
    return List.of(Kind.ZONE);
  }

  private void checkOnGrid(Statement statement, Region region, String what) {

    if (context.issues().meaningless()) {
      return;
    }
    Point corner = new Point(grid.width(), grid.height());
    double outside =
        region.minus(Region.of(List.of(new Point(0, 0), corner))).area() / region.area();
    boolean wholly = outside > 1 - 1e-9;
    // A grid that covers the boundary is not meant to cover the neighbours' trees as well.
    if (wholly || (outside > 1e-6 && !coversBoundary)) {
      context
          .issues()
          .add(
              Code.OUTSIDE_GRID,
              context.head(statement),
              (what
                      + " lies "
                      + (wholly ? "wholly" : "partly")
                      + " outside the grid, which runs from ")
                  + (words(new Point(0, 0))
                      + " to "
                      + words(corner)
                      + ". Nothing can stand "
                      + (wholly ? "there" : "on that part"))
                  + (coversBoundary
                      ? ". Check its coordinates."
                      : ". Shift its coordinates, or let the grid cover the boundary: grid cell "
                          + Words.number(grid.cell())));
    }
  }

  /** A point of the grid, in the drawing's coordinates. */
  public String words(Point point) {
    Point drawn = frame.toDrawing(point);
    return Words.point(
        turned()
            ? new Point(Math.rint(drawn.x() * 1e3) / 1e3, Math.rint(drawn.y() * 1e3) / 1e3)
            : drawn);
  }

  private boolean turned() {
    return frame.angle() != 0;
  }

  /** The nearest placement whose corner is on the grid's lines. */
  public Placement onLines(Placement placement) {
    Footprint at = footprint(placement);
    return new Footprint(
        line(Math.rint(at.x() / grid.cell())),
        line(Math.rint(at.y() / grid.cell())),
        at.width(),
        at.height());
  }

  /** No disc wider than this fits onto the site. */
  public double widest() {
    return Math.min(grid.width(), grid.height());
  }

  /** {@code 100 x 80}. */
  public String size() {
    return Words.number(grid.width()) + " x " + Words.number(grid.height());
  }

  /** The x or y of a facility's centre, in the drawing's coordinates. */
  public PlacementValue centre(boolean x) {
    Frame axes = frame;
    ToDoubleFunction<Point> drawn =
        point -> x ? axes.toDrawing(point).x() : axes.toDrawing(point).y();
    DoubleSummaryStatistics corners =
        Stream.of(
                new Point(0, 0),
                new Point(grid.width(), 0),
                new Point(0, grid.height()),
                new Point(grid.width(), grid.height()))
            .mapToDouble(drawn)
            .summaryStatistics();
    return PlacementValue.of(
        at -> drawn.applyAsDouble(new Point(footprint(at).centreX(), footprint(at).centreY())),
        new Range(corners.getMin(), corners.getMax()));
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
    return Optional.of(at(context.point(placing.getPosition()), declared, placing.isRotated()));
  }

  @Override
  public Optional<Placement> at(Point point, @Nullable Size size) {
    return Optional.of(at(point, size, false));
  }

  private Placement at(Point point, @Nullable Size declared, boolean rotated) {
    Point corner = frame.toGrid(point);
    Size size = declared == null ? standInSize() : declared;
    double width = rotated ? size.height() : size.width();
    double height = rotated ? size.width() : size.height();
    return new Footprint(onLine(corner.x()), onLine(corner.y()), width, height);
  }

  /** A length that is a grid line's but for the rounding of the turn. */
  private double onLine(double length) {
    double line = line(Math.rint(length / grid.cell()));
    // No corner of a turned grid can be written exactly, so two decimals must do.
    double slack =
        turned() ? Math.min(0.0075, grid.cell() / 20) : frame.equals(Frame.IDENTITY) ? 0 : 1e-6;
    return Math.abs(line - length) < slack ? line : length;
  }

  @Override
  public Optional<Places> places(List<Symbol> symbols) {
    Map<Footprint, Region> shapes = outlines;
    return zones
        .union(symbols)
        .map(
            region ->
                new Places(
                    at -> within(shapes, at, region), at -> overlaps(shapes, at, region), region));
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
    if (Measure.OVERLAP.between(one, other) <= Polygons.TOLERANCE) {
      return false;
    }
    return outline(one)
        .map(shape -> overlaps(outlines, other, shape))
        .or(() -> outline(other).map(shape -> overlaps(outlines, one, shape)))
        .orElse(true);
  }

  private Footprint box(Placement at) {
    return outline(at).map(Region::bounds).orElse(footprint(at));
  }

  /** Whether a placement lies within the grid's edge. */
  public boolean covers(Placement placement) {
    Footprint at = box(placement);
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
    // That says nothing of a building's centroid or its doors, and a walk may wind far.
    boolean plain = cost instanceof Measure;
    Range apart =
        new Range(
            plain && outlines.isEmpty() ? nearest : 0,
            (grid.width() + grid.height())
                * (plain ? 1 : LONGEST_WALK)
                * ScaledMeasure.factor(cost));
    return new PlacementValue(cost, apart, new Range(0, 0));
  }

  @Override
  public List<Feature> features(Set<Symbol> blocked) {
    return zones.features(blocked);
  }

  @Override
  public String words(Placement placement) {
    Footprint box = box(placement);
    return words(new Point(box.x(), box.y()));
  }

  @Override
  public String summary(List<Placement> placements) {
    return ("It may stand in "
            + Words.grouped(placements.size())
            + " positions, with its corner at")
        + (" x = " + range(placements, Point::x) + " and y = " + range(placements, Point::y) + ".");
  }

  private String range(List<Placement> placements, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics all =
        placements.stream()
            .map(GridSpace::footprint)
            .map(at -> frame.toDrawing(new Point(at.x(), at.y())))
            .mapToDouble(axis)
            .summaryStatistics();
    return Words.rounded(all.getMin())
        + (all.getMax() > all.getMin() ? " to " + Words.rounded(all.getMax()) : "");
  }
}
