package org.laydown.solver.grid;

import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Term;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.ground.NextTo;

/**
 * One link of a pairwise term, seen from one of its two facilities.
 *
 * @param outgoing whether the link starts here and ends at the other
 * @param metric the length that the cost is or limits; null for a rule's own cost
 * @param side -1 if it counts below the limit, 1 if above, 0 if the length itself counts
 */
record PairLink(
    Term term,
    int other,
    boolean outgoing,
    double weight,
    PairCost cost,
    @Nullable Metric metric,
    int side,
    double limit) {

  static PairLink of(
      Term term, int own, int other, boolean outgoing, double weight, PairCost cost) {
    Metric metric;
    int side = 0;
    double limit = 0;
    if (cost instanceof PairCost.Below below) {
      metric = Metric.of(below.measure(), own, other);
      side = -1;
      limit = below.limit();
    } else if (cost instanceof PairCost.Above above) {
      metric = Metric.of(above.measure(), own, other);
      side = 1;
      limit = above.limit();
    } else if (cost instanceof NextTo nextTo) {
      boolean outlined = nextTo.ground().outlined(own) || nextTo.ground().outlined(other);
      metric = outlined ? null : new Metric.Docking();
      side = 1;
    } else {
      metric = Metric.of(cost, own, other);
    }
    return new PairLink(
        term, other, outgoing, weight, cost, metric, metric == null ? 0 : side, limit);
  }

  double amount(Footprint own, Footprint theirs) {
    return weight * (outgoing ? cost.between(own, theirs) : cost.between(theirs, own));
  }

  /** What it adds to its term where its two facilities stand. */
  double amount(Positions at, int own) {
    if (metric == null) {
      return amount(at.footprint(own), at.footprint(other));
    }
    if (side == 0) {
      return weight * length(metric, at, own);
    }
    return excess(at, own) > 0 ? weight : 0;
  }

  /** By what length a limit is broken; 0 if it is met, or if this is no limit. */
  double excess(Positions at, int own) {
    if (metric == null || side == 0) {
      return 0;
    }
    double excess = side * (length(metric, at, own) - limit);
    return excess > Polygons.TOLERANCE ? excess : 0;
  }

  /**
   * How far it is broken, as an area of cells: a strip as deep as the limit is missed, or a square.
   */
  double shortfall(Positions at, int own, double width, double cell) {
    if (side == 0) {
      return amount(at, own) * width * width;
    }
    double excess = excess(at, own);
    return excess == 0 ? 0 : weight * width * (0.5 + excess / cell);
  }

  /** Whether it is worked out from the two rectangles in a few steps. */
  boolean quick() {
    return metric != null && metric.plain();
  }

  /** A limit on a plain measure that is met wherever this link is; null if none is known. */
  @Nullable PairCost relaxation() {
    Measure measure = metric == null ? null : metric.lowerBound();
    if (measure == null || side == 0) {
      return null;
    }
    if (side > 0) {
      return new PairCost.Above(measure, limit);
    }
    return quick() ? new PairCost.Below(measure, limit) : null;
  }

  private double length(Metric by, Positions at, int own) {
    return outgoing ? by.length(at, own, other) : by.length(at, other, own);
  }
}
