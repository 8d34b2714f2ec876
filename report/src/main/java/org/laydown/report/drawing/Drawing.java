package org.laydown.report.drawing;

import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Point;

/**
 * A plan in the site's units, or a chart in pixels. x runs right and y runs up.
 *
 * @param title what it shows, for those who cannot see it
 * @param bounds around all shapes, with a margin
 * @param pixel the length of one pixel at the size that text and lines were laid out for
 * @param toScale whether lengths are the site's own
 * @param shapes in the order to paint them
 */
public record Drawing(String title, Box bounds, double pixel, boolean toScale, List<Shape> shapes) {
  /** Copies the list. */
  public Drawing {
    shapes = List.copyOf(shapes);
  }

  /** The topmost shape at a point that has a tooltip. */
  public Optional<Shape> shapeAt(Point point) {
    for (int i = shapes.size() - 1; i >= 0; i--) {
      Shape shape = shapes.get(i);
      if (!shape.tooltip().isEmpty()
          && shape.figure().contains(point, shape.style().width() / 2 + 2 * pixel)) {
        return Optional.of(shape);
      }
    }
    return Optional.empty();
  }

  /** What is at a point. A facility comes before any line that is drawn across it. */
  public Subject subjectAt(Point point) {
    for (int i = shapes.size() - 1; i >= 0; i--) {
      Shape shape = shapes.get(i);
      if (shape.subject() instanceof Subject.OfFacility && shape.figure().contains(point, 0)) {
        return shape.subject();
      }
    }
    return shapeAt(point).map(Shape::subject).orElse(Subject.NONE);
  }
}
