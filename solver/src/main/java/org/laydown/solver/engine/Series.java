package org.laydown.solver.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Points at rising steps, in bounded memory. The steps are cut into stretches of equal length, and
 * each stretch keeps its last point. When there are too many, the length doubles. The first point
 * always stays.
 */
final class Series<T> {
  private static final int MOST_POINTS = 1000;

  private final ToLongFunction<T> step;
  private List<T> points = new ArrayList<>();
  private long stretch = 1;

  Series(ToLongFunction<T> step) {
    this.step = step;
  }

  void add(T point) {
    append(point);
    while (points.size() > MOST_POINTS) {
      stretch *= 2;
      List<T> dense = points;
      points = new ArrayList<>();
      dense.forEach(this::append);
    }
  }

  private void append(T point) {
    int last = points.size() - 1;
    long length = last == 0 ? 1 : stretch;
    if (last >= 0 && stretchOf(points.get(last), length) == stretchOf(point, length)) {
      points.set(last, point);
    } else {
      points.add(point);
    }
  }

  private long stretchOf(T point, long length) {
    return Math.floorDiv(step.applyAsLong(point) - 1, length);
  }

  List<T> points() {
    return List.copyOf(points);
  }
}
