package org.laydown.solver.phased.search;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;

/** Simulated annealing whose moves span runs of phases. It offers what it finds to the run. */
interface RunAnnealer {
  static RunAnnealer of(PhasedSite site, SearchControl control, RandomGenerator random) {
    return site.onGrid()
        ? new GridRuns(site, control, random)
        : new LocationRuns(site, control, random);
  }

  /** The best plan on the way from these candidates, which may collide. */
  Plan anneal(int[] start, Cooling cooling);

  /** A small change of a plan, where the site has a cheaper one than annealing all of it. */
  default Optional<Plan> patch(Plan parent) {
    return Optional.empty();
  }

  /** Whether the run is over, so that annealing does nothing. */
  boolean ended();

  /** The work so far, at about a nanosecond a step. */
  long work();
}
