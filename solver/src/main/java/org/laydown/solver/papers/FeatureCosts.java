package org.laydown.solver.papers;

import java.util.Arrays;
import org.laydown.solver.api.Placement;

/**
 * Equation 9 of Hani et al.: each facility's share of the working layout's cost. It follows the
 * layout's moves through the movers' links alone.
 */
final class FeatureCosts {
  private final SearchContext context;
  private final int[] placed;
  private final Placement[] standing;
  private final double[] shares;

  FeatureCosts(SearchContext context) {
    this.context = context;
    placed = context.layout().placements();
    standing = context.heuristic().standing();
    shares = new double[placed.length];
    Arrays.setAll(shares, this::share);
  }

  /** The shares where the facilities stand now. Do not change them. */
  double[] current() {
    for (int f : context.movable()) {
      if (placed[f] != context.layout().placement(f)) {
        placed[f] = context.layout().placement(f);
        Placement spot = context.search().placement(f, placed[f]);
        context.heuristic().shiftShares(f, spot, standing, shares);
        standing[f] = spot;
        shares[f] = share(f);
      }
    }
    return shares;
  }

  private double share(int facility) {
    context.checkpoint();
    return context.heuristic().share(facility, standing[facility], standing);
  }
}
