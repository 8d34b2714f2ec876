package org.laydown.dsl.input.drawings.outlines;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.Shape.Kind;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What the figures of one layer enclose.
 *
 * @param polygons valid and anticlockwise; hatches first, then closed lines, then loose ones
 * @param islands closed lines that only draw the edge of another outline's hole
 * @param crossings a vertex of each closed line that crosses itself
 * @param openLines how many lines do not close by themselves
 * @param empty how many hatches or polygons enclose nothing
 */
public record Outlines(
    List<Polygon> polygons,
    List<Polygon> islands,
    List<Gap> gaps,
    List<Coordinate> crossings,
    int openLines,
    int empty) {
  public static final Outlines NONE =
      new Outlines(List.of(), List.of(), List.of(), List.of(), 0, 0);

  /**
   * Works them out.
   *
   * @param tolerance the widest gap that closes, after scaling
   * @throws TooIntricateException if that would pass a limit
   */
  public static Outlines of(List<Figure> figures, double scale, double tolerance) {
    Effort effort = new Effort();
    Rings rings = new Rings(scale, tolerance, effort);
    List<Polygon> areas = new ArrayList<>();
    List<Polygon> closed = new ArrayList<>();
    List<Coordinate[]> open = new ArrayList<>();
    int empty = 0;
    for (Figure figure : figures) {
      Kind kind = figure.shape().kind();
      if (kind == Kind.LINE) {
        Coordinate[] path = rings.trace(figure).get(0);
        List<Polygon> enclosed = rings.closes(path) ? rings.enclosed(path) : List.of();
        closed.addAll(enclosed);
        if (enclosed.isEmpty() && path.length > 1) {
          open.add(path);
        }
      } else if (kind != Kind.ANNOTATION) {
        int depths = kind == Kind.SOLID_AREA ? 1 : kind == Kind.OUTER_AREA ? 2 : Integer.MAX_VALUE;
        empty += areas.addAll(rings.nested(rings.trace(figure), depths)) ? 0 : 1;
      }
    }
    List<Gap> gaps = open.isEmpty() ? List.of() : joinLooseLines(open, closed, tolerance, effort);

    Twins shells = new Twins(tolerance, effort);
    Twins holes = new Twins(tolerance, effort);
    List<Polygon> polygons = new ArrayList<>();
    List<Polygon> islands = new ArrayList<>();
    int seen = 0;
    for (Polygon polygon : concat(areas, closed)) {
      boolean area = seen++ < areas.size();
      if (!shells.contains(polygon.getExteriorRing())) {
        shells.add(polygon.getExteriorRing());
        boolean island = !area && holes.contains(polygon.getExteriorRing());
        (island ? islands : polygons).add(anticlockwise(polygon));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
          holes.add(polygon.getInteriorRingN(i));
        }
      }
    }
    return new Outlines(
        List.copyOf(polygons),
        List.copyOf(islands),
        gaps,
        List.copyOf(rings.crossings()),
        open.size(),
        empty);
  }

  /** Every line, open or closed, as finely as for outlines. Hatches and polygons have none. */
  public static List<LineString> lines(List<Figure> figures, double scale, double tolerance) {
    Rings rings = new Rings(scale, tolerance, new Effort());
    return figures.stream()
        .filter(figure -> figure.shape().kind() == Kind.LINE)
        .map(figure -> rings.trace(figure).get(0))
        .filter(path -> path.length > 1)
        .map(Rings.FACTORY::createLineString)
        .toList();
  }

  /**
   * Adds what open lines enclose to the closed ones, and gives the gaps. They may borrow an edge
   * from a closed line, as a lean-to does, but never divide it.
   */
  private static List<Gap> joinLooseLines(
      List<Coordinate[]> open, List<Polygon> closed, double tolerance, Effort effort) {
    if (open.size() > DrawingLimits.OPEN_LINES) {
      throw TooIntricateException.moreThan(DrawingLimits.OPEN_LINES, "open lines");
    }
    if (open.stream().mapToInt(line -> line.length).sum() > DrawingLimits.OPEN_VERTICES) {
      throw TooIntricateException.moreThan(DrawingLimits.OPEN_VERTICES, "vertices in open lines");
    }
    LooseLines lines = new LooseLines(open, tolerance, effort);
    List<Polygon> faces = lines.faces();
    List<Polygon> touched = touched(closed, open, tolerance, effort);
    closed.addAll(faces);
    if (!touched.isEmpty()) {
      List<Coordinate[]> edges =
          touched.stream().map(polygon -> polygon.getExteriorRing().getCoordinates()).toList();
      lines = new LooseLines(concat(open, edges), tolerance, effort);
      STRtree taken = new STRtree();
      concat(touched, faces).forEach(each -> taken.insert(each.getEnvelopeInternal(), each));
      for (Polygon face : lines.faces()) {
        Coordinate inside = face.getInteriorPoint().getCoordinate();
        List<?> near = taken.query(new Envelope(inside));
        if (near.stream().noneMatch(other -> effort.covers((Polygon) other, inside))) {
          closed.add(face);
        }
      }
    }
    return Gaps.between(lines.chains(), tolerance, effort);
  }

  /** The polygons on whose edge one of the lines ends. */
  private static List<Polygon> touched(
      List<Polygon> polygons, List<Coordinate[]> lines, double tolerance, Effort effort) {
    STRtree index =
        Segment.index(
            polygons.stream().map(polygon -> polygon.getExteriorRing().getCoordinates()).toList());
    TreeSet<Integer> touched = new TreeSet<>();
    for (Coordinate[] line : lines) {
      for (Coordinate end : List.of(line[0], line[line.length - 1])) {
        for (Object item : index.query(Segment.around(end, tolerance))) {
          effort.spend(1);
          Segment segment = (Segment) item;
          if (segment.nearest(end).distance(end) <= tolerance) {
            touched.add(segment.line());
          }
        }
      }
    }
    return touched.stream().map(polygons::get).toList();
  }

  private static Polygon anticlockwise(Polygon polygon) {
    return Orientation.isCCW(polygon.getExteriorRing().getCoordinateSequence())
        ? polygon
        : polygon.reverse();
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
