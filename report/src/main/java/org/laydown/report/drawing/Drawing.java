package org.laydown.report.drawing;

import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Point;

/**
 * A plan in the site's units, or a chart in pixels. x runs right and y runs up.
 *
 * @param title what it shows, for those who cannot see it
 * @param bounds around all graphics, with a margin
 * @param pixel the length of one pixel at the size that text and lines were laid out for
 * @param toScale whether lengths are the site's own
 * @param graphics in the order to paint them
 */
public record Drawing(
    String title, Box bounds, double pixel, boolean toScale, List<Graphic> graphics) {
  /** Copies the list. */
  public Drawing {
    graphics = List.copyOf(graphics);
  }

  /** The same graphics within other bounds. */
  public Drawing within(Box other) {
    return new Drawing(title, other, pixel, toScale, graphics);
  }

  /** Whether anything lies on a layer. */
  public boolean shows(Layer layer) {
    return graphics.stream().anyMatch(graphic -> graphic.layer() == layer);
  }

  /** The topmost graphic at a point that has a tooltip. */
  public Optional<Graphic> graphicAt(Point point) {
    for (int i = graphics.size() - 1; i >= 0; i--) {
      Graphic graphic = graphics.get(i);
      if (!graphic.tooltip().isEmpty()
          && graphic.figure().contains(point, graphic.style().width() / 2 + 2 * pixel)) {
        return Optional.of(graphic);
      }
    }
    return Optional.empty();
  }

  /** What is at a point. A facility comes before any line that is drawn across it. */
  public Subject subjectAt(Point point) {
    for (int i = graphics.size() - 1; i >= 0; i--) {
      Graphic graphic = graphics.get(i);
      if (graphic.subject() instanceof Subject.OfFacility && graphic.figure().contains(point, 0)) {
        return graphic.subject();
      }
    }
    return graphicAt(point).map(Graphic::subject).orElse(Subject.NONE);
  }
}
