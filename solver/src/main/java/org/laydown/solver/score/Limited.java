package org.laydown.solver.score;

import java.util.Optional;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;

/** The cost or the definition of a constraint that can say how near a layout is to breaking it. */
public interface Limited {
  /** The case with the least to spare; empty if nothing that can be measured decides. */
  Optional<Slack> tightest(Problem problem, Layout layout);
}
