package org.laydown.report.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.report.drawing.Box;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Terrain;

/**
 * Gives each location a box around its position: of its true area where that is known and there is
 * room, and never overlapping a neighbour's. All boxes of a site have the same proportions.
 */
final class LocationBoxes {
  /** Widths for a height of 1. The first is preferred, and the others suit rows that lie close. */
  private static final double[] ASPECTS = {1.5, 1, 2.2, 3, 4};

  private static final double FILL = 0.9;

  /** The share of a shared location's height that its name takes. */
  private static final double HEADING = 0.22;

  private static final double NAME_ASPECT = 3;

  private LocationBoxes() {}

  static List<Box> of(List<Location> locations, List<Point> positions) {
    Box site = Box.of(positions);
    double span = Math.max(site.width(), site.height());
    List<Point> points = apart(positions, span == 0 ? 1 : span / 12);
    List<Box> best = List.of();
    for (double aspect : ASPECTS) {
      double largest = span == 0 ? 1 : span / 6 / Math.sqrt(aspect);
      List<Box> boxes = boxes(locations, points, aspect, largest);
      if (best.isEmpty() || area(boxes) > 1.25 * area(best)) {
        best = boxes;
      }
    }
    return best;
  }

  /**
   * Shrinks each box whose size means nothing until it is clear of the boundary and the obstacles,
   * down to a half.
   */
  static List<Box> onOpenGround(List<Location> locations, List<Box> boxes, Terrain terrain) {
    List<Box> fitted = new ArrayList<>();
    for (Location location : locations) {
      Box full = boxes.get(location.index());
      Box box = full;
      for (int tenths = 9;
          tenths >= 5 && location.area() == null && !isOpen(box, terrain);
          tenths--) {
        box = Box.around(full.centre(), full.width() * tenths / 10, full.height() * tenths / 10);
      }
      fitted.add(box);
    }
    return fitted;
  }

  /** Gives each location that has an area all of it, around its own position. */
  static List<Box> atTrueSize(List<Location> locations, List<Box> boxes) {
    List<Box> sized = new ArrayList<>(boxes);
    for (Location location : locations) {
      Double area = location.area();
      Box box = boxes.get(location.index());
      if (area != null && area > 0 && box.height() > 0) {
        double height = Math.sqrt(area * box.height() / box.width());
        sized.set(
            location.index(),
            Box.around(
                Objects.requireNonNullElse(location.position(), box.centre()),
                area / height,
                height));
      }
    }
    return sized;
  }

  /** The strip at the top of a shared location's box that is kept for its name. */
  static Box heading(Box box) {
    return new Box(
        box.x(), box.y() + (1 - HEADING) * box.height(), box.width(), HEADING * box.height());
  }

  /**
   * The rest of that box in equal parts, row by row from the top, as nearly as can be in the shape
   * of a name.
   */
  static List<Box> parts(Box box, int count) {
    double gap = 0.04 * box.height();
    double width = box.width() - gap;
    double height = (1 - HEADING) * box.height();
    int columns =
        IntStream.rangeClosed(1, count)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    n -> Math.min(width / n / NAME_ASPECT, height / Math.ceil(count / (double) n))))
            .orElse(1);
    int rows = (count + columns - 1) / columns;
    double across = width / columns;
    double down = height / rows;
    double margin = Math.min(gap, 0.2 * Math.min(across, down));
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              int row = i / columns;
              return new Box(
                  box.x() + gap + i % columns * across,
                  box.y() + height - (row + 1) * down + margin,
                  across - margin,
                  down - margin);
            })
        .toList();
  }

  private static boolean isOpen(Box box, Terrain terrain) {
    Footprint at = new Footprint(box.x(), box.y(), box.width(), box.height());
    return terrain.boundary().map(boundary -> boundary.covers(at)).orElse(true)
        && terrain.obstacles().values().stream().noneMatch(obstacle -> obstacle.overlaps(at));
  }

  private static double area(List<Box> boxes) {
    return boxes.stream().mapToDouble(box -> box.width() * box.height()).sum();
  }

  /** A location without an area gets the usual height, which is at most {@code largest}. */
  private static List<Box> boxes(
      List<Location> locations, List<Point> points, double aspect, double largest) {
    double usual = Math.min(0.72 * usualHeight(points, aspect), largest);
    double[] wanted = new double[points.size()];
    for (Location location : locations) {
      Double area = location.area();
      wanted[location.index()] = area == null || area <= 0 ? usual : Math.sqrt(area / aspect);
    }
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < wanted.length; i++) {
      double shrink = 1;
      for (int k = 0; k < wanted.length; k++) {
        if (k != i) {
          double room =
              separation(points.get(i), points.get(k), aspect) * 2 / (wanted[i] + wanted[k]);
          shrink = Math.min(shrink, room >= 1 ? 1 : FILL * room);
        }
      }
      boxes.add(Box.around(points.get(i), aspect * wanted[i] * shrink, wanted[i] * shrink));
    }
    return boxes;
  }

  /** Locations at one and the same point, such as storeys, are stacked. */
  private static List<Point> apart(List<Point> positions, double step) {
    Set<Point> taken = new HashSet<>();
    List<Point> points = new ArrayList<>();
    for (Point position : positions) {
      Point point = new Point(position.x() + 0.0, position.y() + 0.0);
      while (!taken.add(point)) {
        point = new Point(point.x(), Math.nextUp(point.y() + step));
      }
      points.add(point);
    }
    return points;
  }

  /** The median height at which a box would touch its nearest neighbour's. */
  private static double usualHeight(List<Point> points, double aspect) {
    double[] nearest = new double[points.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int i = 0; i < nearest.length; i++) {
      for (int k = 0; k < i; k++) {
        double separation = separation(points.get(i), points.get(k), aspect);
        nearest[i] = Math.min(nearest[i], separation);
        nearest[k] = Math.min(nearest[k], separation);
      }
    }
    Arrays.sort(nearest);
    return nearest[nearest.length / 2];
  }

  private static double separation(Point a, Point b, double aspect) {
    return Math.max(Math.abs(a.x() - b.x()) / aspect, Math.abs(a.y() - b.y()));
  }
}
