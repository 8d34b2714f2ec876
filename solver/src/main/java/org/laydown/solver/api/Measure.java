package org.laydown.solver.api;

/** Lengths between two footprints on a grid. */
public enum Measure implements PairCost {
  /** The straight line between the centres. */
  EUCLIDEAN,
  /** The way between the centres along x, then y. */
  MANHATTAN,
  /** The straight line between the nearest edges; 0 if they touch or overlap. */
  GAP,
  /** From the first one's farthest corner to the second one's centre. */
  REACH,
  /** How far one must move along x or y to be clear of the other. */
  OVERLAP;

  @Override
  public double between(Placement from, Placement to) {
    Footprint a = (Footprint) from;
    Footprint b = (Footprint) to;
    double dx = Math.abs(a.centreX() - b.centreX());
    double dy = Math.abs(a.centreY() - b.centreY());
    double clearX = dx - (a.width() + b.width()) / 2;
    double clearY = dy - (a.height() + b.height()) / 2;
    return switch (this) {
      case EUCLIDEAN -> length(dx, dy);
      case MANHATTAN -> dx + dy;
      case GAP -> length(Math.max(0, clearX), Math.max(0, clearY));
      case REACH -> length(dx + a.width() / 2, dy + a.height() / 2);
      case OVERLAP -> Math.max(0, -Math.max(clearX, clearY));
    };
  }

  private static double length(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}
