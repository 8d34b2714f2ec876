package org.laydown.ui.canvas;

import org.laydown.report.drawing.Box;
import org.laydown.solver.api.Point;

/**
 * Maps a drawing, in which y runs up, to a canvas, on which it runs down.
 *
 * @param left the drawing's x at the canvas's left edge
 * @param top the drawing's y at the canvas's upper edge
 * @param pixel how many of the drawing's units a pixel is long
 */
public record Viewport(double left, double top, double pixel) {
  /** Puts a box in the middle of a canvas, as large as it fits. */
  public static Viewport fitting(Box box, double width, double height) {
    return centring(
        box,
        width,
        height,
        Math.max(box.width() / Math.max(1, width), box.height() / Math.max(1, height)));
  }

  /** Puts a box in the middle of a canvas, at a given scale. */
  public static Viewport centring(Box box, double width, double height, double pixel) {
    return new Viewport(
        box.centre().x() - width / 2 * pixel, box.centre().y() + height / 2 * pixel, pixel);
  }

  /** The canvas's x of the drawing's. */
  public float x(double x) {
    return (float) ((x - left) / pixel);
  }

  /** The canvas's y of the drawing's. */
  public float y(double y) {
    return (float) ((top - y) / pixel);
  }

  /** The drawing's point under a pixel. */
  public Point at(double x, double y) {
    return new Point(left + x * pixel, top - y * pixel);
  }

  /** What a canvas of this size shows. */
  public Box visible(int width, int height) {
    return new Box(left, top - height * pixel, width * pixel, height * pixel);
  }

  /** At another scale, with the same point under the pixel (x, y). */
  public Viewport zoomed(double newPixel, double x, double y) {
    Point still = at(x, y);
    return new Viewport(still.x() - x * newPixel, still.y() + y * newPixel, newPixel);
  }

  /** With the drawing pulled this many pixels right and down. */
  public Viewport panned(double right, double down) {
    return new Viewport(left - right * pixel, top + down * pixel, pixel);
  }
}
