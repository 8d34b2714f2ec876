package org.laydown.report.print;

/** The papers that a plan is printed on. Lengths are in millimetres. */
public enum Paper {
  A4_PORTRAIT("A4", 210, 297, 0.26),
  A4_LANDSCAPE("A4", 297, 210, 0.26),
  A3_PORTRAIT("A3", 297, 420, 0.32),
  A3_LANDSCAPE("A3", 420, 297, 0.32);

  /** What printers leave blank on each side. */
  public static final double MARGIN = 10;

  private final String size;
  private final double width;
  private final double height;
  private final double pixel;

  Paper(String size, double width, double height, double pixel) {
    this.size = size;
    this.width = width;
    this.height = height;
    this.pixel = pixel;
  }

  /** "A4" or "A3". */
  public String size() {
    return size;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** The printed length of a drawing's pixel. The larger paper has the larger lettering. */
  public double pixel() {
    return pixel;
  }

  /** The width within the margins, in pixels. */
  double across() {
    return (width - 2 * MARGIN) / pixel;
  }

  /** The height within the margins, in pixels, less a little that rounding may take. */
  double down() {
    return (height - 2 * MARGIN - 1) / pixel;
  }
}
