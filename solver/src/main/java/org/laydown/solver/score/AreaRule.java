package org.laydown.solver.score;

import java.util.function.Predicate;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;

/**
 * What a facility must keep to a zone or the boundary. As a pair cost it is 1 if the first
 * placement offends.
 */
public interface AreaRule extends Predicate<Placement>, PairCost {
  /** Whether a placement offends. */
  @Override
  boolean test(Placement at);

  @Override
  default double between(Placement from, Placement to) {
    return test(from) ? 1 : 0;
  }
}
