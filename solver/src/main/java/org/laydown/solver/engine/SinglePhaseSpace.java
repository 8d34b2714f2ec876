package org.laydown.solver.engine;

import java.util.BitSet;
import java.util.List;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

/** The search space of one layout, on locations or on a grid, whose parts can be refuted alone. */
public interface SinglePhaseSpace extends SearchSpace {
  /**
   * Whether no layout meets these hard terms, judged by some facilities alone. False if that cannot
   * be shown within the budget.
   */
  boolean unsatisfiable(List<Term> terms, BitSet facilities, Budget budget);

  @Override
  default ConflictSearch conflictSearch(Problem problem) {
    return new Conflicts(problem, this);
  }
}
