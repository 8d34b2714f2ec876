package org.laydown.solver.api;

import java.util.Set;
import java.util.function.IntFunction;

/**
 * What it costs when a facility stands elsewhere than in the phase before. Facilities are counted
 * as in the phase that the move leads into. It must be pure, finite and safe to call from any
 * thread.
 */
@FunctionalInterface
public interface MoveCost {
  /**
   * The amount for one move. It is asked only about facilities that have moved.
   *
   * @param from where the facility stood
   * @param after where each facility stands now. Ask only for the mover and for {@link #reads}
   */
  double of(int facility, Placement from, IntFunction<Placement> after);

  /** The other facilities whose placements the amount of this one's move depends on. */
  default Set<Integer> reads(int facility) {
    return Set.of();
  }

  /** False if this facility's moves all give 0, which saves asking. */
  default boolean concerns(int facility) {
    return true;
  }
}
