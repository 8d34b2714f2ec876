package org.laydown.solver.tradeoff;

import java.util.List;
import java.util.random.RandomGenerator;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/** A weight on each aim. They are powers of two, so that whole costs stay whole and few differ. */
record Weighting(double rest, double traded) {
  static final Weighting EVEN = new Weighting(1, 1);
  static final Weighting REST = new Weighting(1, 0);
  static final Weighting TRADED = new Weighting(0, 1);

  /** Weightings lie within this many doublings of the one that suits the front as a whole. */
  private static final int SPREAD = 5;

  private static final int MOST_DOUBLINGS = 60;

  /** A direction in which to push a front, with each aim measured by its range. */
  static <T> Weighting any(List<Point<T>> front, RandomGenerator random) {
    if (front.isEmpty()) {
      return EVEN;
    }
    if (random.nextInt(front.size() < 4 ? 2 : 12) == 0) {
      return List.of(REST, EVEN, TRADED).get(random.nextInt(3));
    }
    Point<T> first = front.get(0);
    Point<T> last = front.get(front.size() - 1);
    double slope =
        Gap.unit(last.rest() - first.rest(), first.rest())
            / Gap.unit(first.traded() - last.traded(), first.traded());
    double turn = log2(StrictMath.tan(random.nextDouble() * Math.PI / 2));
    double doublings = within(log2(slope) + within(turn, SPREAD), MOST_DOUBLINGS);
    int power = (int) Math.round(doublings);
    return new Weighting(Math.scalb(1.0, Math.max(0, -power)), Math.scalb(1.0, Math.max(0, power)));
  }

  private static double log2(double value) {
    return StrictMath.log(value) / StrictMath.log(2);
  }

  private static double within(double value, int limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
