package org.laydown.solver.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;

/**
 * The numbered edges of some rings, with an index. A corner that lies on the line between its
 * neighbours is left out, so an edge is a whole side. It is immutable.
 */
public final class Edges {
  private final Segment[] segments;
  private final int[] ring;
  private final int[] next;
  private final int[] previous;
  private final BoxTree tree;

  public Edges(List<List<Point>> rings) {
    List<List<Point>> corners = rings.stream().map(Edges::trueCorners).toList();
    int count = corners.stream().mapToInt(List::size).sum();
    segments = new Segment[count];
    ring = new int[count];
    next = new int[count];
    previous = new int[count];
    int first = 0;
    for (int r = 0; r < corners.size(); r++) {
      List<Point> points = corners.get(r);
      for (int i = 0; i < points.size(); i++) {
        int following = (i + 1) % points.size();
        segments[first + i] = Segment.between(points.get(i), points.get(following));
        ring[first + i] = r;
        next[first + i] = first + following;
        previous[first + following] = first + i;
      }
      first += points.size();
    }
    tree = treeOf(List.of(segments));
  }

  /** An index of any segments, by their places in the list. */
  public static BoxTree treeOf(List<Segment> segments) {
    double[] ends = new double[4 * segments.size()];
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      ends[4 * i] = segment.x0();
      ends[4 * i + 1] = segment.y0();
      ends[4 * i + 2] = segment.x1();
      ends[4 * i + 3] = segment.y1();
    }
    return new BoxTree(ends);
  }

  private static List<Point> trueCorners(List<Point> ring) {
    List<Point> kept = new ArrayList<>();
    for (Point point : ring) {
      while (kept.size() > 1 && straight(last(kept, 2), last(kept, 1), point)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(point);
    }
    while (kept.size() > 2) {
      if (straight(last(kept, 2), last(kept, 1), kept.get(0))) {
        kept.remove(kept.size() - 1);
      } else if (straight(last(kept, 1), kept.get(0), kept.get(1))) {
        kept.remove(0);
      } else {
        return kept;
      }
    }
    return List.of();
  }

  private static Point last(List<Point> points, int back) {
    return points.get(points.size() - back);
  }

  private static boolean straight(Point before, Point corner, Point after) {
    return Segment.between(before, after).distance(corner.x(), corner.y()) <= Polygons.TOLERANCE;
  }

  public int size() {
    return segments.length;
  }

  public Segment get(int edge) {
    return segments[edge];
  }

  /** The place of an edge's ring in the list that was given. */
  public int ring(int edge) {
    return ring[edge];
  }

  public int next(int edge) {
    return next[edge];
  }

  public int previous(int edge) {
    return previous[edge];
  }

  public BoxTree tree() {
    return tree;
  }

  /** Whether the ring turns left where an edge starts. */
  public boolean turnsLeft(int edge) {
    return segments[previous[edge]].side(segments[edge].x1(), segments[edge].y1()) > 0;
  }

  /** Hands over the edges that come within a margin of a rectangle, and perhaps some others. */
  public void forEachNear(Footprint box, double margin, IntConsumer action) {
    tree.forEachIn(
        box.x() - margin, box.y() - margin, box.right() + margin, box.top() + margin, action);
  }

  /** From a rectangle's area to the nearest edge; infinite if there is none. */
  public double distance(Footprint box) {
    return tree.nearest(
        box.x(), box.y(), box.right(), box.top(), edge -> segments[edge].gapTo(box).length());
  }

  /** The point of the edges that is nearest to a point. */
  public Point nearest(Point point) {
    Point best = point;
    double least = Double.POSITIVE_INFINITY;
    for (Segment segment : segments) {
      double distance = segment.distance(point.x(), point.y());
      if (distance < least) {
        least = distance;
        best = segment.at(segment.nearestShare(point.x(), point.y()));
      }
    }
    return best;
  }

  /** Whether an odd number of rings lie round a point. On an edge, either answer may come. */
  public boolean encloses(double x, double y) {
    boolean[] odd = {false};
    tree.forEachIn(
        x, y, Double.POSITIVE_INFINITY, y, edge -> odd[0] ^= segments[edge].passesRightOf(x, y));
    return odd[0];
  }
}
