package org.laydown.solver.ground.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/**
 * A piece of the curve on which the centre of a disc runs as it rolls round a shape, and the
 * stretches of it on which the disc is clear of other things. It is straight along a side, and an
 * arc of at most a quarter turn round a corner. A place on it is a share of its chord, from 0 to 1.
 */
final class Rim {
  /** How many pieces the rim of a rectangle has. */
  static final int OF_RECTANGLE = 8;

  private static final double[] ALL = {0, 1};

  private final Segment chord;

  /** The centre of the arc; null if it is straight. */
  private final @Nullable Point corner;

  private final double radius;

  /** The start and end of each clear stretch, in rising order. */
  private double[] clear;

  private Rim(Segment chord, @Nullable Point corner, double radius, double[] clear) {
    this.chord = chord;
    this.corner = corner;
    this.radius = radius;
    this.clear = clear;
  }

  /** The rim of a shape, in order. In a concave one, some pieces run too near to other edges. */
  static List<Rim> around(Edges edges, double radius) {
    List<Rim> rim = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      Segment in = edges.get(edges.previous(e));
      Segment out = edges.get(e);
      Rim side = beside(out, radius);
      if (edges.turnsLeft(e)) {
        Point corner = out.at(0);
        Point from = beside(in, radius).chord.at(1);
        Point to = side.chord.at(0);
        if (in.dx() * out.dx() + in.dy() * out.dy() >= 0) {
          rim.add(arc(corner, from, to, radius));
        } else {
          double x = in.dx() / in.length() - out.dx() / out.length();
          double y = in.dy() / in.length() - out.dy() / out.length();
          double scale = radius / Segment.length(x, y);
          Point tip = new Point(corner.x() + x * scale, corner.y() + y * scale);
          rim.add(arc(corner, from, tip, radius));
          rim.add(arc(corner, tip, to, radius));
        }
      }
      rim.add(side);
    }
    return rim;
  }

  /**
   * One piece of a rectangle's rim: anticlockwise from its lower side, sides and corners in turn.
   */
  static Rim piece(Footprint box, int index, double radius) {
    Segment side = beside(box, index / 2, radius);
    if (index % 2 == 0) {
      return straight(side, radius);
    }
    Point corner =
        new Point(index < 4 ? box.right() : box.x(), index % 6 == 1 ? box.y() : box.top());
    return arc(corner, side.at(1), beside(box, (index / 2 + 1) % 4, radius).at(0), radius);
  }

  private static Segment beside(Footprint box, int side, double radius) {
    return switch (side) {
      case 0 -> new Segment(box.x(), box.y() - radius, box.right(), box.y() - radius);
      case 1 -> new Segment(box.right() + radius, box.y(), box.right() + radius, box.top());
      case 2 -> new Segment(box.right(), box.top() + radius, box.x(), box.top() + radius);
      default -> new Segment(box.x() - radius, box.top(), box.x() - radius, box.y());
    };
  }

  private static Rim beside(Segment edge, double radius) {
    double x = radius * edge.dy() / edge.length();
    double y = -radius * edge.dx() / edge.length();
    return straight(
        new Segment(edge.x0() + x, edge.y0() + y, edge.x1() + x, edge.y1() + y), radius);
  }

  private static Rim straight(Segment line, double radius) {
    return new Rim(line, null, radius, ALL);
  }

  private static Rim arc(Point corner, Point from, Point to, double radius) {
    return new Rim(Segment.between(from, to), corner, radius, ALL);
  }

  /** One that can be narrowed without changing this. */
  Rim copy() {
    return new Rim(chord, corner, radius, clear);
  }

  /** How many clear stretches are left. */
  int stretches() {
    return clear.length / 2;
  }

  /** Whether its first clear stretch goes on from the last one of another piece. */
  boolean continues(Rim before) {
    return clear.length > 0
        && clear[0] == 0
        && before.clear.length > 0
        && before.clear[before.clear.length - 1] == 1
        && Segment.between(before.chord.at(1), chord.at(0)).length() <= Polygons.TOLERANCE;
  }

  Point middle(int stretch) {
    return at((clear[2 * stretch] + clear[2 * stretch + 1]) / 2);
  }

  private Point at(double share) {
    Point on = chord.at(share);
    if (corner == null) {
      return on;
    }
    double x = on.x() - corner.x();
    double y = on.y() - corner.y();
    double scale = radius / Segment.length(x, y);
    return new Point(corner.x() + x * scale, corner.y() + y * scale);
  }

  /** A rectangle that holds it. */
  Footprint bounds() {
    // An arc of a quarter turn or less bulges by at most 0.21 of its chord.
    double bulge = corner == null ? 0 : 0.21 * chord.length();
    return new Footprint(
        Math.min(chord.x0(), chord.x1()) - bulge,
        Math.min(chord.y0(), chord.y1()) - bulge,
        Math.abs(chord.dx()) + 2 * bulge,
        Math.abs(chord.dy()) + 2 * bulge);
  }

  /** Takes away the places that are nearer than a reach to an edge. */
  void keepOff(Segment edge, double reach) {
    if (clear.length > 0) {
      Cuts cuts = new Cuts();
      double x = edge.dy() / edge.length();
      double y = -edge.dx() / edge.length();
      cuts.line(edge.x0(), edge.y0(), x, y, reach);
      cuts.line(edge.x0(), edge.y0(), -x, -y, reach);
      cuts.circle(edge.x0(), edge.y0(), reach);
      cuts.circle(edge.x1(), edge.y1(), reach);
      cuts.remove(point -> edge.distance(point.x(), point.y()) < reach);
    }
  }

  /** Takes away the places that are nearer than a reach to a rectangle's area. */
  void keepOff(Footprint box, double reach) {
    if (clear.length > 0 && Measure.GAP.between(bounds(), box) < reach) {
      Cuts cuts = new Cuts();
      cuts.line(box.x(), box.y(), -1, 0, reach);
      cuts.line(box.x(), box.y(), 0, -1, reach);
      cuts.line(box.right(), box.top(), 1, 0, reach);
      cuts.line(box.right(), box.top(), 0, 1, reach);
      cuts.circle(box.x(), box.y(), reach);
      cuts.circle(box.right(), box.y(), reach);
      cuts.circle(box.x(), box.top(), reach);
      cuts.circle(box.right(), box.top(), reach);
      cuts.remove(point -> Segment.toBox(point.x(), point.y(), box).length() < reach);
    }
  }

  /** The places at which it may pass into or out of something's reach. */
  private final class Cuts {
    private final double[] shares = new double[18];
    private int count;

    /** Cuts it with the line that lies at a distance from a point, along a unit normal. */
    void line(double x, double y, double normalX, double normalY, double distance) {
      if (corner == null) {
        double short0 = distance - normalX * (chord.x0() - x) - normalY * (chord.y0() - y);
        add(short0 / (normalX * chord.dx() + normalY * chord.dy()));
      } else {
        double away = distance - normalX * (corner.x() - x) - normalY * (corner.y() - y);
        secant(corner, normalX, normalY, away);
      }
    }

    void circle(double x, double y, double reach) {
      if (corner == null) {
        double length = chord.length();
        double off = chord.side(x, y) / length;
        if (Math.abs(off) < reach) {
          double along = ((x - chord.x0()) * chord.dx() + (y - chord.y0()) * chord.dy()) / length;
          double half = Math.sqrt((reach - off) * (reach + off));
          add((along - half) / length);
          add((along + half) / length);
        }
      } else {
        double apart = Segment.length(x - corner.x(), y - corner.y());
        double away = ((radius - reach) * (radius + reach) / apart + apart) / 2;
        secant(corner, (x - corner.x()) / apart, (y - corner.y()) / apart, away);
      }
    }

    /** Cuts the arc with the line that lies at a distance from its centre, along a unit normal. */
    private void secant(Point centre, double normalX, double normalY, double away) {
      if (Math.abs(away) < radius) {
        double half = Math.sqrt((radius - away) * (radius + away));
        for (int sign = -1; sign <= 1; sign += 2) {
          double x = normalX * away - sign * normalY * half;
          double y = normalY * away + sign * normalX * half;
          double toStart = (chord.x0() - centre.x()) * y - (chord.y0() - centre.y()) * x;
          add(toStart / (x * chord.dy() - y * chord.dx()));
        }
      }
    }

    private void add(double share) {
      if (share > 0 && share < 1) {
        shares[count++] = share;
      }
    }

    /** Between two cuts, the middle tells whether the whole stretch is within reach. */
    void remove(Predicate<Point> within) {
      shares[count++] = 0;
      shares[count++] = 1;
      Arrays.sort(shares, 0, count);
      int blockedFrom = -1;
      for (int i = 0; i < count; i++) {
        if (i + 1 < count && shares[i] == shares[i + 1]) {
          continue;
        }
        boolean blocked = i + 1 < count && within.test(at((shares[i] + shares[i + 1]) / 2));
        if (blocked && blockedFrom < 0) {
          blockedFrom = i;
        } else if (!blocked && blockedFrom >= 0) {
          subtract(shares[blockedFrom], shares[i]);
          blockedFrom = -1;
        }
      }
    }
  }

  private void subtract(double from, double to) {
    double[] left = new double[clear.length + 2];
    int count = 0;
    for (int i = 0; i < clear.length; i += 2) {
      if (clear[i] < from) {
        left[count++] = clear[i];
        left[count++] = Math.min(from, clear[i + 1]);
      }
      if (clear[i + 1] > to) {
        left[count++] = Math.max(to, clear[i]);
        left[count++] = clear[i + 1];
      }
    }
    clear = Arrays.copyOf(left, count);
  }
}
