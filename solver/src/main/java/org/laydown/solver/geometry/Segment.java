package org.laydown.solver.geometry;

import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;

/** The straight line from (x0, y0) to (x1, y1). */
public record Segment(double x0, double y0, double x1, double y1) {
  public static Segment between(Point from, Point to) {
    return new Segment(from.x(), from.y(), to.x(), to.y());
  }

  /** The length of a vector. {@link Math#hypot} takes many times as long. */
  public static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  public double length() {
    return length(dx(), dy());
  }

  public double dx() {
    return x1 - x0;
  }

  public double dy() {
    return y1 - y0;
  }

  /** The point that lies a share of the way along. */
  public Point at(double share) {
    return new Point(x0 + share * dx(), y0 + share * dy());
  }

  /** How far a point lies to the left of the line, times this segment's length. */
  public double side(double x, double y) {
    return dx() * (y - y0) - dy() * (x - x0);
  }

  /** The share of the way along at which it comes nearest to a point. */
  public double nearestShare(double x, double y) {
    double squared = dx() * dx() + dy() * dy();
    double along = (x - x0) * dx() + (y - y0) * dy();
    return along <= 0 ? 0 : along >= squared ? 1 : along / squared;
  }

  public double distance(double x, double y) {
    double share = nearestShare(x, y);
    return length(x0 - x + share * dx(), y0 - y + share * dy());
  }

  /** Whether a ray from a point towards larger x crosses it. An end counts as lying below. */
  public boolean passesRightOf(double x, double y) {
    return (y0 > y) != (y1 > y) && passesRightOf(x0 - x, y0 - y, x1 - x, y1 - y);
  }

  /** Whether a line from one side of the x axis to the other crosses it right of the origin. */
  public static boolean passesRightOf(double fromX, double fromY, double toX, double toY) {
    return (fromX * toY > fromY * toX) == (toY > fromY);
  }

  /** The shortest line from this segment to another. It has no length if the two meet. */
  public Segment gapTo(Segment other) {
    Segment best = from(other.x0, other.y0);
    best = shorter(best, from(other.x1, other.y1));
    best = shorter(best, other.from(x0, y0).reversed());
    best = shorter(best, other.from(x1, y1).reversed());
    double start = other.side(x0, y0);
    double end = other.side(x1, y1);
    if (start * end < 0 && side(other.x0, other.y0) * side(other.x1, other.y1) < 0) {
      // Along one line the signs are only rounding, so the point itself is checked.
      Point crossing = at(start / (start - end));
      if (other.distance(crossing.x(), crossing.y()) < best.length()) {
        return between(crossing, crossing);
      }
    }
    return best;
  }

  /** The shortest line from this segment to a rectangle's area. */
  public Segment gapTo(Footprint box) {
    double enter = 0;
    double leave = 1;
    for (int axis = 0; axis < 2; axis++) {
      double step = axis == 0 ? dx() : dy();
      double low = axis == 0 ? box.x() - x0 : box.y() - y0;
      double high = axis == 0 ? box.right() - x0 : box.top() - y0;
      if (step != 0) {
        enter = Math.max(enter, (step > 0 ? low : high) / step);
        leave = Math.min(leave, (step > 0 ? high : low) / step);
      } else if (low > 0 || high < 0) {
        leave = -1;
      }
    }
    if (enter <= leave) {
      Point inside = at((enter + leave) / 2);
      return between(inside, inside);
    }
    Segment best = shorter(toBox(x0, y0, box), toBox(x1, y1, box));
    best = shorter(best, shorter(from(box.x(), box.y()), from(box.right(), box.y())));
    return shorter(best, shorter(from(box.x(), box.top()), from(box.right(), box.top())));
  }

  /** The shortest line from a point to a rectangle's area. */
  public static Segment toBox(double x, double y, Footprint box) {
    double nearX = x < box.x() ? box.x() : x > box.right() ? box.right() : x;
    double nearY = y < box.y() ? box.y() : y > box.top() ? box.top() : y;
    return new Segment(x, y, nearX, nearY);
  }

  public Segment reversed() {
    return new Segment(x1, y1, x0, y0);
  }

  private Segment from(double x, double y) {
    double share = nearestShare(x, y);
    return new Segment(x0 + share * dx(), y0 + share * dy(), x, y);
  }

  private static Segment shorter(Segment a, Segment b) {
    return b.dx() * b.dx() + b.dy() * b.dy() < a.dx() * a.dx() + a.dy() * a.dy() ? b : a;
  }
}
