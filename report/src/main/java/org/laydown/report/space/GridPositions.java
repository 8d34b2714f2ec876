package org.laydown.report.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Terrain;

/**
 * Takes positions between a grid's own axes and the drawing's coordinates, in which users read and
 * give them.
 */
record GridPositions(Problem problem, Space.Grid grid) {
  /** Positions that differ by less than this many cells are the same. */
  private static final double SAME = 1e-6;

  /** A point of the grid in the drawing's coordinates, without the noise that turning leaves. */
  Point toDrawing(Point point) {
    if (!framed()) {
      return point;
    }
    Point at = problem.frame().toDrawing(point);
    return new Point(Numbers.clean(at.x(), magnitude()), Numbers.clean(at.y(), magnitude()));
  }

  /**
   * Undoes {@link #toDrawing}. The digits that were lost on the way could make neighbours overlap,
   * so a coordinate that is all but on a grid line is put on it.
   */
  Point toGrid(Point point) {
    if (!framed()) {
      return new Point(point.x() + 0.0, point.y() + 0.0);
    }
    Point at = problem.frame().toGrid(point);
    return new Point(restored(at.x()), restored(at.y()));
  }

  private double restored(double coordinate) {
    double line = Math.rint(coordinate / grid.cell()) * grid.cell() + 0.0;
    return Math.abs(coordinate - line) <= tolerance()
        ? line
        : Numbers.clean(coordinate, 10 * magnitude());
  }

  /** Whether two points of the grid differ by no more than the digits that a report leaves out. */
  boolean same(Point a, Point b) {
    return framed()
        ? PlaneGeometry.distance(a, b) <= 2 * tolerance()
        : Numbers.exact(a.x()).equals(Numbers.exact(b.x()))
            && Numbers.exact(a.y()).equals(Numbers.exact(b.y()));
  }

  /** A point of the grid for readers, such as "(532140, 181230.5)". */
  String text(Point point) {
    Point at = toDrawing(point);
    return "(" + text(at.x()) + ", " + text(at.y()) + ")";
  }

  /**
   * A coordinate of the drawing for readers. On a survey it is good to a thousandth of a cell, and
   * of a unit.
   */
  String text(double coordinate) {
    return framed() ? Numbers.rounded(coordinate, places()) : Numbers.text(coordinate);
  }

  /** The decimal places to which readers see a long coordinate. */
  int places() {
    return framed() ? Math.max(3, 3 - (int) Math.floor(Math.log10(grid.cell()))) : 2;
  }

  /** A facility's true outline, if it has one and stands there. */
  Optional<Region> outline(int facility, Footprint at) {
    return problem
        .terrain()
        .flatMap(terrain -> terrain.outline(facility))
        .filter(outline -> Terrain.footprintOf(outline).equals(at));
  }

  /**
   * The lower left corner in the grid's axes. Of a true outline, it is the corner nearest to the
   * lower left of the box around it.
   */
  Point position(int facility, Footprint at) {
    return rings(facility, at).get(0).get(0);
  }

  /** A facility's outline in the grid's axes, anticlockwise from its position; then any holes. */
  List<List<Point>> rings(int facility, Footprint at) {
    Region outline = outline(facility, at).orElse(null);
    if (outline == null) {
      return List.of(new Box(at.x(), at.y(), at.width(), at.height()).corners());
    }
    List<List<Point>> rings = new ArrayList<>(outline.outlines());
    rings.sort(Comparator.comparingDouble(ring -> -Math.abs(signedArea(ring))));
    List<Point> outer = new ArrayList<>(rings.get(0));
    if (signedArea(outer) < 0) {
      Collections.reverse(outer);
    }
    Point lowerLeft = Box.of(outer).corners().get(0);
    Point first =
        Collections.min(
            outer,
            Comparator.<Point>comparingDouble(
                    corner -> Math.rint(PlaneGeometry.distance(corner, lowerLeft) / tolerance()))
                .thenComparingDouble(Point::y));
    Collections.rotate(outer, -outer.indexOf(first));
    rings.set(0, outer);
    return rings;
  }

  /** A length on the grid, without the noise that the drawing's large coordinates leave. */
  double length(double length) {
    return Numbers.clean(length, 10 * magnitude());
  }

  /** Like {@link #length}, for an area. */
  double area(Region region) {
    return Numbers.clean(region.area(), 10 * magnitude() * Math.max(1, Math.sqrt(region.area())));
  }

  private static double signedArea(List<Point> ring) {
    double twice = 0;
    for (int i = 0; i < ring.size(); i++) {
      Point next = ring.get((i + 1) % ring.size());
      twice += ring.get(i).x() * next.y() - next.x() * ring.get(i).y();
    }
    return twice / 2;
  }

  private boolean framed() {
    return !problem.frame().equals(Frame.IDENTITY);
  }

  /** No coordinate of the site is larger than this. */
  private double magnitude() {
    Point origin = problem.frame().toDrawing(new Point(0, 0));
    return Math.max(Math.abs(origin.x()), Math.abs(origin.y())) + grid.width() + grid.height();
  }

  private double tolerance() {
    return Math.max(SAME * grid.cell(), 1e-12 * magnitude());
  }
}
