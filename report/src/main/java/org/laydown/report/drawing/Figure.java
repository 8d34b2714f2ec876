package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/** The geometry of a graphic. x runs right and y runs up. */
public sealed interface Figure {
  /** The smallest box around it. */
  Box bounds();

  /** Whether a point is inside it, or for a line, at most {@code slack} away. */
  boolean contains(Point point, double slack);

  /** This figure, given in a grid's own axes, in the drawing's coordinates. */
  Figure toDrawing(Frame frame);

  /** Closed outlines, filled by the even-odd rule so that one inside another is a hole. */
  record Polygon(List<List<Point>> rings) implements Figure {
    public static Polygon of(Box box) {
      return new Polygon(List.of(box.corners()));
    }

    @Override
    public Polygon toDrawing(Frame frame) {
      return new Polygon(
          rings.stream().map(ring -> ring.stream().map(frame::toDrawing).toList()).toList());
    }

    @Override
    public Box bounds() {
      List<Point> corners = new ArrayList<>();
      rings.forEach(corners::addAll);
      return Box.of(corners);
    }

    @Override
    public boolean contains(Point point, double slack) {
      return PlaneGeometry.crossings(rings, 0, point.y()).stream()
                  .filter(x -> x < point.x())
                  .count()
              % 2
          == 1;
    }
  }

  /** An open line through two or more points. */
  record Line(List<Point> points) implements Figure {
    public static Line of(double x1, double y1, double x2, double y2) {
      return new Line(List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    @Override
    public Line toDrawing(Frame frame) {
      return new Line(points.stream().map(frame::toDrawing).toList());
    }

    @Override
    public Box bounds() {
      return Box.of(points);
    }

    @Override
    public boolean contains(Point point, double slack) {
      return IntStream.range(1, points.size())
          .anyMatch(i -> PlaneGeometry.distance(point, points.get(i - 1), points.get(i)) <= slack);
    }
  }

  /**
   * Many open lines that are painted alike, such as a survey's. The pointer passes through them.
   *
   * @param lines each as x and y in turn; they are shared and must not be changed
   */
  record Strokes(List<double[]> lines, Box bounds) implements Figure {
    /** The number of points in all lines. */
    public int points() {
      return lines.stream().mapToInt(line -> line.length / 2).sum();
    }

    @Override
    public boolean contains(Point point, double slack) {
      return false;
    }

    @Override
    public Strokes toDrawing(Frame frame) {
      List<double[]> moved = new ArrayList<>();
      for (double[] line : lines) {
        double[] copy = new double[line.length];
        for (int i = 0; i < line.length; i += 2) {
          Point point = frame.toDrawing(new Point(line[i], line[i + 1]));
          copy[i] = point.x();
          copy[i + 1] = point.y();
        }
        moved.add(copy);
      }
      return new Strokes(moved, Polygon.of(bounds).toDrawing(frame).bounds());
    }
  }

  /** A circle. */
  record Circle(Point centre, double radius) implements Figure {
    @Override
    public Circle toDrawing(Frame frame) {
      return new Circle(frame.toDrawing(centre), radius);
    }

    @Override
    public Box bounds() {
      return Box.around(centre, 2 * radius, 2 * radius);
    }

    @Override
    public boolean contains(Point point, double slack) {
      return PlaneGeometry.distance(centre, point) <= radius;
    }
  }

  /** Which part of a text lies at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /**
   * One line of sans-serif text without control characters.
   *
   * @param at a point on the line through the middle of its capitals
   * @param size the font's size (its em), in the drawing's units
   * @param angle the direction in which it reads, in degrees anticlockwise from the x axis
   */
  record Text(String text, Point at, double size, Anchor anchor, boolean bold, double angle)
      implements Figure {
    /** Makes the text plain. */
    public Text {
      text = PlainText.of(text);
    }

    /** The same point on the baseline. */
    public Point baseline() {
      return PlaneGeometry.offset(at, angle, 0, -0.35 * size);
    }

    @Override
    public Text toDrawing(Frame frame) {
      return new Text(
          text,
          frame.toDrawing(at),
          size,
          anchor,
          bold,
          Math.IEEEremainder(angle + frame.angle(), 360));
    }

    /** The length that was kept free for it. A renderer with a wider font should shrink to this. */
    public double length() {
      return Typeface.length(text, bold) * size;
    }

    /** The corners of the room that it takes. */
    public List<Point> corners() {
      double length = length();
      return new Box(-length * anchor.ordinal() / 2, -size / 2, length, size)
          .corners().stream()
              .map(corner -> PlaneGeometry.offset(at, angle, corner.x(), corner.y()))
              .toList();
    }

    @Override
    public Box bounds() {
      return Box.of(corners());
    }

    @Override
    public boolean contains(Point point, double slack) {
      return bounds().contains(point);
    }
  }
}
