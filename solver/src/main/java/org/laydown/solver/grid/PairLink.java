package org.laydown.solver.grid;

import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Term;
import org.laydown.solver.geometry.Polygons;

/**
 * One link of a pairwise term, seen from one of its two facilities.
 *
 * @param outgoing whether the link starts here and ends at the other
 * @param measure the length that the cost is or limits; null for a rule's own cost
 * @param side -1 if it counts below the limit, 1 if above, 0 if the length itself counts
 */
record PairLink(
    Term term,
    int other,
    boolean outgoing,
    double weight,
    PairCost cost,
    @Nullable Measure measure,
    int side,
    double limit) {

  static PairLink of(Term term, int other, boolean outgoing, double weight, PairCost cost) {
    if (cost instanceof PairCost.Below below && below.measure() instanceof Measure measure) {
      return new PairLink(term, other, outgoing, weight, cost, measure, -1, below.limit());
    }
    if (cost instanceof PairCost.Above above && above.measure() instanceof Measure measure) {
      return new PairLink(term, other, outgoing, weight, cost, measure, 1, above.limit());
    }
    Measure measure = cost instanceof Measure plain ? plain : null;
    return new PairLink(term, other, outgoing, weight, cost, measure, 0, 0);
  }

  double amount(Footprint own, Footprint theirs) {
    return weight * (outgoing ? cost.between(own, theirs) : cost.between(theirs, own));
  }

  /** What it adds to its term where its two facilities stand. */
  double amount(Positions at, int own) {
    if (measure == null) {
      return amount(at.footprint(own), at.footprint(other));
    }
    if (side == 0) {
      return weight * length(measure, at, own);
    }
    return excess(at, own) > 0 ? weight : 0;
  }

  /** By what length a limit is broken; 0 if it is met, or if this is no limit. */
  double excess(Positions at, int own) {
    if (measure == null || side == 0) {
      return 0;
    }
    double excess = side * (length(measure, at, own) - limit);
    return excess > Polygons.TOLERANCE ? excess : 0;
  }

  private double length(Measure kind, Positions at, int own) {
    double dx = Math.abs(at.centreX[own] - at.centreX[other]);
    double dy = Math.abs(at.centreY[own] - at.centreY[other]);
    if (kind == Measure.MANHATTAN) {
      return dx + dy;
    }
    if (kind == Measure.REACH) {
      dx += at.halfWidth[outgoing ? own : other];
      dy += at.halfHeight[outgoing ? own : other];
    } else if (kind != Measure.EUCLIDEAN) {
      dx -= at.halfWidth[own] + at.halfWidth[other];
      dy -= at.halfHeight[own] + at.halfHeight[other];
      if (kind == Measure.OVERLAP) {
        return Math.max(0, -Math.max(dx, dy));
      }
      // The positive part, without the branches that Math.max takes for NaN.
      dx = (dx + Math.abs(dx)) / 2;
      dy = (dy + Math.abs(dy)) / 2;
    }
    return Math.sqrt(dx * dx + dy * dy);
  }
}
