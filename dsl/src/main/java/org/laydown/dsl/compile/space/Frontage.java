package org.laydown.dsl.compile.space;

import java.util.List;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;

/** Whether a facility stands next to a zone or the boundary. */
public final class Frontage {
  /** Two lines this near each other touch. A drawing's are no more exact. */
  private static final double TOUCHING = 1e-4;

  private final List<List<Point>> outlines;

  public Frontage(Region region) {
    outlines = region.outlines();
  }

  /**
   * Whether a side of a rectangle lies along an edge, for at least half of the shorter of the two.
   */
  public boolean touches(Placement placement) {
    Footprint at = GridSpace.footprint(placement);
    for (List<Point> outline : outlines) {
      for (int i = 0; i < outline.size(); i++) {
        Point a = outline.get(i);
        Point b = outline.get((i + 1) % outline.size());
        if ((on(a.y(), b.y(), at.y(), at.top()) && along(a.x(), b.x(), at.x(), at.right()))
            || (on(a.x(), b.x(), at.x(), at.right()) && along(a.y(), b.y(), at.y(), at.top()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean on(double a, double b, double side, double otherSide) {
    return Math.abs(a - b) <= TOUCHING
        && Math.min(Math.abs(a - side), Math.abs(a - otherSide)) <= TOUCHING;
  }

  private static boolean along(double a, double b, double from, double to) {
    double shared = Math.min(Math.max(a, b), to) - Math.max(Math.min(a, b), from);
    return shared > TOUCHING && shared >= Math.min(Math.abs(a - b), to - from) / 2 - TOUCHING;
  }
}
