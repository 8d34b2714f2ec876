package org.laydown.solver.api;

/** The rectangle that a facility needs on a grid. A rotatable one may also stand on its side. */
public record Size(double width, double height, boolean rotatable) {
  /** Refuses sides that are not positive. */
  public Size {
    if (!(width > 0 && height > 0) || Double.isInfinite(width * height)) {
      throw new IllegalArgumentException(
          "A size of " + width + " x " + height + " is no rectangle. Make both sides positive.");
    }
  }
}
