package org.laydown.solver.geometry;

import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/** A way of measuring, in another unit than the site's. The search is given the plain one. */
public record ScaledMeasure(PairCost plain, double factor) implements PairCost {
  /** A measure in the site's unit. */
  public static PairCost plain(PairCost measure) {
    return measure instanceof ScaledMeasure scaled ? scaled.plain : measure;
  }

  /** What takes {@link #plain(PairCost)} to the measure. */
  public static double factor(PairCost measure) {
    return measure instanceof ScaledMeasure scaled ? scaled.factor : 1;
  }

  @Override
  public double between(Placement from, Placement to) {
    return factor * plain.between(from, to);
  }
}
