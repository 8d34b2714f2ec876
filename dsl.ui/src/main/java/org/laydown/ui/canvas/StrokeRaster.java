package org.laydown.ui.canvas;

import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;

/** Draws strokes into pixels. It needs no display, so it can work off the UI thread. */
final class StrokeRaster {
  private final int width;
  private final int height;

  /** How much of each pixel is covered, from 0 to 255, in rows from the top. */
  private final byte[] cover;

  private StrokeRaster(int width, int height) {
    this.width = width;
    this.height = height;
    cover = new byte[width * height];
  }

  /**
   * The opacity of each pixel of a view, in rows from the top. Lines are a pixel wide, and no
   * darker where they cross.
   */
  static byte[] alpha(
      Figure.Strokes strokes, Viewport view, int width, int height, double opacity) {
    StrokeRaster raster = new StrokeRaster(width, height);
    Box window = view.visible(width, height);
    for (double[] line : strokes.lines()) {
      for (int i = 2; i < line.length; i += 2) {
        double[] part = window.clip(line[i - 2], line[i - 1], line[i], line[i + 1]);
        if (part != null) {
          raster.line(
              view.x(part[0]), view.y(part[1]), view.x(part[2]), view.y(part[3]), 255 * opacity);
        }
      }
    }
    return raster.cover;
  }

  /** Wu's algorithm: each step along the longer axis shares its ink between two pixels. */
  private void line(double x1, double y1, double x2, double y2, double ink) {
    if (Math.abs(y2 - y1) > Math.abs(x2 - x1)) {
      steps(y1, x1, y2, x2, ink, true);
    } else {
      steps(x1, y1, x2, y2, ink, false);
    }
  }

  private void steps(
      double along1, double across1, double along2, double across2, double ink, boolean steep) {
    double slope = along1 == along2 ? 0 : (across2 - across1) / (along2 - along1);
    for (int along = (int) Math.min(along1, along2); along <= Math.max(along1, along2); along++) {
      double across = across1 + slope * (along + 0.5 - along1) - 0.5;
      int first = (int) Math.floor(across);
      for (int side = first; side <= first + 1; side++) {
        shade(
            steep ? side : along,
            steep ? along : side,
            (int) (ink * (1 - Math.abs(across - side))));
      }
    }
  }

  private void shade(int x, int y, int ink) {
    if (x >= 0
        && x < width
        && y >= 0
        && y < height
        && Byte.toUnsignedInt(cover[y * width + x]) < ink) {
      cover[y * width + x] = (byte) ink;
    }
  }
}
