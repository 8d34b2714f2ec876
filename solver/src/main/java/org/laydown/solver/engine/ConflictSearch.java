package org.laydown.solver.engine;

import java.util.List;
import java.util.Optional;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Term;

/** Finds hard terms that cannot all be met, after a search has found no feasible layout. */
public interface ConflictSearch {
  /** A conflict, already {@link #explain explained}, if the least broken layout leads to one. */
  Optional<List<Term>> behind(Layout layout);

  /** A conflict without the terms that it was shown not to need. */
  List<Term> explain(List<Term> conflict);
}
