package org.laydown.solver.ground.access;

import org.laydown.solver.api.Footprint;
import org.laydown.solver.geometry.Segment;

/**
 * A line that the disc's centre cannot cross: from a point of one thing, through the middle (x, y)
 * of a gap that is too narrow, to a point of the other thing.
 */
record Fence(double x0, double y0, double x, double y, double x1, double y1, Segment gap) {
  static Fence of(double x0, double y0, Segment gap, double x1, double y1) {
    return new Fence(x0, y0, (gap.x0() + gap.x1()) / 2, (gap.y0() + gap.y1()) / 2, x1, y1, gap);
  }

  /** The fence between the centres of two rectangles. */
  static Fence between(Footprint a, Footprint b) {
    // Along an axis on which the two overlap, the gap lies in the middle of the overlap.
    double x = (Math.max(a.x(), b.x()) + Math.min(a.right(), b.right())) / 2;
    double y = (Math.max(a.y(), b.y()) + Math.min(a.top(), b.top())) / 2;
    Segment toA = Segment.toBox(x, y, a);
    Segment toB = Segment.toBox(x, y, b);
    Segment gap = new Segment(toA.x1(), toA.y1(), toB.x1(), toB.y1());
    return of(a.centreX(), a.centreY(), gap, b.centreX(), b.centreY());
  }

  Segment first() {
    return new Segment(x0, y0, x, y);
  }

  Segment second() {
    return new Segment(x, y, x1, y1);
  }

  /** Whether a ray from a point towards larger x crosses it an odd number of times. */
  boolean passesRightOf(double px, double py) {
    boolean above = y > py;
    return ((y0 > py) != above && Segment.passesRightOf(x0 - px, y0 - py, x - px, y - py))
        != ((y1 > py) != above && Segment.passesRightOf(x - px, y - py, x1 - px, y1 - py));
  }
}
