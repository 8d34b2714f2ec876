package org.laydown.solver.geometry;

import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;

/**
 * The ways in which one rectangle can lie relative to another: its corner is from {@code left} to
 * {@code right} along x of the other's corner, and from {@code bottom} to {@code top} along y.
 */
public record Offsets(double left, double right, double bottom, double top) {
  /** Whether a cost is a limit on a length, which {@link #mayMeet} can judge. */
  public static boolean isLimit(PairCost cost) {
    return (cost instanceof PairCost.Below below && below.measure() instanceof Measure)
        || (cost instanceof PairCost.Above above && above.measure() instanceof Measure);
  }

  /**
   * Whether a limit is met at some offset. Every measure only grows, or only shrinks, as two
   * centres part along an axis. So it is enough to try the nearest offset and the farthest.
   *
   * @param from gives the first rectangle's size; its position does not count
   * @param to gives the second one's
   */
  public boolean mayMeet(PairCost limit, Footprint from, Footprint to) {
    double x = (from.width() - to.width()) / 2;
    double y = (from.height() - to.height()) / 2;
    return meets(limit, from, to, nearest(x, left, right), nearest(y, bottom, top))
        || meets(limit, from, to, farthest(x, left, right), farthest(y, bottom, top));
  }

  /** Whether a cost is 0 at one offset. */
  public static boolean meets(PairCost cost, Footprint from, Footprint to, double x, double y) {
    return cost.between(
            new Footprint(0, 0, from.width(), from.height()),
            new Footprint(x, y, to.width(), to.height()))
        == 0;
  }

  /** The same offsets, as the other rectangle sees them. */
  public Offsets reversed() {
    return new Offsets(-right, -left, -top, -bottom);
  }

  private static double nearest(double centred, double least, double most) {
    return Math.max(least, Math.min(most, centred));
  }

  private static double farthest(double centred, double least, double most) {
    return centred - least > most - centred ? least : most;
  }
}
