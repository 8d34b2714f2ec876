package org.laydown.solver.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;

/**
 * A bounding volume hierarchy over numbered line segments. It lies in flat arrays, in the order of
 * a depth-first walk, because the search asks it millions of times a second. It is immutable.
 */
public final class BoxTree {
  /** Left, bottom, right and top of each node. */
  private final double[] boxes;

  /** The node that follows each node's subtree. A leaf is followed by the next node. */
  private final int[] after;

  /** Each leaf's segment. */
  private final int[] segment;

  /** Takes x0, y0, x1 and y1 of each segment. */
  public BoxTree(double[] segments) {
    int count = segments.length / 4;
    int nodes = Math.max(0, 2 * count - 1);
    boxes = new double[4 * nodes];
    after = new int[nodes];
    segment = new int[nodes];
    Integer[] order = new Integer[count];
    Arrays.setAll(order, i -> i);
    if (count > 0) {
      build(segments, order, 0, count, 0);
    }
  }

  private void build(double[] segments, Integer[] order, int from, int to, int node) {
    for (int axis = 0; axis < 2; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        int at = 4 * order[i] + axis;
        least = Math.min(least, Math.min(segments[at], segments[at + 2]));
        most = Math.max(most, Math.max(segments[at], segments[at + 2]));
      }
      boxes[4 * node + axis] = least;
      boxes[4 * node + axis + 2] = most;
    }
    after[node] = node + 2 * (to - from) - 1;
    if (to - from == 1) {
      segment[node] = order[from];
      return;
    }
    int at = 4 * node;
    int axis = boxes[at + 2] - boxes[at] >= boxes[at + 3] - boxes[at + 1] ? 0 : 1;
    Comparator<Integer> alongAxis =
        Comparator.comparingDouble(i -> segments[4 * i + axis] + segments[4 * i + axis + 2]);
    Arrays.sort(order, from, to, alongAxis);
    int middle = (from + to) / 2;
    build(segments, order, from, middle, node + 1);
    build(segments, order, middle, to, after[node + 1]);
  }

  /** Hands over each segment whose bounding box meets a rectangle. */
  public void forEachIn(double left, double bottom, double right, double top, IntConsumer action) {
    for (int node = 0; node < after.length; ) {
      int at = 4 * node;
      if (boxes[at] > right
          || boxes[at + 1] > top
          || boxes[at + 2] < left
          || boxes[at + 3] < bottom) {
        node = after[node];
      } else {
        if (after[node] == node + 1) {
          action.accept(segment[node]);
        }
        node++;
      }
    }
  }

  /**
   * The first leaf, from a node on, whose box comes within twice the tolerance of the line from p
   * to q; or -1. To see them all, start at 0 and go on from one past each leaf.
   */
  public int nextAlong(int start, double px, double py, double qx, double qy) {
    double margin = 2 * Polygons.TOLERANCE;
    double dx = qx - px;
    double dy = qy - py;
    double across = Math.abs(dx);
    double up = Math.abs(dy);
    for (int node = start; node < after.length; ) {
      int at = 4 * node;
      // All lengths are doubled, which saves halving them.
      double width = boxes[at + 2] - boxes[at] + 2 * margin;
      double height = boxes[at + 3] - boxes[at + 1] + 2 * margin;
      double x = (boxes[at] - px) + (boxes[at + 2] - qx);
      double y = (boxes[at + 1] - py) + (boxes[at + 3] - qy);
      if (Math.abs(x) > width + across
          || Math.abs(y) > height + up
          || Math.abs(dx * y - dy * x) > across * height + up * width) {
        node = after[node];
      } else if (after[node] == node + 1) {
        return node;
      } else {
        node++;
      }
    }
    return -1;
  }

  /** A leaf's segment. */
  public int segment(int leaf) {
    return segment[leaf];
  }

  /** The least distance from a rectangle to a segment, given the distance to each. */
  public double nearest(
      double left, double bottom, double right, double top, IntToDoubleFunction distance) {
    double[] box = {left, bottom, right, top};
    double none = Double.POSITIVE_INFINITY;
    return after.length == 0 ? none : nearest(0, box, distance, none);
  }

  private double nearest(int node, double[] box, IntToDoubleFunction distance, double best) {
    if (after[node] == node + 1) {
      return Math.min(best, distance.applyAsDouble(segment[node]));
    }
    int one = node + 1;
    int other = after[one];
    double toOne = squaredGap(one, box);
    double toOther = squaredGap(other, box);
    if (Math.min(toOne, toOther) < best * best) {
      best = nearest(toOne <= toOther ? one : other, box, distance, best);
    }
    if (Math.max(toOne, toOther) < best * best) {
      best = nearest(toOne <= toOther ? other : one, box, distance, best);
    }
    return best;
  }

  private double squaredGap(int node, double[] box) {
    int at = 4 * node;
    double dx = Math.max(0, Math.max(boxes[at] - box[2], box[0] - boxes[at + 2]));
    double dy = Math.max(0, Math.max(boxes[at + 1] - box[3], box[1] - boxes[at + 3]));
    return dx * dx + dy * dy;
  }
}
