package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** What a plan needs to know of true outlines, worked out by JTS. */
public final class TrueShapes {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final int QUARTER_STEPS = 12;
  private static final int RASTER = 32;

  private TrueShapes() {}

  /** All points within a distance of a polygon. */
  public static Figure.Polygon buffer(Figure.Polygon polygon, double distance) {
    return polygon(area(polygon).buffer(distance, QUARTER_STEPS));
  }

  /** The ground that a disc sweeps along some routes. */
  public static Figure.Polygon swept(List<List<Point>> routes, double width) {
    List<Geometry> bands = new ArrayList<>();
    for (List<Point> route : routes) {
      Coordinate[] points = coordinates(route.stream());
      bands.add(
          (points.length == 1 ? JTS.createPoint(points[0]) : JTS.createLineString(points))
              .buffer(width / 2, QUARTER_STEPS / 2));
    }
    return polygon(OverlayNGRobust.union(bands, JTS));
  }

  /** The shortest line from one polygon to another. It has no length if they meet. */
  public static Figure.Line shortestLine(Figure.Polygon from, Figure.Polygon to) {
    return new Figure.Line(points(DistanceOp.nearestPoints(area(from), area(to))));
  }

  /** The shortest line from a polygon, or a point, to the edges of another polygon. */
  public static Figure.Line shortestLineToEdge(List<Point> from, Figure.Polygon to) {
    Geometry start =
        from.size() == 1
            ? JTS.createPoint(coordinates(from.stream())[0])
            : area(new Figure.Polygon(List.of(from)));
    return new Figure.Line(points(DistanceOp.nearestPoints(start, area(to).getBoundary())));
  }

  /** The part of a polygon that lies in a box. */
  public static Figure.Polygon clipped(Figure.Polygon polygon, Box window) {
    return polygon(
        OverlayNGRobust.overlay(area(polygon), geometry(window), OverlayNG.INTERSECTION));
  }

  /** The parts of a polygon's edges that lie in a box. */
  public static List<Figure.Line> edgesWithin(Figure.Polygon polygon, Box window) {
    LineMerger merger = new LineMerger();
    merger.add(
        OverlayNGRobust.overlay(
            area(polygon).getBoundary(), geometry(window), OverlayNG.INTERSECTION));
    List<Figure.Line> lines = new ArrayList<>();
    for (Object line : merger.getMergedLineStrings()) {
      lines.add(new Figure.Line(points(((Geometry) line).getCoordinates())));
    }
    return lines;
  }

  /** Tells whether a box meets a polygon. */
  public static Predicate<Box> meets(Figure.Polygon polygon) {
    PreparedGeometry area = PreparedGeometryFactory.prepare(area(polygon));
    return box -> area.intersects(geometry(box));
  }

  /** About the largest upright box inside a polygon, with a preference for one that is not thin. */
  public static Box largestBoxInside(Figure.Polygon polygon) {
    Geometry area = area(polygon);
    PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
    Box bounds = polygon.bounds();
    double width = bounds.width() / RASTER;
    double height = bounds.height() / RASTER;
    Box best = Box.around(points(area.getInteriorPoint().getCoordinates()).get(0), 0, 0);
    // For each column, how many cells are inside without a break, from this row down.
    int[] depth = new int[RASTER];
    for (int row = 0; row < RASTER; row++) {
      for (int column = 0; column < RASTER; column++) {
        Box cell = new Box(bounds.x() + column * width, bounds.y() + row * height, width, height);
        depth[column] =
            prepared.covers(geometry(cell.grown(-Math.min(width, height) / 100)))
                ? depth[column] + 1
                : 0;
        int rows = depth[column];
        for (int first = column; first >= 0 && rows > 0; first--) {
          rows = Math.min(rows, depth[first]);
          Box box =
              new Box(
                  bounds.x() + first * width,
                  cell.top() - rows * height,
                  (column - first + 1) * width,
                  rows * height);
          best = roominess(box) > roominess(best) ? box : best;
        }
      }
    }
    return best;
  }

  private static double roominess(Box box) {
    return box.width() * box.height() * Math.sqrt(Math.min(box.width(), box.height()));
  }

  private static Geometry geometry(Box box) {
    return JTS.toGeometry(new Envelope(box.x(), box.right(), box.y(), box.top()));
  }

  /** The area inside an odd number of the rings. */
  private static Geometry area(Figure.Polygon polygon) {
    Geometry area = JTS.createPolygon();
    for (List<Point> ring : polygon.rings()) {
      Geometry inside =
          JTS.createPolygon(coordinates(Stream.concat(ring.stream(), Stream.of(ring.get(0)))));
      area =
          area.isEmpty() ? inside : OverlayNGRobust.overlay(area, inside, OverlayNG.SYMDIFFERENCE);
    }
    return area;
  }

  private static Figure.Polygon polygon(Geometry area) {
    List<List<Point>> rings = new ArrayList<>();
    area.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LinearRing ring && !ring.isEmpty()) {
                rings.add(points(ring.getCoordinates()).subList(1, ring.getNumPoints()));
              }
            });
    return new Figure.Polygon(rings);
  }

  private static Coordinate[] coordinates(Stream<Point> points) {
    return points.map(point -> new Coordinate(point.x(), point.y())).toArray(Coordinate[]::new);
  }

  private static List<Point> points(Coordinate[] coordinates) {
    return Stream.of(coordinates).map(at -> new Point(at.x, at.y)).toList();
  }
}
