package org.laydown.solver.papers;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A scored layout: a chromosome, an ant's tour, a cell or an antibody.
 *
 * @param genes each facility's placement number; never changed
 * @param value its cost, plus the penalty for broken constraints
 * @param feasible whether it breaks none, so that the value is its cost
 */
record Individual(int[] genes, double value, boolean feasible) {
  /** The best so far, before there is any. */
  static final Individual NONE = new Individual(new int[0], Double.POSITIVE_INFINITY, false);

  static final Comparator<Individual> BEST_FIRST = Comparator.comparingDouble(Individual::value);

  /** The first of the best. */
  static Individual best(List<Individual> all) {
    return Collections.min(all, BEST_FIRST);
  }

  boolean beats(Individual other) {
    return value < other.value;
  }

  /** The other one if it is better, otherwise this. */
  Individual orBetter(Individual other) {
    return other.beats(this) ? other : this;
  }
}
