package org.laydown.ui.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.editor.drafting.Shapes;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Palette;
import org.laydown.report.plan.Snapping;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;
import org.laydown.ui.canvas.Overlay;

/** What the tools paint over the plan. Lengths are in the drawing's units. */
final class ToolMarks {
  private final List<Graphic> graphics = new ArrayList<>();
  private final double pixel;

  ToolMarks(double pixel) {
    this.pixel = pixel;
  }

  List<Graphic> graphics() {
    return graphics;
  }

  /**
   * The shape that a tool's points make so far, drawn on to the pointer.
   *
   * @param length words the length of the last side, if the plan has true lengths
   */
  void sketch(
      Tool tool,
      Frame frame,
      List<Point> points,
      @Nullable Point pointer,
      @Nullable BiFunction<Point, Point, String> length) {
    if (tool == Tool.PICK) {
      area(points);
      return;
    }
    List<Point> shape = new ArrayList<>(points);
    if (pointer != null && !shape.isEmpty() && shape.size() < tool.points) {
      shape.add(pointer);
    }
    if (tool == Tool.FACILITY && shape.size() == 2) {
      List<Point> corners = Shapes.rectangle(frame, shape.get(0), shape.get(1));
      area(corners);
      dimension(corners.get(0), corners.get(1), length);
      dimension(corners.get(1), corners.get(2), length);
    } else if (shape.size() > 1) {
      area(tool.outlines() ? shape : List.of());
      line(shape);
      dimension(shape.get(shape.size() - 2), shape.get(shape.size() - 1), length);
    }
    points.forEach(this::grip);
  }

  void line(List<Point> points) {
    if (points.size() > 1) {
      graphics.add(Overlay.outline(new Figure.Line(points), Palette.SELECTED, 1.8 * pixel));
    }
  }

  void area(List<Point> corners) {
    if (corners.size() > 2) {
      Figure area = new Figure.Polygon(List.of(corners));
      graphics.add(Overlay.fill(area, Palette.SELECTED, 0.15));
      graphics.add(Overlay.outline(area, Palette.SELECTED, 1.8 * pixel));
    }
  }

  void grip(Point at) {
    Figure square = Figure.Polygon.of(Box.around(at, 7 * pixel, 7 * pixel));
    graphics.add(Overlay.fill(square, Palette.PAPER, 1));
    graphics.add(Overlay.outline(square, Palette.SELECTED, 1.5 * pixel));
  }

  /** A square on a corner, a ring on a line, and a dot anywhere else. */
  void snap(Snapping.Snap snap) {
    Point at = snap.at();
    graphics.add(
        switch (snap.target()) {
          case CORNER ->
              Overlay.outline(
                  Figure.Polygon.of(Box.around(at, 12 * pixel, 12 * pixel)),
                  Palette.MOVE,
                  2 * pixel);
          case LINE -> Overlay.outline(new Figure.Circle(at, 6 * pixel), Palette.MOVE, 2 * pixel);
          case GRID, NOTHING -> Overlay.fill(new Figure.Circle(at, 2.5 * pixel), Palette.MOVE, 1);
        });
  }

  private void dimension(Point from, Point to, @Nullable BiFunction<Point, Point, String> length) {
    if (length == null) {
      return;
    }
    Point middle = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2 + 12 * pixel);
    graphics.addAll(Overlay.tag(length.apply(from, to), middle, Palette.SELECTED, pixel));
  }
}
