package org.laydown.solver.tradeoff;

import java.util.List;
import java.util.random.RandomGenerator;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * A place on the front to search at, as a function to minimise: the augmented Chebyshev distance
 * from the corner between two neighbours. Unlike a weighted sum, it also leads to points in a dent
 * of the front.
 *
 * @param rest the corner's rest
 * @param restUnit how much of the rest counts as 1
 * @param blend the weight of the aims' sum, beside that of the worse of them
 * @param start the place in the front of a point to start from
 */
record Gap(
    double rest, double traded, double restUnit, double tradedUnit, double blend, int start) {
  /** At an end, the other aim counts this many times less. */
  private static final double SLIGHT = 100;

  /** The units come from a window of up to so many more points on each side of the gap. */
  private static final int WIDEST_WINDOW = 8;

  /** One of the gaps between a front's points, or beyond its ends. */
  static <T> Gap any(List<Point<T>> front, RandomGenerator random) {
    int last = front.size() - 1;
    Point<T> first = front.get(0);
    Point<T> end = front.get(last);
    if (last == 0 || random.nextInt(8) == 0) {
      double restRange = unit(end.rest() - first.rest(), first.rest());
      double tradedRange = unit(first.traded() - end.traded(), first.traded());
      double slight = StrictMath.pow(SLIGHT, random.nextDouble(0.3, 1.5));
      return random.nextBoolean()
          ? beyond(first.rest(), Double.POSITIVE_INFINITY, restRange, slight * tradedRange, 0)
          : beyond(Double.POSITIVE_INFINITY, end.traded(), slight * restRange, tradedRange, last);
    }
    int left = random.nextInt(last);
    int rival = random.nextInt(last);
    left = area(front, rival) > area(front, left) ? rival : left;
    int window = random.nextInt(1 + Math.min(WIDEST_WINDOW, last / 5));
    int from = Math.max(0, left - window);
    int to = Math.min(last, left + 1 + window);
    return new Gap(
        front.get(left + 1).rest(),
        front.get(left).traded(),
        front.get(to).rest() - front.get(from).rest(),
        front.get(from).traded() - front.get(to).traded(),
        StrictMath.pow(10, random.nextDouble(-2, 0.3)),
        random.nextInt(from, to + 1));
  }

  private static Gap beyond(
      double rest, double traded, double restUnit, double tradedUnit, int at) {
    return new Gap(rest, traded, restUnit, tradedUnit, 1, at);
  }

  private static <T> double area(List<Point<T>> front, int left) {
    return (front.get(left + 1).rest() - front.get(left).rest())
        * (front.get(left).traded() - front.get(left + 1).traded());
  }

  /** A front of one point has no range, so its value stands in. */
  static double unit(double range, double value) {
    return range > 0 ? range : value != 0 ? Math.abs(value) : 1;
  }

  /** The less the better. Only differences between these matter. */
  double distance(double ofRest, double ofTraded) {
    return Math.max((ofRest - rest) / restUnit, (ofTraded - traded) / tradedUnit)
        + blend * (ofRest / restUnit + ofTraded / tradedUnit);
  }
}
