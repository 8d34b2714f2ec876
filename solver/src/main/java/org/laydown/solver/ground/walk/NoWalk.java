package org.laydown.solver.ground.walk;

import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/** 1 where no walk leads from one placement to the other. */
public record NoWalk(Walking walking) implements PairCost {
  @Override
  public double between(Placement from, Placement to) {
    return walking.length(from, to) < Double.POSITIVE_INFINITY ? 0 : 1;
  }
}
