package org.laydown.solver.ground.walk;

import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/** The directions from a point that lie anticlockwise from one unit vector to another. */
record Wedge(double fromX, double fromY, double toX, double toY, double sweep) {
  /** Directions that differ by fewer radians than this are the same. */
  static final double SLACK = 1e-6;

  static final double FULL_TURN = 2 * Math.PI;
  static final Wedge ALL = of(0, FULL_TURN);

  static Wedge of(double start, double sweep) {
    double end = start + sweep;
    return new Wedge(
        StrictMath.cos(start),
        StrictMath.sin(start),
        StrictMath.cos(end),
        StrictMath.sin(end),
        sweep);
  }

  /** The open directions at a corner where a solid's outline turns left. */
  static Wedge outside(Segment in, Segment out) {
    double fromX = -in.dx() / in.length();
    double fromY = -in.dy() / in.length();
    double toX = out.dx() / out.length();
    double toY = out.dy() / out.length();
    double sweep = turn(StrictMath.atan2(fromY, fromX), StrictMath.atan2(toY, toX));
    return new Wedge(fromX, fromY, toX, toY, sweep);
  }

  /** The angle anticlockwise from one bearing to another. */
  static double turn(double from, double to) {
    double turn = (to - from) % FULL_TURN;
    return turn < 0 ? turn + FULL_TURN : turn;
  }

  /** Whether a vector lies in it, or along one of its sides. */
  boolean holds(double dx, double dy) {
    double slack = slack(dx, dy);
    boolean pastStart = fromX * dy - fromY * dx >= -slack;
    boolean beforeEnd = toX * dy - toY * dx <= slack;
    if (sweep > Math.PI - SLACK) {
      return pastStart || beforeEnd;
    }
    return pastStart && beforeEnd && (fromX + toX) * dx + (fromY + toY) * dy >= -slack;
  }

  /** For a wedge of half a turn or more: whether the whole line along a vector stays in it. */
  boolean tangent(double dx, double dy) {
    double slack = slack(dx, dy);
    double start = fromX * dy - fromY * dx;
    double end = toX * dy - toY * dx;
    return start * end >= 0 || Math.abs(start) <= slack || Math.abs(end) <= slack;
  }

  private static double slack(double dx, double dy) {
    return Polygons.TOLERANCE + SLACK * (Math.abs(dx) + Math.abs(dy));
  }
}
