package org.laydown.report.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Subject;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

/** Finds the point that the pointer means on a plan: a corner, a line, or a round position. */
public final class Snapping {
  /** How near the pointer must come, in pixels. */
  public static final double REACH = 8;

  private static final Set<Layer> SNAPPED =
      EnumSet.of(
          Layer.SURVEY,
          Layer.BOUNDARY,
          Layer.ZONES,
          Layer.OBSTACLES,
          Layer.ROADS,
          Layer.FIXED,
          Layer.FACILITIES);

  /** What a point was drawn to. */
  public enum Target {
    CORNER,
    LINE,
    GRID,
    NOTHING
  }

  public record Snap(Point at, Target target) {}

  /** The nearest point on a fixed facility's outline, by the facility's index. */
  public record Wall(int facility, Point at) {}

  private final Point pointer;
  private final double reach;
  private @Nullable Point corner;
  private @Nullable Point onLine;
  private double toCorner;
  private double toLine;

  private Snapping(Point pointer, double reach) {
    this.pointer = pointer;
    this.reach = reach;
    toCorner = reach;
    toLine = reach;
  }

  /**
   * A corner comes before a line, and a line before the grid.
   *
   * @param pixel the length of a pixel
   */
  public static Snap of(Problem problem, Drawing plan, Point pointer, double pixel) {
    Snapping near = new Snapping(pointer, REACH * pixel);
    plan.graphics().stream()
        .filter(graphic -> SNAPPED.contains(graphic.layer()))
        .forEach(graphic -> near.look(graphic.figure()));
    if (near.corner != null) {
      return new Snap(near.corner, Target.CORNER);
    }
    if (near.onLine != null) {
      return new Snap(near.onLine, Target.LINE);
    }
    return ReportSpace.of(problem)
        .gridCorner(pointer)
        .map(at -> new Snap(at, Target.GRID))
        .orElseGet(() -> free(pointer, pixel));
  }

  /** The pointer's own position, with no more digits than a pixel tells. */
  public static Snap free(Point pointer, double pixel) {
    int decimals = (int) -Math.floor(Math.log10(pixel));
    DoubleUnaryOperator round =
        value -> BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return new Snap(
        new Point(round.applyAsDouble(pointer.x()), round.applyAsDouble(pointer.y())),
        Target.NOTHING);
  }

  /** The wall of a fixed facility that the pointer is at, or of the one that it is in. */
  public static Optional<Wall> wall(Drawing plan, Point pointer, double pixel) {
    Wall nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (Graphic graphic : plan.graphics()) {
      if (graphic.layer() == Layer.FIXED
          && graphic.subject() instanceof Subject.OfFacility facility) {
        Snapping near =
            new Snapping(
                pointer,
                graphic.figure().contains(pointer, 0) ? Double.MAX_VALUE : 2 * REACH * pixel);
        near.look(graphic.figure());
        if (near.onLine != null && near.toLine < least) {
          least = near.toLine;
          nearest = new Wall(facility.index(), near.onLine);
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The name of the location that a point of the plan lies in. */
  public static Optional<String> location(Plan plan, Point pointer) {
    return plan.locationAt(pointer).map(at -> ReportSpace.of(plan.problem()).name(0, at));
  }

  public static boolean hasGrid(Problem problem) {
    return ReportSpace.of(problem).gridCorner(new Point(0, 0)).isPresent();
  }

  private void look(Figure figure) {
    if (figure instanceof Figure.Strokes strokes) {
      for (double[] line : strokes.lines()) {
        for (int i = 2; i < line.length; i += 2) {
          segment(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
      }
    } else if (figure instanceof Figure.Polygon polygon) {
      polygon.rings().forEach(ring -> path(ring, ring.size()));
    } else if (figure instanceof Figure.Line line) {
      path(line.points(), line.points().size() - 1);
    }
  }

  private void path(List<Point> points, int segments) {
    for (int i = 0; i < segments; i++) {
      Point next = points.get((i + 1) % points.size());
      segment(points.get(i).x(), points.get(i).y(), next.x(), next.y());
    }
  }

  private void segment(double x1, double y1, double x2, double y2) {
    double x = pointer.x();
    double y = pointer.y();
    if (Math.min(x1, x2) - x > reach
        || x - Math.max(x1, x2) > reach
        || Math.min(y1, y2) - y > reach
        || y - Math.max(y1, y2) > reach) {
      return;
    }
    end(x1, y1);
    end(x2, y2);
    double length = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
    double along =
        length == 0
            ? 0
            : Math.max(0, Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / length));
    Point foot = new Point(x1 + along * (x2 - x1), y1 + along * (y2 - y1));
    double distance = Math.hypot(foot.x() - x, foot.y() - y);
    if (distance < toLine) {
      toLine = distance;
      onLine = foot;
    }
  }

  private void end(double x, double y) {
    double distance = Math.hypot(x - pointer.x(), y - pointer.y());
    if (distance < toCorner) {
      toCorner = distance;
      corner = new Point(x, y);
    }
  }
}
