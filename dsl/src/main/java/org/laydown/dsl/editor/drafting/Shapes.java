package org.laydown.dsl.editor.drafting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The geometry of what is drawn by hand, and how it is written. */
public final class Shapes {
  /** A hand is no surer than a millimetre, and a survey's corner needs no more. */
  private static final int DECIMALS = 3;

  private Shapes() {}

  /** The rectangle along a frame's axes with two opposite corners, starting at the first. */
  public static List<Point> rectangle(Frame frame, Point one, Point other) {
    Point a = frame.toGrid(one);
    Point b = frame.toGrid(other);
    return List.of(
        one,
        frame.toDrawing(new Point(b.x(), a.y())),
        other,
        frame.toDrawing(new Point(a.x(), b.y())));
  }

  /** The outline of a strip along a line; empty if the line loops back on itself. */
  static Optional<List<Point>> strip(List<Point> line, double width) {
    Coordinate[] points =
        line.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
    BufferParameters square =
        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    Geometry strip =
        BufferOp.bufferOp(new GeometryFactory().createLineString(points), width / 2, square);
    return strip instanceof Polygon polygon
            && !polygon.isEmpty()
            && polygon.getNumInteriorRing() == 0
        ? Optional.of(corners(polygon))
        : Optional.empty();
  }

  static List<Point> corners(Polygon polygon) {
    LinearRing ring = polygon.getExteriorRing();
    return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
        .map(at -> new Point(at.x, at.y))
        .toList();
  }

  /** Whether two points span a rectangle, or more make a polygon that does not cross itself. */
  static boolean encloses(Frame frame, List<Point> corners) {
    try {
      return Region.of(corners.stream().map(Shapes::rounded).map(frame::toGrid).toList()).area()
          > 0;
    } catch (IllegalArgumentException crossed) {
      return false;
    }
  }

  static String written(List<Point> points) {
    return points.stream().map(Shapes::rounded).map(Words::point).collect(Collectors.joining(" "));
  }

  static String written(double number) {
    return Words.coordinate(rounded(number));
  }

  private static Point rounded(Point point) {
    return new Point(rounded(point.x()), rounded(point.y()));
  }

  private static double rounded(double number) {
    return BigDecimal.valueOf(number).setScale(DECIMALS, RoundingMode.HALF_EVEN).doubleValue();
  }
}
