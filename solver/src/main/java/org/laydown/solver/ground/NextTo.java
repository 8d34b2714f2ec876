package org.laydown.solver.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Edges;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.score.Adjoining;

/** 0 where two shapes touch along at least half of the shorter touching side, and else 1. */
public record NextTo(Ground ground) implements Adjoining {
  @Override
  public double between(Placement from, Placement to) {
    Footprint a = (Footprint) from;
    Footprint b = (Footprint) to;
    if (Measure.GAP.between(a, b) > Polygons.TOLERANCE) {
      return 1;
    }
    Polygons first = ground.outlineAt(a);
    Polygons second = ground.outlineAt(b);
    if (first == null && second == null) {
      double dx = Math.abs(a.centreX() - b.centreX());
      double dy = Math.abs(a.centreY() - b.centreY());
      double lacking =
          shortfall(dx, dy, a.width() / 2, a.height() / 2, b.width() / 2, b.height() / 2);
      return lacking > Polygons.TOLERANCE ? 1 : 0;
    }
    List<Segment> sides = sides(first, a, b);
    for (Segment other : sides(second, b, a)) {
      if (sides.stream().anyMatch(side -> adjoin(side, other))) {
        return 0;
      }
    }
    return 1;
  }

  @Override
  public Optional<Contact> contact(Placement from, Placement to) {
    Footprint a = (Footprint) from;
    Footprint b = (Footprint) to;
    List<Contact> contacts = new ArrayList<>();
    List<Segment> sides = sides(ground.outlineAt(a), a, b);
    for (Segment other : sides(ground.outlineAt(b), b, a)) {
      for (Segment side : sides) {
        double shared =
            side.length()
                * (side.nearestShare(other.x0(), other.y0())
                    - side.nearestShare(other.x1(), other.y1()));
        if (shared > Polygons.TOLERANCE && face(side, other)) {
          contacts.add(new Contact(shared, Math.min(side.length(), other.length()) / 2));
        }
      }
    }
    return contacts.stream().max(Comparator.comparingDouble(Contact::spare));
  }

  @Override
  public double gap(Placement from, Placement to) {
    return new ShapeMeasure(ground, Measure.GAP).between(from, to);
  }

  @Override
  public Optional<String> area() {
    return Optional.empty();
  }

  /**
   * How far one of two rectangles must move, along x and y together, to be next to the other. It
   * takes the distances between their centres, and half the width and height of each.
   */
  public static double shortfall(
      double dx,
      double dy,
      double halfWidth,
      double halfHeight,
      double otherWidth,
      double otherHeight) {
    // Half of the shorter side is shared exactly if its middle lies beside the longer one.
    double beside =
        Math.abs(dx - halfWidth - otherWidth) + Math.max(0, dy - Math.max(halfHeight, otherHeight));
    double above =
        Math.abs(dy - halfHeight - otherHeight) + Math.max(0, dx - Math.max(halfWidth, otherWidth));
    return Math.min(beside, above);
  }

  /** The sides, anticlockwise, that may touch another footprint. */
  private static List<Segment> sides(@Nullable Polygons outline, Footprint own, Footprint other) {
    if (outline == null) {
      return List.of(
          new Segment(own.x(), own.y(), own.right(), own.y()),
          new Segment(own.right(), own.y(), own.right(), own.top()),
          new Segment(own.right(), own.top(), own.x(), own.top()),
          new Segment(own.x(), own.top(), own.x(), own.y()));
    }
    List<Segment> near = new ArrayList<>();
    Edges edges = outline.edges();
    edges.forEachNear(other, Polygons.TOLERANCE, edge -> near.add(edges.get(edge)));
    return near;
  }

  private static boolean adjoin(Segment one, Segment other) {
    Segment longer = one.length() >= other.length() ? one : other;
    Point middle = (one.length() >= other.length() ? other : one).at(0.5);
    return face(one, other) && longer.distance(middle.x(), middle.y()) <= Polygons.TOLERANCE;
  }

  /** Whether two sides lie on one line, with their shapes on either side of it. */
  private static boolean face(Segment one, Segment other) {
    Segment longer = one.length() >= other.length() ? one : other;
    Segment shorter = one.length() >= other.length() ? other : one;
    double slack = Polygons.TOLERANCE * longer.length();
    return one.dx() * other.dx() + one.dy() * other.dy() < 0
        && Math.abs(longer.side(shorter.x0(), shorter.y0())) <= slack
        && Math.abs(longer.side(shorter.x1(), shorter.y1())) <= slack;
  }
}
