package org.laydown.solver.ground.walk;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Point;
import org.laydown.solver.ground.Solids;

/**
 * The reduced visibility graph: the lines that are tangents at a corner at both ends. Lines that
 * are blocked only by solids that some walk may enter are kept too, so one graph serves all walks.
 * It is immutable.
 */
public final class VisibilityGraph {
  /**
   * A line to another corner.
   *
   * @param blocker a solid that it crosses, or {@link Sight#CLEAR} if it can be walked, or {@link
   *     Sight#GRAZING} if it is blocked in another way
   */
  record Link(int to, double length, int blocker) {}

  final Sight sight;
  final Corners corners;
  private final Solids solids;
  private final List<List<Link>> links = new ArrayList<>();
  private final BitSet crowded = new BitSet();

  /** Takes the solids, and tells which of them a walk may enter. */
  public VisibilityGraph(Solids solids, IntPredicate enterable) {
    this.solids = solids;
    sight = new Sight(solids);
    corners = new Corners(solids.edges());
    for (int c = 0; c < corners.size(); c++) {
      links.add(new ArrayList<>());
      crowded.set(c, sight.crowded(corners.edge[c]));
    }
    for (int c = 0; c < corners.size(); c++) {
      int from = c;
      corners.forEachTangent(corners.x[c], corners.y[c], to -> link(from, to, enterable));
    }
  }

  private void link(int from, int to, IntPredicate enterable) {
    double px = corners.x[from];
    double py = corners.y[from];
    double qx = corners.x[to];
    double qy = corners.y[to];
    if (to <= from || !corners.outside[from].tangent(qx - px, qy - py)) {
      return;
    }
    int blocker = sight.glance(px, py, qx, qy, Entered.NONE);
    if (blocker == Sight.GRAZING && sight.passes(px, py, qx, qy, Entered.NONE)) {
      blocker = Sight.CLEAR;
    }
    if (blocker < 0 || enterable.test(blocker)) {
      double length = corners.distance(from, qx, qy);
      links.get(from).add(new Link(to, length, blocker));
      links.get(to).add(new Link(from, length, blocker));
    }
  }

  List<Link> links(int corner) {
    return links.get(corner);
  }

  /** For each corner, the open wedge of half a turn or more; null where a walk cannot bend. */
  @Nullable Wedge[] bends(Entered entered) {
    @Nullable Wedge[] bends = new Wedge[corners.size()];
    for (int c = 0; c < bends.length; c++) {
      if (entered.has(solids.owner(corners.edge[c]))) {
        continue;
      }
      if (!crowded.get(c)) {
        bends[c] = corners.outside[c];
        continue;
      }
      for (Wedge wedge : sight.openAt(corners.x[c], corners.y[c], entered)) {
        if (wedge.sweep() > Math.PI - Wedge.SLACK) {
          bends[c] = wedge;
        }
      }
    }
    return bends;
  }

  /** The shortest walks from any of some points that enter nothing. */
  public ShortestWalks from(List<Point> starts) {
    return new ShortestWalks(new OpenGround(this, Entered.NONE), starts);
  }
}
