package org.laydown.dsl.input.drawings.outlines;

/** Where an outline fails to close: from a loose end to the nearest line that it might have met. */
public record Gap(double x, double y, double toX, double toY) {
  public double width() {
    return Math.hypot(toX - x, toY - y);
  }
}
