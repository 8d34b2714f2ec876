package org.laydown.solver.api;

import java.util.List;

/** A drawing that lies under plans. It costs nothing and stands in nothing's way. */
public final class Survey {
  private final String file;
  private final List<double[]> strokes;
  private final double scale;
  private final String note;

  private Survey(String file, List<double[]> strokes, double scale, String note) {
    this.file = file;
    this.strokes = List.copyOf(strokes);
    this.scale = scale;
    this.note = note;
  }

  /**
   * A drawing. Its arrays are shared and not copied, since they can be large: never change them.
   *
   * @throws IllegalArgumentException if the scale is not positive
   */
  public static Survey of(String file, List<double[]> strokes, double scale, String note) {
    if (!(scale > 0) || Double.isInfinite(scale)) {
      throw new IllegalArgumentException(
          "The scale of " + file + " is " + scale + ". Make it positive.");
    }
    return new Survey(file, strokes, scale, note);
  }

  /** The name of its file. */
  public String file() {
    return file;
  }

  /** Its lines, each as x, y, x, y and so on, in the drawing's coordinates and the site's unit. */
  public List<double[]> strokes() {
    return strokes;
  }

  /** How many of the site's units make one of the file's. */
  public double scale() {
    return scale;
  }

  /** How it was projected, or empty. */
  public String note() {
    return note;
  }
}
