package org.laydown.report.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Point;

/** An upright rectangle; (x, y) is its lower-left corner. */
public record Box(double x, double y, double width, double height) {
  public static Box around(Point centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  /** The smallest box that holds the points; a point at the origin if there are none. */
  public static Box of(List<Point> points) {
    Box box = around(points.isEmpty() ? new Point(0, 0) : points.get(0), 0, 0);
    for (Point point : points) {
      box = box.union(around(point, 0, 0));
    }
    return box;
  }

  public double right() {
    return x + width;
  }

  public double top() {
    return y + height;
  }

  public Point centre() {
    return new Point(x + width / 2, y + height / 2);
  }

  /** The corners, anticlockwise from the lower left. */
  public List<Point> corners() {
    return List.of(
        new Point(x, y), new Point(right(), y), new Point(right(), top()), new Point(x, top()));
  }

  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Box union(Box other) {
    double left = Math.min(x, other.x);
    double bottom = Math.min(y, other.y);
    return new Box(
        left,
        bottom,
        Math.max(right(), other.right()) - left,
        Math.max(top(), other.top()) - bottom);
  }

  public boolean contains(Point point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= top();
  }

  /** Whether the two share area; touching does not count. */
  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.top() && other.y < top();
  }

  /** Where the way from the centre to a point leaves this box; the point itself if it is inside. */
  public Point exitTowards(Point target) {
    Point centre = centre();
    double dx = Math.abs(target.x() - centre.x());
    double dy = Math.abs(target.y() - centre.y());
    double across = dx == 0 ? 1 : width / 2 / dx;
    double along = dy == 0 ? 1 : height / 2 / dy;
    return contains(target)
        ? target
        : PlaneGeometry.between(centre, target, Math.min(across, along));
  }

  /** The part of a segment that lies in this box, as x and y of both ends; null if none does. */
  public double @Nullable [] clip(double x1, double y1, double x2, double y2) {
    double dx = x2 - x1;
    double dy = y2 - y1;
    if (Math.max(x1, x2) < x
        || Math.min(x1, x2) > right()
        || Math.max(y1, y2) < y
        || Math.min(y1, y2) > top()) {
      return null;
    }
    double enter = 0;
    double leave = 1;
    if (dx != 0) {
      enter = Math.max(enter, ((dx > 0 ? x : right()) - x1) / dx);
      leave = Math.min(leave, ((dx > 0 ? right() : x) - x1) / dx);
    }
    if (dy != 0) {
      enter = Math.max(enter, ((dy > 0 ? y : top()) - y1) / dy);
      leave = Math.min(leave, ((dy > 0 ? top() : y) - y1) / dy);
    }
    return enter < leave
        ? new double[] {
          x1 + enter * dx, y1 + enter * dy, x2 - (1 - leave) * dx, y2 - (1 - leave) * dy
        }
        : null;
  }
}
