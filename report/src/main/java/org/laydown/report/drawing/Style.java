package org.laydown.report.drawing;

import org.jspecify.annotations.Nullable;

/**
 * How a figure is painted. PlaneGeometry have round ends and joins; text takes the fill.
 *
 * @param width of the stroke, in the drawing's units
 * @param dash the length of each dash and of each gap, in the drawing's units; 0 for a solid line
 * @param opacity of fill and stroke, from 0 to 1
 */
public record Style(
    @Nullable Colour fill, @Nullable Colour stroke, double width, double dash, double opacity) {

  public static Style filled(Colour fill) {
    return new Style(fill, null, 0, 0, 1);
  }

  public static Style line(Colour stroke, double width) {
    return new Style(null, stroke, width, 0, 1);
  }

  public Style on(Colour colour) {
    return new Style(colour, stroke, width, dash, opacity);
  }

  public Style dashed(double length) {
    return new Style(fill, stroke, width, length, opacity);
  }

  public Style faded(double to) {
    return new Style(fill, stroke, width, dash, to);
  }
}
