package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/** The little geometry that drawings need. */
public final class PlaneGeometry {
  private static final int CURVE_STEPS = 12;

  private PlaneGeometry() {}

  public static Point between(Point from, Point to, double fraction) {
    return new Point(
        from.x() + (to.x() - from.x()) * fraction, from.y() + (to.y() - from.y()) * fraction);
  }

  public static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** From a point to the nearest point of a segment. */
  public static double distance(Point point, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along =
        ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
    return distance(point, between(from, to, along > 0 ? Math.min(1, along) : 0));
  }

  /** The point that lies some way ahead of an origin and to the left, facing in a direction. */
  public static Point offset(Point origin, double degrees, double ahead, double left) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    if (degrees % 90 == 0) {
      cos = Math.rint(cos);
      sin = Math.rint(sin);
    }
    return new Point(origin.x() + ahead * cos - left * sin, origin.y() + ahead * sin + left * cos);
  }

  /**
   * The direction along a grid's axes, in degrees from its x axis, that points most nearly east.
   */
  public static double level(Frame frame) {
    return -90 * Math.rint(frame.angle() / 90) + 0.0;
  }

  /** The points of a line that is given as x and y in turn. */
  public static List<Point> points(double[] line) {
    return IntStream.range(0, line.length / 2)
        .mapToObj(i -> new Point(line[2 * i], line[2 * i + 1]))
        .toList();
  }

  /** The length of a line through points. */
  public static double length(List<Point> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += distance(points.get(i - 1), points.get(i));
    }
    return length;
  }

  /** A gentle arc, so that lines between points in one row do not hide each other. */
  public static List<Point> arc(Point from, Point to) {
    Point middle = between(from, to, 0.5);
    Point pull =
        new Point(middle.x() - 0.14 * (to.y() - from.y()), middle.y() + 0.14 * (to.x() - from.x()));
    List<Point> points = new ArrayList<>();
    for (int step = 0; step <= CURVE_STEPS; step++) {
      double t = step / (double) CURVE_STEPS;
      points.add(between(between(from, pull, t), between(pull, to, t), t));
    }
    return points;
  }

  /** A triangle of this length that points from one point to another, with its tip there. */
  public static Figure arrowhead(Point from, Point tip, double length) {
    double angle = Math.atan2(tip.y() - from.y(), tip.x() - from.x());
    return new Figure.Polygon(
        List.of(
            List.of(tip, polar(tip, angle + 0.45, -length), polar(tip, angle - 0.45, -length))));
  }

  /** All points within a gap of a box: a rectangle with round corners. */
  public static Figure.Polygon margin(Box box, double gap) {
    List<Point> ring = new ArrayList<>();
    List<Point> corners = box.corners();
    for (int corner = 0; corner < 4; corner++) {
      for (int step = 0; step <= CURVE_STEPS; step++) {
        double quarters = corner + 2 + step / (double) CURVE_STEPS;
        ring.add(polar(corners.get(corner), quarters * Math.PI / 2, gap));
      }
    }
    return new Figure.Polygon(List.of(ring));
  }

  /** Diagonal strokes that fill a polygon. They rise if the slope is 1, and fall if it is -1. */
  public static List<Figure> hatching(Figure.Polygon polygon, double spacing, int slope) {
    Box box = polygon.bounds();
    double span = box.width() + box.height();
    double lowest = slope > 0 ? box.y() - box.right() : box.y() + box.x();
    int count = (int) Math.min(400, span / spacing);
    List<Figure> strokes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double lift = lowest + span * (i + 0.5) / count;
      List<Double> xs = crossings(polygon.rings(), slope, lift);
      for (int k = 1; k < xs.size(); k += 2) {
        strokes.add(
            Figure.Line.of(
                xs.get(k - 1), slope * xs.get(k - 1) + lift, xs.get(k), slope * xs.get(k) + lift));
      }
    }
    return strokes;
  }

  /** The x, ascending, of each point where the line y = slope x + lift crosses the outlines. */
  public static List<Double> crossings(List<List<Point>> rings, double slope, double lift) {
    List<Double> xs = new ArrayList<>();
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point a = ring.get(i);
        Point b = ring.get((i + 1) % ring.size());
        double overA = a.y() - slope * a.x() - lift;
        double overB = b.y() - slope * b.x() - lift;
        if ((overA > 0) != (overB > 0)) {
          xs.add(between(a, b, overA / (overA - overB)).x());
        }
      }
    }
    Collections.sort(xs);
    return xs;
  }

  /** The least of 1, 2 or 5 times a power of ten that is not below a length. */
  public static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double digit = least / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private static Point polar(Point origin, double angle, double length) {
    return new Point(origin.x() + length * Math.cos(angle), origin.y() + length * Math.sin(angle));
  }
}
