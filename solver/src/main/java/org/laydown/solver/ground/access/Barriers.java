package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.BoxTree;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.ground.Solids;

/**
 * What the fixed things put in the way of a disc of one width: their outlines, and a {@link Fence}
 * across each gap between them that is too narrow. The disc can roll from one clear place to
 * another exactly if no loop of these parts the two. Connected barriers form a group, which is one
 * node to the fences of movable facilities. It is immutable.
 */
final class Barriers {
  /** A fence from a movable facility to a corner, with that corner's group and rank. */
  record Tie(Fence fence, int group, int rank) {}

  final double radius;

  /** How near the centre may come to anything. The tolerance lets a disc pass its own width. */
  final double reach;

  /** The fences between fixed things. */
  final List<Fence> fences = new ArrayList<>();

  final int groups;

  private final Solids solids;
  private final Edges edges;

  /** The edges, and then the two halves of each fence. */
  private final List<Segment> lines = new ArrayList<>();

  private final BoxTree lineTree;
  private final long[] labels;

  /** For each link of the spanning forest the corner below it, and -1 for the other links. */
  private final int[] below;

  /** Corners are ranked so that each one's subtree has the ranks from its own on. */
  private final int[] rank;

  private final int[] subtree;
  private final int[] group;

  Barriers(Solids solids, double width) {
    this.solids = solids;
    edges = solids.edges();
    radius = width / 2;
    reach = radius - Math.min(radius, Polygons.TOLERANCE) / 2;
    int corners = edges.size();
    List<Integer> starts = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    for (int e = 0; e < corners; e++) {
      lines.add(edges.get(e));
      starts.add(e);
      ends.add(edges.next(e));
    }
    for (int e = 0; e < corners; e++) {
      int one = e;
      IntConsumer close =
          other -> {
            if (other > one && fence(one, other)) {
              starts.add(one);
              ends.add(other);
            }
          };
      edges.forEachNear(bounds(edges.get(e)), width, close);
    }
    lineTree = Edges.treeOf(lines);
    int[] from = starts.stream().mapToInt(Integer::intValue).toArray();
    int[] to = ends.stream().mapToInt(Integer::intValue).toArray();
    Loops loops = new Loops(corners, 1);
    labels = new long[from.length];
    loops.label(from, to, from.length, labels);
    below = new int[from.length];
    rank = new int[corners];
    subtree = new int[corners];
    group = new int[corners];
    groups = rankCorners(loops, from, to);
  }

  private static Footprint bounds(Segment line) {
    return new Footprint(
        Math.min(line.x0(), line.x1()),
        Math.min(line.y0(), line.y1()),
        Math.abs(line.dx()),
        Math.abs(line.dy()));
  }

  private boolean fence(int one, int other) {
    if (edges.next(one) == other || edges.next(other) == one) {
      return false;
    }
    Segment a = edges.get(one);
    Segment b = edges.get(other);
    Segment gap = a.gapTo(b);
    if (gap.length() >= 2 * reach || !narrowest(one, gap) || !narrowest(other, gap.reversed())) {
      return false;
    }
    Fence fence = Fence.of(a.x0(), a.y0(), gap, b.x0(), b.y0());
    fences.add(fence);
    lines.add(fence.first());
    lines.add(fence.second());
    return true;
  }

  /**
   * False if a gap that starts on an edge grows narrower on the next edge or the one before. A
   * fence is needed only where it is narrowest, which leaves few of them along a curve.
   */
  private boolean narrowest(int edge, Segment gap) {
    Segment own = edges.get(edge);
    double share = own.nearestShare(gap.x1(), gap.y1());
    if ((share > 0 && share < 1) || gap.length() <= Polygons.TOLERANCE) {
      return true;
    }
    Segment beyond =
        share == 0 ? edges.get(edges.previous(edge)).reversed() : edges.get(edges.next(edge));
    return beyond.dx() * gap.dx() + beyond.dy() * gap.dy() <= Polygons.TOLERANCE * beyond.length();
  }

  /** Returns the number of groups. */
  private int rankCorners(Loops loops, int[] from, int[] to) {
    Arrays.fill(below, -1);
    Arrays.fill(subtree, 1);
    int[] parent = new int[rank.length];
    for (int i = 0; i < loops.branches; i++) {
      int corner = loops.leavesFirst[i];
      int link = loops.parentLink[corner];
      below[link] = corner;
      parent[corner] = from[link] ^ to[link] ^ corner;
      subtree[parent[corner]] += subtree[corner];
    }
    int[] free = new int[rank.length];
    int roots = 0;
    int ranked = 0;
    for (int corner = 0; corner < rank.length; corner++) {
      if (loops.isRoot(corner)) {
        group[corner] = roots++;
        rank[corner] = ranked;
        free[corner] = ranked + 1;
        ranked += subtree[corner];
      }
    }
    for (int i = loops.branches - 1; i >= 0; i--) {
      int corner = loops.leavesFirst[i];
      group[corner] = group[parent[corner]];
      rank[corner] = free[parent[corner]];
      free[parent[corner]] += subtree[corner];
      free[corner] = rank[corner] + 1;
    }
    return roots;
  }

  /** The fences from a rectangle's centre to the fixed things that are too near to it. */
  List<Tie> ties(Footprint box) {
    List<Tie> ties = new ArrayList<>();
    IntConsumer tie =
        e -> {
          Segment edge = edges.get(e);
          Segment gap = edge.gapTo(box);
          if (gap.length() < 2 * reach && narrowest(e, gap)) {
            Fence fence = Fence.of(edge.x0(), edge.y0(), gap, box.centreX(), box.centreY());
            ties.add(new Tie(fence, group[e], rank[e]));
          }
        };
    edges.forEachNear(box, 2 * reach, tie);
    return ties;
  }

  /** Takes from a piece of rim what is too near to a fixed edge. */
  void trim(Rim piece) {
    edges.forEachNear(piece.bounds(), reach, edge -> piece.keepOff(edges.get(edge), reach));
  }

  /** Whether a disc at a point is clear of all fixed edges. It may lie deep within a solid. */
  boolean clear(double x, double y) {
    boolean[] clear = {true};
    IntConsumer test = edge -> clear[0] = clear[0] && edges.get(edge).distance(x, y) >= reach;
    edges.tree().forEachIn(x - reach, y - reach, x + reach, y + reach, test);
    return clear[0];
  }

  /** Whether a point that is clear of the edges lies outside all solids. */
  boolean inTheOpen(Point point) {
    return solids.holding(point.x(), point.y()).isEmpty();
  }

  /** The dock at a point that is clear of the edges. */
  Dock dock(double x, double y) {
    Ray ray = new Ray(x, y);
    lineTree.forEachIn(x, y, Double.POSITIVE_INFINITY, y, ray);
    return new Dock(x, y, ray.face, Arrays.copyOf(ray.flips, ray.count));
  }

  /** Adds up the lines that a ray towards larger x crosses. */
  private final class Ray implements IntConsumer {
    private final double x;
    private final double y;
    private long face;
    private int[] flips = new int[16];
    private int count;

    Ray(double x, double y) {
      this.x = x;
      this.y = y;
    }

    @Override
    public void accept(int line) {
      if (lines.get(line).passesRightOf(x, y)) {
        int link = line < rank.length ? line : rank.length + (line - rank.length) / 2;
        face ^= labels[link];
        if (below[link] >= 0) {
          flips = count == flips.length ? Arrays.copyOf(flips, 2 * count) : flips;
          flips[count++] = rank[below[link]];
          flips[count++] = rank[below[link]] + subtree[below[link]];
        }
      }
    }
  }
}
