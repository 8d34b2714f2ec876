package org.laydown.report.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

/**
 * Equal boxes for locations that have no coordinates, arranged so that near ones are drawn near.
 *
 * @param caption says what the arrangement was made from
 */
record Schematic(List<Box> boxes, String caption) {
  private static final String NOT_TO_SCALE = "Schematic, not to scale: ";
  private static final double WIDTH = 15;
  private static final double HEIGHT = 9;
  private static final double PITCH_X = 19;
  private static final double PITCH_Y = 13;

  /** More boxes than this take too long to push apart, and are set in rows instead. */
  private static final int MOST_PUSHED = 120;

  static Schematic of(List<Problem> series, int count) {
    Matrix table = count < 3 ? null : table(series);
    if (table == null) {
      return inOrder(count);
    }
    boolean closeness = isCloseness(table);
    if (closeness && count > MOST_PUSHED) {
      return inOrder(count);
    }
    List<Point> points =
        MultidimensionalScaling.points(closeness ? steps(table) : distances(table));
    return new Schematic(
        count > MOST_PUSHED ? inRows(points) : pushedApart(points),
        NOT_TO_SCALE
            + (closeness
                ? "neighbouring locations are drawn together."
                : "arranged from the distances."));
  }

  private static Schematic inOrder(int count) {
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boxes.add(cell(i, columns(count)));
    }
    return new Schematic(boxes, NOT_TO_SCALE + "the locations in their order.");
  }

  /** The first location table that looks like distances, or else the first of any kind. */
  private static @Nullable Matrix table(List<Problem> series) {
    List<PairCost> costs = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    series.forEach(problem -> terms.addAll(problem.terms()));
    for (Term term : terms) {
      if (term instanceof Term.Pairwise pairwise) {
        Term.Distance distance = pairwise.distance();
        if (distance != null) {
          costs.add(distance.measure());
        } else if (!term.hard()) {
          pairwise.products().stream().limit(1).forEach(product -> costs.add(product.cost()));
        }
      }
    }
    Matrix first = null;
    for (PairCost cost : costs) {
      if (cost instanceof PairCost.Table table) {
        if (!isCloseness(table.matrix())) {
          return table.matrix();
        }
        first = first == null ? table.matrix() : first;
      }
    }
    return first;
  }

  /** Distinct places are seldom 0 apart, so a table with many zeros tells who is next to whom. */
  private static boolean isCloseness(Matrix table) {
    int count = table.rows();
    long zeros = 0;
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < i; k++) {
        zeros += table.at(i, k) + table.at(k, i) <= 0 ? 1 : 0;
      }
    }
    return zeros > 0.3 * count * (count - 1) / 2;
  }

  private static double[][] distances(Matrix table) {
    double[][] distances = new double[table.rows()][table.rows()];
    for (int i = 0; i < distances.length; i++) {
      for (int k = 0; k < i; k++) {
        distances[i][k] = Math.max(0, table.at(i, k) / 2 + table.at(k, i) / 2);
        distances[k][i] = distances[i][k];
      }
    }
    return distances;
  }

  /** Shortest ways from neighbour to neighbour, where the closest pair is one step apart. */
  private static double[][] steps(Matrix table) {
    double[][] steps = distances(table);
    double closest = Arrays.stream(steps).flatMapToDouble(Arrays::stream).max().orElse(0);
    double unconnected = steps.length;
    for (int i = 0; i < steps.length; i++) {
      for (int k = 0; k < steps.length; k++) {
        steps[i][k] =
            i == k ? 0 : steps[i][k] > 0 ? Math.min(3, closest / steps[i][k]) : unconnected;
      }
    }
    for (int via = 0; via < steps.length; via++) {
      for (double[] row : steps) {
        for (int k = 0; k < steps.length; k++) {
          row[k] = Math.min(row[k], row[via] + steps[via][k]);
        }
      }
    }
    return steps;
  }

  /** Spreads the points over a page, then parts overlapping boxes the shortest way. */
  private static List<Box> pushedApart(List<Point> points) {
    int count = points.size();
    Box spread = Box.of(points);
    double side = Math.sqrt(2.2 * count);
    double scale = Math.min(side * PITCH_X / spread.width(), side * PITCH_Y / spread.height());
    if (!Double.isFinite(scale)) {
      return inOrder(count).boxes();
    }
    double[] x = points.stream().mapToDouble(point -> point.x() * scale / PITCH_X).toArray();
    double[] y = points.stream().mapToDouble(point -> point.y() * scale / PITCH_Y).toArray();
    for (int round = 0; push(x, y); round++) {
      if (round == 1000) {
        return inRows(points);
      }
    }
    return IntStream.range(0, count)
        .mapToObj(i -> Box.around(new Point(x[i] * PITCH_X, y[i] * PITCH_Y), WIDTH, HEIGHT))
        .toList();
  }

  /** One round on boxes of side 1; false if none overlapped. */
  private static boolean push(double[] x, double[] y) {
    boolean pushed = false;
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < i; k++) {
        double[] axis = Math.abs(x[i] - x[k]) > Math.abs(y[i] - y[k]) ? x : y;
        double gap = axis[i] - axis[k];
        if (Math.abs(gap) < 0.95) {
          double shift = Math.copySign((1 - Math.abs(gap)) / 2, gap);
          axis[i] += shift;
          axis[k] -= shift;
          pushed = true;
        }
      }
    }
    return pushed;
  }

  /** Fills rows from the top, each from the left. */
  private static List<Box> inRows(List<Point> points) {
    int count = points.size();
    int columns = columns(count);
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    order.sort(Comparator.comparingDouble(i -> -points.get(i).y()));
    for (int start = 0; start < count; start += columns) {
      order
          .subList(start, Math.min(count, start + columns))
          .sort(Comparator.comparingDouble(i -> points.get(i).x()));
    }
    Box[] boxes = new Box[count];
    for (int place = 0; place < count; place++) {
      boxes[order.get(place)] = cell(place, columns);
    }
    return List.of(boxes);
  }

  private static int columns(int count) {
    return (int) Math.ceil(Math.sqrt(count));
  }

  private static Box cell(int place, int columns) {
    int row = place / columns;
    return new Box(place % columns * PITCH_X, -row * PITCH_Y, WIDTH, HEIGHT);
  }
}
