package org.laydown.solver.engine;

import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Problem;

/** An algorithm with work to do once, on the model, before the search and its clock start. */
public interface Preparing extends Algorithm {
  void prepare(Problem problem, SearchSpace searchSpace, Proof proof);
}
