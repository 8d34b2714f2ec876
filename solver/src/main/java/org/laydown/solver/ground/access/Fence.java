package org.laydown.solver.ground.access;

import org.laydown.solver.api.Footprint;
import org.laydown.solver.geometry.Segment;

/**
 * A line that the disc's centre cannot cross: from a point of one thing, through the middle of a
 * gap that is too narrow, to a point of the other thing.
 */
record Fence(double x0, double y0, Segment gap, double x1, double y1) {
  /** The fence between the centres of two rectangles. */
  static Fence between(Footprint a, Footprint b) {
    // Along an axis on which the two overlap, the gap lies in the middle of the overlap.
    double lowX = Math.max(a.x(), b.x());
    double highX = Math.min(a.right(), b.right());
    double lowY = Math.max(a.y(), b.y());
    double highY = Math.min(a.top(), b.top());
    Segment toA = Segment.toBox((lowX + highX) / 2, (lowY + highY) / 2, a);
    Segment toB = Segment.toBox(toA.x0(), toA.y0(), b);
    Segment gap = new Segment(toA.x1(), toA.y1(), toB.x1(), toB.y1());
    return new Fence(a.centreX(), a.centreY(), gap, b.centreX(), b.centreY());
  }

  Segment first() {
    return new Segment(x0, y0, (gap.x0() + gap.x1()) / 2, (gap.y0() + gap.y1()) / 2);
  }

  Segment second() {
    return new Segment((gap.x0() + gap.x1()) / 2, (gap.y0() + gap.y1()) / 2, x1, y1);
  }

  /** Whether a ray from a point towards larger x crosses it an odd number of times. */
  boolean passesRightOf(double x, double y) {
    return first().passesRightOf(x, y) != second().passesRightOf(x, y);
  }
}
