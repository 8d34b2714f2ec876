package org.laydown.solver.ground.walk;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/**
 * The corners at which a shortest walk can bend: those where a solid is convex. A walk only ever
 * meets one along a tangent, and from any point a convex curve has two of those, however many
 * corners it has. It is immutable.
 */
final class Corners {
  private static final int RUN = 16;

  /**
   * Successive corners, with bounds by which to see that a point is in front of all their edges or
   * behind them all, so that none is a tangent's.
   *
   * @param spread how far an edge's direction differs from (dx, dy), at most
   * @param offset how far an edge's line passes from (x, y), at most
   */
  private record Run(double x, double y, double dx, double dy, double spread, double offset) {
    boolean mayTouch(double px, double py) {
      double far = Math.abs(px - x) + Math.abs(py - y);
      return Math.abs(dx * (py - y) - dy * (px - x)) <= spread * far + offset;
    }
  }

  final double[] x;
  final double[] y;

  /** The edge that starts at each corner. */
  final int[] edge;

  /** The directions that each corner's own solid leaves open. */
  final Wedge[] outside;

  private final Run[] runs;

  Corners(Edges edges) {
    edge = IntStream.range(0, edges.size()).filter(edges::turnsLeft).toArray();
    x = Arrays.stream(edge).mapToDouble(e -> edges.get(e).x0()).toArray();
    y = Arrays.stream(edge).mapToDouble(e -> edges.get(e).y0()).toArray();
    outside = new Wedge[edge.length];
    Arrays.setAll(
        outside, c -> Wedge.outside(edges.get(edges.previous(edge[c])), edges.get(edge[c])));
    runs = new Run[(edge.length + RUN - 1) / RUN];
    Arrays.setAll(runs, r -> run(r * RUN, Math.min(edge.length, (r + 1) * RUN)));
  }

  private Run run(int from, int to) {
    int middle = (from + to) / 2;
    double dx = outside[middle].toX();
    double dy = outside[middle].toY();
    double spread = 0;
    double offset = 0;
    for (int c = from; c < to; c++) {
      Wedge wedge = outside[c];
      double awayX = x[middle] - x[c];
      double awayY = y[middle] - y[c];
      spread = Math.max(spread, Segment.length(wedge.toX() - dx, wedge.toY() - dy));
      spread = Math.max(spread, Segment.length(wedge.fromX() + dx, wedge.fromY() + dy));
      double slack = Polygons.TOLERANCE + 2 * Wedge.SLACK * Segment.length(awayX, awayY);
      offset = Math.max(offset, Math.abs(wedge.toX() * awayY - wedge.toY() * awayX) + slack);
      offset = Math.max(offset, Math.abs(wedge.fromX() * awayY - wedge.fromY() * awayX) + slack);
    }
    return new Run(x[middle], y[middle], dx, dy, spread + Wedge.SLACK, offset);
  }

  int size() {
    return edge.length;
  }

  double distance(int corner, double px, double py) {
    return Segment.length(px - x[corner], py - y[corner]);
  }

  /** Hands over the corners at which a line from a point is a tangent to their own solid. */
  void forEachTangent(double px, double py, IntConsumer action) {
    for (int r = 0; r < runs.length; r++) {
      if (runs[r].mayTouch(px, py)) {
        for (int c = r * RUN, end = Math.min(edge.length, c + RUN); c < end; c++) {
          if (outside[c].tangent(px - x[c], py - y[c])) {
            action.accept(c);
          }
        }
      }
    }
  }
}
