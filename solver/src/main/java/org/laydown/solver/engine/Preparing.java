package org.laydown.solver.engine;

import org.laydown.solver.api.Algorithm;

/** An algorithm with work to do once, on the model, before the search and its clock start. */
public interface Preparing extends Algorithm {
  void prepare(SearchSpace searchSpace, Proof proof);
}
