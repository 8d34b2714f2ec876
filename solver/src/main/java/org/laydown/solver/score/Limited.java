package org.laydown.solver.score;

import java.util.Map;
import java.util.Optional;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;

/** The cost or the definition of a constraint that can say how near a layout is to breaking it. */
public interface Limited {
  /** The case with the least to spare; empty if nothing that can be measured decides. */
  Optional<Slack> tightest(Problem problem, Layout layout);

  /** The same of a rule on the moves into a phase. */
  interface OnMoves {
    /**
     * The move with the least to spare; empty if nothing that can be measured decides.
     *
     * @param from where each facility that has moved stood before
     */
    Optional<Slack> tightest(Problem problem, Layout layout, Map<Integer, Placement> from);
  }
}
