package org.laydown.dsl.input.drawings.shapes;

/**
 * Straight and circular segments.
 *
 * @param xyz three numbers for each vertex
 * @param bulges for each vertex, the tangent of a quarter of the angle by which the segment after
 *     it turns left; empty if all are straight
 */
public record Polyline(double[] xyz, double[] bulges, boolean closed) implements Curve {
  private static final double[] STRAIGHT = {};
  private static final double LEAST_BULGE = 1e-9;

  public static Polyline straight(boolean closed, double... xyz) {
    return new Polyline(xyz, STRAIGHT, closed);
  }

  boolean isStraight() {
    for (double bulge : bulges) {
      if (bulge != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void trace(Pen pen) {
    int count = xyz.length / 3;
    pen.to(xyz[0], xyz[1], xyz[2]);
    for (int i = 0; i < (closed ? count : count - 1); i++) {
      int next = 3 * ((i + 1) % count);
      if (i < bulges.length && !(Math.abs(bulges[i]) < LEAST_BULGE)) {
        bend(pen, 3 * i, next, 2 * Math.atan(bulges[i]));
      }
      pen.to(xyz[next], xyz[next + 1], xyz[next + 2]);
    }
  }

  /**
   * Works from the chord, because the centre of a nearly straight arc is too far off to be exact.
   */
  private void bend(Pen pen, int from, int to, double halfAngle) {
    double dx = xyz[to] - xyz[from];
    double dy = xyz[to + 1] - xyz[from + 1];
    if (dx == 0 && dy == 0) {
      return;
    }
    double sin = Math.sin(halfAngle);
    int chords = pen.chords(Math.toDegrees(2 * halfAngle), Math.hypot(dx, dy) / Math.abs(2 * sin));
    for (int i = 1; i < chords; i++) {
      double part = halfAngle * i / chords;
      double along = Math.sin(part) / sin * Math.cos(part - halfAngle);
      double left = Math.sin(part) / sin * Math.sin(part - halfAngle);
      pen.to(
          xyz[from] + along * dx - left * dy,
          xyz[from + 1] + along * dy + left * dx,
          xyz[from + 2]);
    }
  }
}
