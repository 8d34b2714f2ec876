package org.laydown.dsl.compile.space;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.limits.Limits;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ast.Coordinates;
import org.laydown.dsl.syntax.ast.Statement;
import org.laydown.dsl.wording.Words;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;

/** Reads the corners of a zone or a boundary. */
public final class Outlines {
  private Outlines() {}

  /** The polygon, or the rectangle between two points; empty if it is at fault. */
  public static Optional<Region> read(
      Context context, Statement statement, List<Coordinates> written, String what) {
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
    List<Point> corners = written.stream().map(context::point).toList();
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
