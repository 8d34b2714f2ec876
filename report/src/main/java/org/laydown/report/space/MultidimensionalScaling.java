package org.laydown.report.space;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.laydown.solver.api.Point;

/**
 * Multidimensional scaling: points in the plane whose distances come close to given ones. The
 * classical solution is the start, and stress majorisation refines it.
 */
final class MultidimensionalScaling {
  /** Pairs to visit in each stage, which bounds the time on large sites. */
  private static final double WORK = 1e7;

  private MultidimensionalScaling() {}

  /** The points for a symmetric table, which is rescaled in place. The longer axis lies level. */
  static List<Point> points(double[][] distances) {
    int count = distances.length;
    double longest = Arrays.stream(distances).flatMapToDouble(Arrays::stream).max().orElse(0);
    for (double[] row : distances) {
      Arrays.setAll(row, k -> longest == 0 ? 0 : row[k] / longest);
    }
    int rounds = (int) Math.max(5, Math.min(100, WORK / count / count));
    double[] x = axis(distances, new double[count], rounds);
    double[] y = axis(distances, x, rounds);
    for (int round = 0; round < rounds; round++) {
      majorise(distances, x, y);
    }
    double mirror = x[0] > 0 ? -1 : 1;
    return IntStream.range(0, count).mapToObj(i -> new Point(mirror * x[i], y[i])).toList();
  }

  /** By power iteration: the doubly centred squares' leading eigenvector across another one. */
  private static double[] axis(double[][] distances, double[] other, int rounds) {
    double[] vector = new SplittableRandom(1).doubles(distances.length, -1, 1).toArray();
    double value = 0;
    normalise(vector, other);
    for (int round = 0; round < rounds; round++) {
      double[] next = new double[vector.length];
      for (int i = 0; i < next.length; i++) {
        for (int k = 0; k < next.length; k++) {
          next[i] -= distances[i][k] * distances[i][k] * vector[k] / 2;
        }
      }
      value = normalise(next, other);
      vector = next;
    }
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= Math.sqrt(value);
    }
    return vector;
  }

  /** Centres a vector, takes out its part along another, scales it to 1 and returns its length. */
  private static double normalise(double[] vector, double[] other) {
    double mean = Arrays.stream(vector).average().orElse(0);
    double along = dot(other, other) == 0 ? 0 : dot(vector, other) / dot(other, other);
    Arrays.setAll(vector, i -> vector[i] - mean - along * other[i]);
    double length = Math.sqrt(dot(vector, vector));
    Arrays.setAll(vector, i -> length < 1e-9 ? 0 : vector[i] / length);
    return length;
  }

  /** Moves each point to where the others want it, listening most to the near ones. */
  private static void majorise(double[][] distances, double[] x, double[] y) {
    for (int i = 0; i < x.length; i++) {
      double sumX = 0;
      double sumY = 0;
      double weights = 0;
      for (int k = 0; k < x.length; k++) {
        if (k != i) {
          double dx = x[i] - x[k];
          double dy = y[i] - y[k];
          double stretch = distances[i][k] / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
          double weight = 1 / (distances[i][k] + 0.05);
          sumX += weight * (x[k] + stretch * dx);
          sumY += weight * (y[k] + stretch * dy);
          weights += weight;
        }
      }
      x[i] = sumX / weights;
      y[i] = sumY / weights;
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
