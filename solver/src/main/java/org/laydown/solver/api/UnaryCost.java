package org.laydown.solver.api;

/**
 * What it costs to put one facility somewhere. It must be pure, finite and safe to call from any
 * thread; the search tabulates it.
 */
@FunctionalInterface
public interface UnaryCost {
  /** The amount for a facility, given by index, at a placement. */
  double at(int facility, Placement placement);

  /** False if the amount is 0 for this facility wherever it stands, which saves asking. */
  default boolean concerns(int facility) {
    return true;
  }

  /** A (facility, location) matrix. */
  record Table(Matrix matrix) implements UnaryCost {
    @Override
    public double at(int facility, Placement placement) {
      return matrix.at(facility, ((Location) placement).index());
    }
  }

  /**
   * 1 if the facility stands anywhere else. On a grid, the placement may be off the grid points.
   */
  record Fixed(int facility, Placement placement) implements UnaryCost {
    @Override
    public double at(int other, Placement actual) {
      return other == facility && !actual.equals(placement) ? 1 : 0;
    }

    @Override
    public boolean concerns(int other) {
      return other == facility;
    }
  }
}
