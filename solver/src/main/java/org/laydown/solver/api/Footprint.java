package org.laydown.solver.api;

/** The rectangle that a facility covers on a grid; (x, y) is its lower-left corner. */
public record Footprint(double x, double y, double width, double height) implements Placement {
  /** The x of the centre. */
  public double centreX() {
    return x + width / 2;
  }

  /** The y of the centre. */
  public double centreY() {
    return y + height / 2;
  }

  /** The x of the right edge. */
  public double right() {
    return x + width;
  }

  /** The y of the upper edge. */
  public double top() {
    return y + height;
  }
}
