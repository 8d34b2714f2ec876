package org.laydown.solver.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.api.Point;

/**
 * Tests rectangles against polygons' rings. A coarse raster of tiles that lie wholly inside or
 * outside answers most tests in constant time; the rest look at the edges in the rectangle's rows
 * of tiles. It is immutable.
 */
final class PolygonIndex {
  private static final int TILES = 64;
  private static final int STRIDE = TILES + 1;

  private record Edge(double x0, double y0, double x1, double y1) {
    /** Whether it has a point in the closed rectangle. */
    boolean meets(double left, double bottom, double right, double top) {
      if ((x0 < left && x1 < left)
          || (x0 > right && x1 > right)
          || (y0 < bottom && y1 < bottom)
          || (y0 > top && y1 > top)) {
        return false;
      }
      double dx = x1 - x0;
      double dy = y1 - y0;
      double side = dx * ((bottom + top) / 2 - y0) - dy * ((left + right) / 2 - x0);
      return 2 * Math.abs(side) <= Math.abs(dx) * (top - bottom) + Math.abs(dy) * (right - left);
    }

    boolean passesRightOf(double x, double y) {
      return (y0 > y) != (y1 > y) && x < x0 + (y - y0) * (x1 - x0) / (y1 - y0);
    }
  }

  private final double minX;
  private final double minY;
  private final double maxX;
  private final double maxY;
  private final double tilesAUnitX;
  private final double tilesAUnitY;
  private final Edge[][] rows = new Edge[TILES][];

  /** Summed-area tables: how many tiles below and left of a corner are inside, and outside. */
  private final short[] inside = new short[STRIDE * STRIDE];

  private final short[] outside = new short[STRIDE * STRIDE];

  PolygonIndex(List<List<Point>> rings) {
    List<Edge> edges = new ArrayList<>();
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point from = ring.get(i);
        Point to = ring.get((i + 1) % ring.size());
        edges.add(new Edge(from.x(), from.y(), to.x(), to.y()));
      }
    }
    minX = edges.stream().mapToDouble(Edge::x0).min().orElse(0);
    minY = edges.stream().mapToDouble(Edge::y0).min().orElse(0);
    maxX = edges.stream().mapToDouble(Edge::x0).max().orElse(1);
    maxY = edges.stream().mapToDouble(Edge::y0).max().orElse(1);
    tilesAUnitX = TILES / (maxX - minX);
    tilesAUnitY = TILES / (maxY - minY);
    Arrays.setAll(
        rows, row -> edges.stream().filter(edge -> spans(edge, row)).toArray(Edge[]::new));
    for (int row = 0; row < TILES; row++) {
      for (int column = 0; column < TILES; column++) {
        classify(column, row);
      }
    }
  }

  private boolean spans(Edge edge, int row) {
    return row(Math.min(edge.y0(), edge.y1())) <= row && row <= row(Math.max(edge.y0(), edge.y1()));
  }

  private void classify(int column, int row) {
    // A little more than the tile, so that rounding cannot hide an edge.
    double left = minX + (column - 0.01) / tilesAUnitX;
    double right = minX + (column + 1.01) / tilesAUnitX;
    double bottom = minY + (row - 0.01) / tilesAUnitY;
    double top = minY + (row + 1.01) / tilesAUnitY;
    boolean clear = !crossed(left, bottom, right, top);
    boolean in = clear && contains((left + right) / 2, (bottom + top) / 2);
    accumulate(inside, column, row, in);
    accumulate(outside, column, row, clear && !in);
  }

  private static void accumulate(short[] sums, int column, int row, boolean counts) {
    int at = row * STRIDE + column;
    sums[at + STRIDE + 1] =
        (short) (sums[at + 1] + sums[at + STRIDE] - sums[at] + (counts ? 1 : 0));
  }

  /** Whether every point of the closed rectangle is strictly inside. */
  boolean covers(double left, double bottom, double right, double top) {
    return left > minX
        && right < maxX
        && bottom > minY
        && top < maxY
        && wholly(true, left, bottom, right, top);
  }

  /** Whether every point of the closed rectangle is strictly outside. */
  boolean misses(double left, double bottom, double right, double top) {
    return right < minX
        || left > maxX
        || top < minY
        || bottom > maxY
        || wholly(false, left, bottom, right, top);
  }

  private boolean wholly(boolean in, double left, double bottom, double right, double top) {
    int x0 = column(left);
    int x1 = column(right) + 1;
    int y0 = row(bottom);
    int y1 = row(top) + 1;
    if (count(in ? inside : outside, x0, y0, x1, y1) == (x1 - x0) * (y1 - y0)) {
      return true;
    }
    return count(in ? outside : inside, x0, y0, x1, y1) == 0
        && !crossed(left, bottom, right, top)
        && contains((left + right) / 2, (bottom + top) / 2) == in;
  }

  private static int count(short[] sums, int x0, int y0, int x1, int y1) {
    return sums[y1 * STRIDE + x1]
        - sums[y1 * STRIDE + x0]
        - sums[y0 * STRIDE + x1]
        + sums[y0 * STRIDE + x0];
  }

  private boolean crossed(double left, double bottom, double right, double top) {
    for (int row = row(bottom), last = row(top); row <= last; row++) {
      for (Edge edge : rows[row]) {
        if (edge.meets(left, bottom, right, top)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean contains(double x, double y) {
    boolean odd = false;
    for (Edge edge : rows[row(y)]) {
      odd ^= edge.passesRightOf(x, y);
    }
    return odd;
  }

  private int column(double x) {
    return Math.max(0, Math.min(TILES - 1, (int) ((x - minX) * tilesAUnitX)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(TILES - 1, (int) ((y - minY) * tilesAUnitY)));
  }
}
