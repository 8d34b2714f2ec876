package org.laydown.solver.score;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/**
 * What {@link AnyOf} measures towards a facility where more than its distance decides.
 *
 * @param tooFar 1 if the facility is too far away
 * @param noWalk 1 if no walk leads to it; null if there always is one
 * @param areas those that will do in its place
 */
public record AnyOffence(PairCost tooFar, @Nullable PairCost noWalk, List<AreaRule> areas)
    implements PairCost {
  @Override
  public double between(Placement from, Placement to) {
    for (AreaRule area : areas) {
      if (!area.test(from)) {
        return 0;
      }
    }
    double amount = tooFar.between(from, to);
    return noWalk == null ? amount : Math.max(amount, noWalk.between(from, to));
  }
}
