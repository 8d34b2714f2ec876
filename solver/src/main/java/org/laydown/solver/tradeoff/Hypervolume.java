package org.laydown.solver.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * The area that a front beats, which grows as it gets better, wider or finer. Fronts are lists of
 * points by rising rest.
 */
public final class Hypervolume {
  /** The area is measured from this share of each aim's range beyond the worst corner. */
  private static final double MARGIN = 0.1;

  private Hypervolume() {}

  /** A front's area as a share of that of a better one, which has at least two points. */
  public static <T> double share(List<Point<T>> front, List<Point<T>> better) {
    Point<T> first = better.get(0);
    Point<T> last = better.get(better.size() - 1);
    double rest = last.rest() + MARGIN * (last.rest() - first.rest());
    double traded = first.traded() + MARGIN * (first.traded() - last.traded());
    return area(front, rest, traded) / area(better, rest, traded);
  }

  private static <T> double area(List<Point<T>> front, double worstRest, double worstTraded) {
    double area = 0;
    double above = worstTraded;
    for (Point<T> point : front) {
      if (point.rest() < worstRest && point.traded() < above) {
        area += (worstRest - point.rest()) * (above - point.traded());
        above = point.traded();
      }
    }
    return area;
  }

  /**
   * So many of a front's points that no other choice has more area. Both ends and one given point
   * are among them.
   */
  public static <T> List<Point<T>> thinned(List<Point<T>> front, int count, int kept) {
    int size = front.size();
    if (size <= count) {
      return front;
    }
    double worstRest = front.get(size - 1).rest();
    // After round k, most[i] is the area of the best k + 1 points from the first up to point i.
    double[] most = new double[size];
    Arrays.fill(most, 1, size, Double.NEGATIVE_INFINITY);
    int[][] previous = new int[count][size];
    for (int k = 1; k < count; k++) {
      for (int i = size - 1; i >= 0; i--) {
        most[i] = Double.NEGATIVE_INFINITY;
        double width = worstRest - front.get(i).rest();
        for (int j = i > kept ? kept : 0; j < i; j++) {
          double area = most[j] + width * (front.get(j).traded() - front.get(i).traded());
          if (area > most[i]) {
            most[i] = area;
            previous[k][i] = j;
          }
        }
      }
    }
    List<Point<T>> chosen = new ArrayList<>();
    for (int k = count - 1, i = size - 1; k >= 0; i = previous[k--][i]) {
      chosen.add(0, front.get(i));
    }
    return chosen;
  }
}
