package org.laydown.solver.api;

import java.util.Objects;

/**
 * How a grid's own axes lie in the drawing's coordinates: a shift and a turn. All of a grid problem
 * is in the grid's axes, so this is the one transform between it and what a user reads and writes.
 */
public final class Frame {
  /** The frame in which the two are the same. */
  public static final Frame IDENTITY = new Frame(new Point(0, 0), 1, 0);

  /** A result this close to a number of five decimals is that number, with rounding errors. */
  private static final double NOISE = 1e-8;

  private final Point origin;
  private final double cos;
  private final double sin;

  private Frame(Point origin, double cos, double sin) {
    // Adding 0 turns -0 into 0, so that equal frames compare as equal.
    this.origin = new Point(origin.x() + 0.0, origin.y() + 0.0);
    this.cos = cos + 0.0;
    this.sin = sin + 0.0;
  }

  /**
   * The frame whose (0, 0) lies at a point of the drawing.
   *
   * @param direction a vector of any length along the grid's x axis, such as (1, 0) for no turn
   * @throws IllegalArgumentException if the direction has no length
   */
  public static Frame of(Point origin, Point direction) {
    double length = Math.hypot(direction.x(), direction.y());
    if (!(length > 0) || Double.isInfinite(length)) {
      throw new IllegalArgumentException(
          direction + " is no direction. Give a vector along the grid, such as (1, 0).");
    }
    return new Frame(origin, direction.x() / length, direction.y() / length);
  }

  /** A point of the grid in the drawing's coordinates. */
  public Point toDrawing(Point point) {
    return equals(IDENTITY)
        ? point
        : new Point(
            tidy(origin.x() + (cos * point.x() - sin * point.y())),
            tidy(origin.y() + (sin * point.x() + cos * point.y())));
  }

  /** A point of the drawing in the grid's axes. */
  public Point toGrid(Point point) {
    double x = point.x() - origin.x();
    double y = point.y() - origin.y();
    return equals(IDENTITY) ? point : new Point(tidy(cos * x + sin * y), tidy(cos * y - sin * x));
  }

  /** The degrees anticlockwise from the drawing's x axis to the grid's, from -180 to 180. */
  public double angle() {
    return Math.toDegrees(Math.atan2(sin, cos));
  }

  private static double tidy(double value) {
    double round = Math.rint(value * 1e5) / 1e5;
    return Math.abs(value - round) <= NOISE ? round + 0.0 : value;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Frame frame
        && origin.equals(frame.origin)
        && cos == frame.cos
        && sin == frame.sin;
  }

  @Override
  public int hashCode() {
    return Objects.hash(origin, cos, sin);
  }

  @Override
  public String toString() {
    return "Frame at " + origin + ", turned " + angle();
  }
}
