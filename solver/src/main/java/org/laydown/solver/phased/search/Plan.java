package org.laydown.solver.phased.search;

import java.util.Arrays;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.phased.model.PhasedSite;

/** A layout of all phases, with each phase's own hard total and its cost times its lasting. */
record Plan(ScoredLayout whole, double[] hards, double[] costs) {
  static Plan of(PhasedSite site, int[] at, double[] hards, double[] costs) {
    return new Plan(
        site.scored(at, Arrays.stream(hards).sum(), Arrays.stream(costs).sum()), hards, costs);
  }

  int[] placements() {
    return whole.placements();
  }

  boolean beats(Plan other) {
    return whole.beats(other.whole);
  }
}
