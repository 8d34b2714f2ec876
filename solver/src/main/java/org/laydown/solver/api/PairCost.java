package org.laydown.solver.api;

import org.laydown.solver.geometry.Polygons;

/**
 * An amount that depends on two placements: the location side of a {@link Product}. It must be
 * pure, finite and safe to call from any thread. On location sites the search tabulates it once for
 * all products whose costs are {@code equals}.
 */
@FunctionalInterface
public interface PairCost {
  /** The amount from one placement to another. */
  double between(Placement from, Placement to);

  /** A (location, location) matrix. */
  record Table(Matrix matrix) implements PairCost {
    @Override
    public double between(Placement from, Placement to) {
      return matrix.at(((Location) from).index(), ((Location) to).index());
    }
  }

  /** 1 where a measure is below a limit; the limit itself is allowed. */
  record Below(PairCost measure, double limit) implements PairCost {
    @Override
    public double between(Placement from, Placement to) {
      return measure.between(from, to) < limit - Polygons.TOLERANCE ? 1 : 0;
    }
  }

  /** 1 where a measure is above a limit; the limit itself is allowed. */
  record Above(PairCost measure, double limit) implements PairCost {
    @Override
    public double between(Placement from, Placement to) {
      return measure.between(from, to) > limit + Polygons.TOLERANCE ? 1 : 0;
    }
  }
}
