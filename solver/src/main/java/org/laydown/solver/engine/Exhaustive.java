package org.laydown.solver.engine;

import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Problem;

/** An algorithm that runs until it has a proof; going long without improving is normal. */
public interface Exhaustive extends Algorithm {
  /** Whether several threads can share this site's proof. If not, the run has one. */
  boolean shares(Problem problem);
}
