package org.laydown.solver.ground.walk;

import static org.laydown.solver.geometry.Polygons.TOLERANCE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.laydown.solver.geometry.BoxTree;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.ground.Solids;

/**
 * Decides which straight lines can be walked. A line may touch solids on either side, but never on
 * both sides at one place: that is so where it enters a solid, and where it passes between two that
 * touch. Whether it sets out into the open is a separate question, which {@link #openAt} answers.
 */
final class Sight {
  /** The line touches no edge, but perhaps at its far end. */
  static final int CLEAR = -1;

  /** The line comes within the tolerance of an edge, so it needs a closer look. */
  static final int GRAZING = -2;

  /** A stretch of a line, by distance from its start, along which a solid touches it. */
  private record Contact(double from, double to, boolean left) {}

  /** An edge as it leaves a point, and whether its solid lies anticlockwise of it. */
  private record Ray(int solid, double bearing, boolean opens) {}

  private record Arc(double start, double sweep) {}

  private static final List<Wedge> ALL_ROUND = List.of(Wedge.ALL);

  private final Solids solids;
  private final Edges edges;
  private final BoxTree tree;

  Sight(Solids solids) {
    this.solids = solids;
    edges = solids.edges();
    tree = edges.tree();
  }

  /** A solid whose edge the line plainly crosses, or else {@link #CLEAR} or {@link #GRAZING}. */
  int glance(double px, double py, double qx, double qy, Entered entered) {
    double dx = qx - px;
    double dy = qy - py;
    double slack = TOLERANCE * (Math.abs(dx) + Math.abs(dy));
    int result = CLEAR;
    for (int leaf = tree.nextAlong(0, px, py, qx, qy);
        leaf >= 0;
        leaf = tree.nextAlong(leaf + 1, px, py, qx, qy)) {
      int index = tree.segment(leaf);
      Segment edge = edges.get(index);
      double start = dx * (edge.y0() - py) - dy * (edge.x0() - px);
      double end = dx * (edge.y1() - py) - dy * (edge.x1() - px);
      boolean endsOff = Math.abs(start) > slack && Math.abs(end) > slack;
      if ((endsOff && start * end > 0) || entered.has(solids.owner(index))) {
        continue;
      }
      double edgeSlack = TOLERANCE * (Math.abs(edge.dx()) + Math.abs(edge.dy()));
      double p = edge.side(px, py);
      double q = edge.side(qx, qy);
      if (Math.abs(p) > edgeSlack && Math.abs(q) > edgeSlack) {
        if (p * q > 0) {
          continue;
        }
        if (endsOff) {
          return solids.owner(index);
        }
      } else if (Math.abs(p) > edgeSlack && Math.abs(start) + Math.abs(end) > 2 * slack && q == 0) {
        continue;
      }
      result = GRAZING;
    }
    return result;
  }

  /** Whether a line can be walked, given that it leaves one of its ends into the open. */
  boolean passes(double px, double py, double qx, double qy, Entered entered) {
    int glance = glance(px, py, qx, qy, entered);
    return glance == CLEAR || (glance == GRAZING && grazes(new Segment(px, py, qx, qy), entered));
  }

  private boolean grazes(Segment line, Entered entered) {
    if (line.length() <= TOLERANCE) {
      return true;
    }
    List<Contact> contacts = new ArrayList<>();
    for (int leaf = tree.nextAlong(0, line.x0(), line.y0(), line.x1(), line.y1());
        leaf >= 0;
        leaf = tree.nextAlong(leaf + 1, line.x0(), line.y0(), line.x1(), line.y1())) {
      if (!entered.has(solids.owner(tree.segment(leaf)))) {
        addContacts(line, edges.get(tree.segment(leaf)), contacts);
      }
    }
    for (Contact left : contacts) {
      for (Contact right : contacts) {
        if (left.left()
            && !right.left()
            && left.from() <= right.to() + TOLERANCE
            && right.from() <= left.to() + TOLERANCE) {
          return false;
        }
      }
    }
    return true;
  }

  private static void addContacts(Segment line, Segment edge, List<Contact> contacts) {
    double length = line.length();
    double t0 =
        ((edge.x0() - line.x0()) * line.dx() + (edge.y0() - line.y0()) * line.dy()) / length;
    double t1 =
        ((edge.x1() - line.x0()) * line.dx() + (edge.y1() - line.y0()) * line.dy()) / length;
    if (Math.max(t0, t1) <= TOLERANCE || Math.min(t0, t1) >= length - TOLERANCE) {
      return;
    }
    // The part of the edge that lies beside the line, and how far left of it its two ends are.
    double side0 = line.side(edge.x0(), edge.y0()) / length;
    double side1 = line.side(edge.x1(), edge.y1()) / length;
    double from = Math.max(0, Math.min(length, t0));
    double to = Math.max(0, Math.min(length, t1));
    double start = from == t0 ? side0 : side0 + (side1 - side0) * (from - t0) / (t1 - t0);
    double end = to == t1 ? side1 : side0 + (side1 - side0) * (to - t0) / (t1 - t0);
    boolean startsOn = Math.abs(start) <= TOLERANCE;
    boolean endsOn = Math.abs(end) <= TOLERANCE;
    if (startsOn && endsOn && Math.abs(to - from) > 2 * TOLERANCE) {
      contacts.add(new Contact(Math.min(from, to), Math.max(from, to), to > from));
    } else if (edge.distance(line.x0(), line.y0()) > TOLERANCE
        && edge.distance(line.x1(), line.y1()) > TOLERANCE) {
      if (startsOn != endsOn) {
        double at = startsOn ? from : to;
        contacts.add(new Contact(at, at, (startsOn ? end : start) > 0));
      } else if (!startsOn && start * end < 0) {
        contacts.add(new Contact(from, from, true));
        contacts.add(new Contact(from, from, false));
      }
    }
  }

  /** The directions in which a walk can leave a point: none if it lies within a solid. */
  List<Wedge> openAt(double x, double y, Entered entered) {
    List<Ray> rays = rays(x, y, entered);
    BitSet holding = solids.holding(x, y);
    rays.forEach(ray -> holding.clear(ray.solid()));
    if (holding.stream().anyMatch(solid -> !entered.has(solid))) {
      return List.of();
    }
    List<Arc> blocked = new ArrayList<>();
    for (Ray ray : rays) {
      if (ray.opens()) {
        double sweep = Wedge.FULL_TURN;
        for (Ray other : rays) {
          if (other.solid() == ray.solid() && !other.opens()) {
            sweep = Math.min(sweep, Wedge.turn(ray.bearing(), other.bearing()));
          }
        }
        blocked.add(new Arc(ray.bearing(), sweep));
      }
    }
    return blocked.isEmpty() ? ALL_ROUND : between(blocked);
  }

  /** Whether a corner touches or lies in anything but its own two edges. */
  boolean crowded(int edge) {
    Segment out = edges.get(edge);
    BitSet holding = solids.holding(out.x0(), out.y0());
    holding.clear(solids.owner(edge));
    return !holding.isEmpty() || rays(out.x0(), out.y0(), Entered.NONE).size() != 2;
  }

  private List<Ray> rays(double x, double y, Entered entered) {
    List<Ray> rays = new ArrayList<>();
    IntConsumer add =
        index -> {
          Segment edge = edges.get(index);
          int solid = solids.owner(index);
          if (!entered.has(solid) && edge.distance(x, y) <= TOLERANCE) {
            if (Segment.length(edge.x1() - x, edge.y1() - y) > TOLERANCE) {
              rays.add(new Ray(solid, StrictMath.atan2(edge.dy(), edge.dx()), true));
            }
            if (Segment.length(edge.x0() - x, edge.y0() - y) > TOLERANCE) {
              rays.add(new Ray(solid, StrictMath.atan2(-edge.dy(), -edge.dx()), false));
            }
          }
        };
    tree.forEachIn(x - TOLERANCE, y - TOLERANCE, x + TOLERANCE, y + TOLERANCE, add);
    return rays;
  }

  /** An open wedge starts where a blocked arc ends, unless another one goes on from there. */
  private static List<Wedge> between(List<Arc> blocked) {
    List<Wedge> open = new ArrayList<>();
    for (Arc arc : blocked) {
      double start = arc.start() + arc.sweep();
      double sweep = Wedge.FULL_TURN;
      boolean covered = false;
      for (Arc other : blocked) {
        sweep = Math.min(sweep, Wedge.turn(start, other.start()));
        covered |= Wedge.turn(other.start(), start + Wedge.SLACK) < other.sweep();
      }
      if (!covered && sweep > Wedge.SLACK) {
        open.add(Wedge.of(start, sweep));
      }
    }
    return open;
  }
}
