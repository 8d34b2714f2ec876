package org.laydown.solver.ground.walk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.geometry.Segment;

/**
 * The lengths of walks between open points. Such a walk is straight, or it goes to a corner that
 * one end sees, on to one that the other sees, and from there to that end. What a point sees is
 * remembered. So are the lengths between corners, if they are few; among many, each walk is
 * searched for. Threads share the tables without locks: entries are immutable.
 */
final class PointWalks {
  private static final int MOST_VIEWS = 1 << 19;

  /** A table of the lengths between more corners takes longer to fill than it saves. */
  private static final int MOST_TABLED = 2048;

  /**
   * How a walk can leave a point, and the corners at which it can bend first, in rising order, with
   * their distances.
   */
  private record View(double x, double y, List<Wedge> open, int[] corners, double[] lengths) {}

  /** The lengths of the walks from one corner to all. */
  private record Row(double[] lengths) {}

  private record Step(int corner, double walked, double estimate) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return Double.compare(estimate, other.estimate);
    }
  }

  private final Sight sight;
  private final OpenGround ground;
  private final Corners corners;
  private final PointCache<View> views = new PointCache<>(MOST_VIEWS, this::look);
  private final @Nullable Row[] rows;
  private final int[] pieces;

  PointWalks(VisibilityGraph graph) {
    sight = graph.sight;
    ground = new OpenGround(graph, Entered.NONE);
    corners = graph.corners;
    rows = new Row[corners.size() <= MOST_TABLED ? corners.size() : 0];
    pieces = ground.pieces();
  }

  OpenGround ground() {
    return ground;
  }

  /** The length of the walk; infinite if there is none. */
  double length(double px, double py, double qx, double qy) {
    View from = views.get(px, py);
    return ground.straight(px, py, from.open(), qx, qy)
        ? Segment.length(qx - px, qy - py)
        : roundCorners(from, views.get(qx, qy));
  }

  /** The length of the walk, or of the straight line if there is none. This is quicker. */
  double lengthOrStraight(double px, double py, double qx, double qy) {
    int glance = sight.glance(px, py, qx, qy, Entered.NONE);
    double length = Double.POSITIVE_INFINITY;
    if (glance == Sight.GRAZING) {
      length = length(px, py, qx, qy);
    } else if (glance != Sight.CLEAR) {
      length = roundCorners(views.get(px, py), views.get(qx, qy));
    }
    return length < Double.POSITIVE_INFINITY ? length : Segment.length(qx - px, qy - py);
  }

  private double roundCorners(View from, View to) {
    if (rows.length > 0) {
      return byTable(from, to);
    }
    for (int first : from.corners()) {
      for (int last : to.corners()) {
        if (pieces[first] == pieces[last]) {
          return bySearch(from, to);
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** A*, with the straight line to the end as its estimate. */
  private double bySearch(View from, View to) {
    PriorityQueue<Step> queue = new PriorityQueue<>();
    for (int i = 0; i < from.corners().length; i++) {
      queue.add(step(from.corners()[i], from.lengths()[i], to));
    }
    BitSet settled = new BitSet(corners.size());
    for (Step next = queue.poll(); next != null; next = queue.poll()) {
      int corner = next.corner();
      if (Arrays.binarySearch(to.corners(), corner) >= 0) {
        return next.estimate();
      }
      if (!settled.get(corner)) {
        settled.set(corner);
        for (VisibilityGraph.Link link : ground.links(corner)) {
          if (!settled.get(link.to()) && ground.walkable(corner, link)) {
            queue.add(step(link.to(), next.walked() + link.length(), to));
          }
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private Step step(int corner, double walked, View end) {
    return new Step(corner, walked, walked + corners.distance(corner, end.x(), end.y()));
  }

  private double byTable(View from, View to) {
    int[] lasts = to.corners();
    double[] rest = to.lengths();
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < from.corners().length; i++) {
      int first = from.corners()[i];
      double start = from.lengths()[i];
      if (start + corners.distance(first, to.x(), to.y()) < best) {
        double[] between = row(first);
        for (int j = 0; j < lasts.length; j++) {
          double length = start + between[lasts[j]] + rest[j];
          best = length < best ? length : best;
        }
      }
    }
    return best;
  }

  private View look(double x, double y) {
    IntStream.Builder tangents = IntStream.builder();
    corners.forEachTangent(x, y, tangents);
    int[] seen = tangents.build().filter(corner -> ground.leads(corner, x, y)).toArray();
    double[] lengths = new double[seen.length];
    Arrays.setAll(lengths, i -> corners.distance(seen[i], x, y));
    return new View(x, y, ground.openAt(x, y), seen, lengths);
  }

  private double[] row(int corner) {
    Row row = rows[corner];
    if (row == null) {
      double[] lengths = new double[corners.size()];
      Arrays.fill(lengths, Double.POSITIVE_INFINITY);
      lengths[corner] = 0;
      ground.spread(lengths, new int[lengths.length]);
      row = new Row(lengths);
      rows[corner] = row;
    }
    return row.lengths();
  }
}
