package org.laydown.solver.score;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Placement;

/** A joint cost that the search can price and bound without building layouts. */
public interface IncrementalCost extends JointCost {
  /** What {@link #at} and {@link #least} give, or less, where no lower bound is known. */
  double UNBOUNDED = -1e30;

  /** A total that follows these placements. It starts with {@link RunningCost#reset}. */
  RunningCost running(Placement[] at);

  /**
   * For a hard cost, how far its broken matches are from being met, in moves of one facility. That
   * is 0 when all are met, and leads the search where the amount itself is flat.
   */
  Optional<RunningCost> shortfall(Placement[] at);

  /**
   * A lower bound on the sum of a facility's own matches.
   *
   * @param at null for the facilities that may stand anywhere
   */
  double least(int facility, @Nullable Placement[] at);

  /** A guess at the work of bounding every match, at about a nanosecond a step. */
  long work();

  /**
   * The facilities that the matches of several others read, such as the toilets that all walk to.
   */
  Set<Integer> targets();
}
