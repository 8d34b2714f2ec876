package org.laydown.solver.ground.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/** The visibility graph as it is for the walks that may enter certain solids. It is immutable. */
final class OpenGround {
  private record Reached(int corner, double length) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(length, other.length);
    }
  }

  final Corners corners;
  private final VisibilityGraph graph;
  private final Entered entered;
  private final @Nullable Wedge[] bends;

  OpenGround(VisibilityGraph graph, Entered entered) {
    this.graph = graph;
    this.entered = entered;
    corners = graph.corners;
    bends = graph.bends(entered);
  }

  /** The directions in which a walk can leave a point. */
  List<Wedge> openAt(double x, double y) {
    return graph.sight.openAt(x, y, entered);
  }

  /** Whether the straight line from a point, with these open directions, can be walked. */
  boolean straight(double px, double py, List<Wedge> open, double qx, double qy) {
    for (Wedge wedge : open) {
      if (wedge.holds(qx - px, qy - py)) {
        return graph.sight.passes(px, py, qx, qy, entered);
      }
    }
    return Segment.length(qx - px, qy - py) <= Polygons.TOLERANCE;
  }

  /** Whether a walk that bends at a corner can go on straight to a point. */
  boolean leads(int corner, double x, double y) {
    return tangent(corner, x, y)
        && graph.sight.passes(x, y, corners.x[corner], corners.y[corner], entered);
  }

  private boolean tangent(int corner, double x, double y) {
    Wedge bend = bends[corner];
    return bend != null
        && bend.tangent(x - corners.x[corner], y - corners.y[corner])
        // A walk that stays at a point could leave it on the far side of things that touch there.
        && corners.distance(corner, x, y) > Polygons.TOLERANCE;
  }

  /**
   * Dijkstra's algorithm. It takes the lengths to the corners that are reached at first, with
   * infinity for the others, and makes all of them the shortest.
   *
   * @param previous is given the corner before each that it shortens
   */
  void spread(double[] lengths, int[] previous) {
    PriorityQueue<Reached> queue = new PriorityQueue<>();
    for (int c = 0; c < lengths.length; c++) {
      if (lengths[c] < Double.POSITIVE_INFINITY) {
        queue.add(new Reached(c, lengths[c]));
      }
    }
    for (Reached next = queue.poll(); next != null; next = queue.poll()) {
      int from = next.corner();
      if (next.length() > lengths[from]) {
        continue;
      }
      for (VisibilityGraph.Link link : graph.links(from)) {
        double length = next.length() + link.length();
        if (length < lengths[link.to()] && walkable(from, link)) {
          lengths[link.to()] = length;
          previous[link.to()] = from;
          queue.add(new Reached(link.to(), length));
        }
      }
    }
  }

  /** A number for each corner, which is the same for two exactly if a walk joins them. */
  int[] pieces() {
    int[] pieces = new int[corners.size()];
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int start = 0; start < pieces.length; start++) {
      if (pieces[start] == 0) {
        pieces[start] = start + 1;
        waiting.push(start);
      }
      while (!waiting.isEmpty()) {
        int from = waiting.pop();
        for (VisibilityGraph.Link link : links(from)) {
          if (pieces[link.to()] == 0 && walkable(from, link)) {
            pieces[link.to()] = start + 1;
            waiting.push(link.to());
          }
        }
      }
    }
    return pieces;
  }

  List<VisibilityGraph.Link> links(int corner) {
    return graph.links(corner);
  }

  boolean walkable(int from, VisibilityGraph.Link link) {
    double x = corners.x[link.to()];
    double y = corners.y[link.to()];
    if (!tangent(link.to(), corners.x[from], corners.y[from])) {
      return false;
    }
    if (link.blocker() == Sight.CLEAR) {
      return tangent(from, x, y);
    }
    return (link.blocker() == Sight.GRAZING || entered.has(link.blocker())) && leads(from, x, y);
  }
}
