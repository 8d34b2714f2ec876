package org.laydown.dsl.input.drawings.outlines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** A set of rings, in which two that lie within the tolerance of each other all round are one. */
final class Twins {
  /** Chords of one degree lie within 4e-5 of the radius from their arc, wherever they begin. */
  private static final double CHORD_ERROR = 4e-5;

  private final double tolerance;
  private final Effort effort;

  /** By the lower left corner of their bounds, in squares of the tolerance's order of size. */
  private final Map<Cell, List<LineString>> rings = new HashMap<>();

  private record Cell(int order, long x, long y) {}

  Twins(double tolerance, Effort effort) {
    this.tolerance = tolerance;
    this.effort = effort;
  }

  void add(LineString ring) {
    Envelope bounds = ring.getEnvelopeInternal();
    Cell cell = cell(Math.getExponent(slack(bounds)), bounds.getMinX(), bounds.getMinY());
    rings.computeIfAbsent(cell, unused -> new ArrayList<>(1)).add(ring);
  }

  boolean contains(LineString ring) {
    Envelope bounds = ring.getEnvelopeInternal();
    double slack = slack(bounds);
    for (int order = Math.getExponent(0.99 * slack);
        order <= Math.getExponent(1.01 * slack);
        order++) {
      Cell low = cell(order, bounds.getMinX() - slack, bounds.getMinY() - slack);
      Cell high = cell(order, bounds.getMinX() + slack, bounds.getMinY() + slack);
      for (long x = low.x; x <= high.x; x++) {
        for (long y = low.y; y <= high.y; y++) {
          for (LineString other : rings.getOrDefault(new Cell(order, x, y), List.of())) {
            if (match(ring, other, slack)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  private double slack(Envelope bounds) {
    return Math.max(tolerance, CHORD_ERROR * bounds.getDiameter());
  }

  private static Cell cell(int order, double x, double y) {
    double side = Math.scalb(16.0, order);
    return new Cell(order, (long) Math.floor(x / side), (long) Math.floor(y / side));
  }

  private boolean match(LineString a, LineString b, double slack) {
    effort.spend(1);
    Envelope one = a.getEnvelopeInternal();
    Envelope other = b.getEnvelopeInternal();
    return Math.abs(one.getMaxX() - other.getMaxX()) <= slack
        && Math.abs(one.getMaxY() - other.getMaxY()) <= slack
        && (a.equalsExact(b, slack) || (follows(a, b, slack) && follows(b, a, slack)));
  }

  /** Whether every vertex of the one, and the middle of every edge, is near the other. */
  private boolean follows(LineString ring, LineString other, double slack) {
    effort.spend(ring.getNumPoints() + other.getNumPoints());
    STRtree index = Segment.index(List.<Coordinate[]>of(other.getCoordinates()));
    Coordinate[] points = ring.getCoordinates();
    for (int i = 1; i < points.length; i++) {
      Coordinate middle =
          new Coordinate((points[i - 1].x + points[i].x) / 2, (points[i - 1].y + points[i].y) / 2);
      if (!isNear(points[i], index, slack) || !isNear(middle, index, slack)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isNear(Coordinate point, STRtree index, double slack) {
    for (Object item : index.query(Segment.around(point, slack))) {
      if (((Segment) item).nearest(point).distance(point) <= slack) {
        return true;
      }
    }
    return false;
  }
}
