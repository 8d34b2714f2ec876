package org.laydown.solver.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.engine.Tolerance;

/**
 * Points of which none beats another, one for each pair of values, by rising rest. When it is full,
 * the point that adds the least area goes, but never an end or the cheapest. Any thread may use it,
 * and reading takes no lock.
 */
public final class ParetoSet<T> {
  /** A layout's two aims, and what is kept with them. */
  public record Point<T>(double rest, double traded, T item) {
    double cost() {
      return rest + traded;
    }
  }

  /**
   * The points at one moment.
   *
   * @param bar the area that a point must add if it beats none; 0 until the set is full
   */
  private record State<T>(List<Point<T>> points, double[] rests, double bar, double leastCost) {}

  private final int capacity;
  private volatile State<T> state =
      new State<>(List.of(), new double[0], 0, Double.POSITIVE_INFINITY);

  public ParetoSet(int capacity) {
    this.capacity = capacity;
  }

  /** The points now. The list never changes. */
  public List<Point<T>> points() {
    return state.points();
  }

  /** Whether a point with these values would be kept. */
  boolean wants(double rest, double traded) {
    State<T> now = state;
    int next = countUpTo(now.rests(), rest + tie(rest));
    if (next == 0) {
      return true;
    }
    Point<T> before = now.points().get(next - 1);
    if (before.traded() <= traded + tie(traded)) {
      return false;
    }
    if (now.bar() == 0 || next == now.rests().length || before.rest() >= rest - tie(rest)) {
      return true;
    }
    Point<T> after = now.points().get(next);
    return traded <= after.traded()
        || rest + traded < now.leastCost()
        || (after.rest() - rest) * (before.traded() - traded) > now.bar();
  }

  /** Adds a point if it is wanted, drops those that it beats, and tells whether it did. */
  public synchronized boolean add(Point<T> point) {
    if (!wants(point.rest(), point.traded())) {
      return false;
    }
    List<Point<T>> points = new ArrayList<>(state.points());
    double rest = point.rest() - tie(point.rest());
    double traded = point.traded() - tie(point.traded());
    points.removeIf(other -> other.rest() >= rest && other.traded() >= traded);
    int place = 0;
    while (place < points.size() && points.get(place).rest() < rest) {
      place++;
    }
    points.add(place, point);
    if (points.size() > capacity) {
      points.remove(leastUseful(points));
    }
    double[] rests = new double[points.size()];
    Arrays.setAll(rests, i -> points.get(i).rest());
    double bar = points.size() < capacity ? 0 : ownArea(points, leastUseful(points));
    state = new State<>(List.copyOf(points), rests, bar, points.get(cheapest(points)).cost());
    return true;
  }

  /** The place of the first point with the least cost. There must be one. */
  static <T> int cheapest(List<Point<T>> points) {
    return best(points, 1, 1);
  }

  /** The place of the first point with the least weighted sum. There must be one. */
  static <T> int best(List<Point<T>> points, double restWeight, double tradedWeight) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < points.size(); i++) {
      double sum = restWeight * points.get(i).rest() + tradedWeight * points.get(i).traded();
      if (sum < least) {
        least = sum;
        best = i;
      }
    }
    return best;
  }

  private static <T> int leastUseful(List<Point<T>> points) {
    int cheapest = cheapest(points);
    int least = cheapest == 1 ? 2 : 1;
    for (int i = least + 1; i < points.size() - 1; i++) {
      if (i != cheapest && ownArea(points, i) < ownArea(points, least)) {
        least = i;
      }
    }
    return least;
  }

  /** The area that only this point beats. It must not be an end. */
  private static <T> double ownArea(List<Point<T>> points, int i) {
    return (points.get(i + 1).rest() - points.get(i).rest())
        * (points.get(i - 1).traded() - points.get(i).traded());
  }

  private static int countUpTo(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** Values that differ by no more than this are the same but for rounding. */
  private static double tie(double value) {
    double whole = Math.abs(value) < 0x1p53 ? 0.5 : Double.POSITIVE_INFINITY;
    return Math.max(Tolerance.tie(value), Math.min(whole, 4 * Math.ulp(value)));
  }
}
