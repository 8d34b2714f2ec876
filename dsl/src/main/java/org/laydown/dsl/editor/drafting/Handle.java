package org.laydown.dsl.editor.drafting;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/**
 * A point that the text gives, and that can be dragged. All points are in the drawing's
 * coordinates.
 *
 * @param title such as "Corner of Pit"
 * @param outline the corners of the outline that it belongs to; empty for a point by itself
 * @param corner its place among those, or -1
 * @param rectangle whether the outline is written as two corners, and so stays a rectangle
 * @param offset where the text that a drag replaces starts
 */
public record Handle(
    String title,
    Point at,
    List<Point> outline,
    int corner,
    boolean rectangle,
    int offset,
    int length) {
  static String titleOfLocation(String name) {
    return "Location " + name;
  }

  public boolean isOfLocation(String name) {
    return title.equals(titleOfLocation(name));
  }

  /** The corner across from it, if it is a corner of a rectangle. */
  Optional<Point> opposite() {
    return rectangle ? Optional.of(outline.get((corner + 2) % outline.size())) : Optional.empty();
  }

  /** The outline after a drag to a point. */
  public List<Point> outlineWith(Frame frame, Point to) {
    return opposite()
        .map(other -> Shapes.rectangle(frame, other, to))
        .orElseGet(
            () ->
                IntStream.range(0, outline.size())
                    .mapToObj(i -> i == corner ? to : outline.get(i))
                    .toList());
  }
}
