package org.laydown.dsl.compile.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.Corners;
import org.laydown.dsl.syntax.ast.LayerOutline;
import org.laydown.dsl.syntax.ast.Outline;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads the outline of a zone, a boundary or a building: its corners, or a layer of a drawing. */
public final class Outlines {
  private Outlines() {}

  /**
   * The outline in a frame's axes; empty if it is at fault.
   *
   * @param several whether a layer may give all its outlines, and not just one
   */
  public static Optional<Region> read(
      Context context, Frame frame, Outline outline, boolean several, String what) {
    Statement statement = (Statement) outline.eContainer();
    if (!(outline instanceof LayerOutline drawn)) {
      return corners(context, frame, statement, ((Corners) outline).getPoints(), what);
    }
    Point within = drawn.getPoint() == null ? null : context.point(drawn.getPoint());
    Optional<List<Polygon>> polygons =
        context
            .drawings()
            .outlines(
                drawn.getLayer(),
                layer ->
                    within != null
                        ? List.of(layer.outlineAt(within.x(), within.y()))
                        : several ? layer.requireOutlines() : List.of(layer.onlyOutline()));
    if (polygons.isEmpty()) {
      return Optional.empty();
    }
    if (polygons.get().stream().mapToLong(Polygon::getNumPoints).sum() > Limits.DRAWN_CORNERS) {
      context
          .issues()
          .add(
              Code.LIMIT,
              outline,
              (what + " is past the limit of " + Words.grouped(Limits.DRAWN_CORNERS))
                  + " corners from a drawing. Keep on its layer only what lies on the site.");
      return Optional.empty();
    }
    try {
      return Optional.of(union(polygons.get().stream().map(one -> region(frame, one)).toList()));
    } catch (IllegalArgumentException e) {
      context
          .issues()
          .add(
              Code.BAD_POLYGON,
              outline,
              what
                  + " has an outline that touches itself or encloses next to nothing. Mend it in the drawing.");
      return Optional.empty();
    }
  }

  /** Halves are joined, so that no region is gone over once for each of its parts. */
  private static Region union(List<Region> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }

  private static Region region(Frame frame, Polygon polygon) {
    List<List<Point>> holes = new ArrayList<>();
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      holes.add(ring(frame, polygon.getInteriorRingN(hole)));
    }
    return Region.of(ring(frame, polygon.getExteriorRing()), holes);
  }

  private static List<Point> ring(Frame frame, LinearRing ring) {
    return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
        .map(at -> frame.toGrid(new Point(at.x, at.y)))
        .toList();
  }

  /** A polygon, or the rectangle along the frame's axes between two points. */
  private static Optional<Region> corners(
      Context context, Frame frame, Statement statement, List<Coordinates> written, String what) {
    Issues issues = context.issues();
    if (written.size() > Limits.CORNERS) {
      issues.add(
          Code.LIMIT,
          context.head(statement),
          what
              + " is past the limit of "
              + Words.grouped(Limits.CORNERS)
              + " corners. Simplify it.");
      return Optional.empty();
    }
    List<Point> corners = written.stream().map(context::point).map(frame::toGrid).toList();
    if (issues.has(Code.BAD_NUMBER)) {
      return Optional.empty();
    }
    try {
      return Optional.of(Region.of(corners));
    } catch (IllegalArgumentException e) {
      issues.add(Code.BAD_POLYGON, statement, what + fault(corners));
      return Optional.empty();
    }
  }

  private static String fault(List<Point> corners) {
    if (corners.size() < 2) {
      return " has only one point. Give two for a rectangle, or more for a polygon.";
    }
    Point first = corners.get(0);
    Point other = corners.stream().filter(p -> !p.equals(first)).findFirst().orElse(first);
    boolean line =
        corners.stream()
            .allMatch(
                p ->
                    (p.x() - first.x()) * (other.y() - first.y())
                        == (p.y() - first.y()) * (other.x() - first.x()));
    return line
        ? " encloses nothing: its points lie on one line. Give two opposite corners of a"
            + " rectangle, or a polygon's corners."
        : " crosses itself. List its corners in order around it.";
  }
}
