package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Point;

/** The geometry of a graphic. x runs right and y runs up. */
public sealed interface Figure {
  /** The smallest box around it. */
  Box bounds();

  /** Whether a point is inside it, or for a line, at most {@code slack} away. */
  boolean contains(Point point, double slack);

  /** Closed outlines, filled by the even-odd rule so that one inside another is a hole. */
  record Polygon(List<List<Point>> rings) implements Figure {
    public static Polygon of(Box box) {
      return new Polygon(List.of(box.corners()));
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
    public Box bounds() {
      return Box.of(points);
    }

    @Override
    public boolean contains(Point point, double slack) {
      return IntStream.range(1, points.size())
          .anyMatch(i -> PlaneGeometry.distance(point, points.get(i - 1), points.get(i)) <= slack);
    }
  }

  /** A circle. */
  record Circle(Point centre, double radius) implements Figure {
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
   * @param vertical whether it is turned to read upwards
   */
  record Text(String text, Point at, double size, Anchor anchor, boolean bold, boolean vertical)
      implements Figure {
    /** Makes the text plain. */
    public Text {
      text = PlainText.of(text);
    }

    /** The same point on the baseline. */
    public Point baseline() {
      double drop = 0.35 * size;
      return vertical ? new Point(at.x() + drop, at.y()) : new Point(at.x(), at.y() - drop);
    }

    /** The length that was kept free for it. A renderer with a wider font should shrink to this. */
    public double length() {
      return Typeface.length(text, bold) * size;
    }

    @Override
    public Box bounds() {
      double length = length();
      double before = length * anchor.ordinal() / 2;
      return vertical
          ? new Box(at.x() - size / 2, at.y() - before, size, length)
          : new Box(at.x() - before, at.y() - size / 2, length, size);
    }

    @Override
    public boolean contains(Point point, double slack) {
      return bounds().contains(point);
    }
  }
}
