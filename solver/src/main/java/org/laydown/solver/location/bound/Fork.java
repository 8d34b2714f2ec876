package org.laydown.solver.location.bound;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a node divides its layouts.
 *
 * @param branches by rising bound
 * @param ascends whether the children are to try the dual ascent
 * @param parts what that starts from; the tables, if null
 */
record Fork(List<Branch> branches, Orbits orbits, boolean ascends, @Nullable Reformulation parts) {
  /** One more placement, and what the layouts with it cost at least. */
  record Branch(int facility, int location, double bound) {
    boolean places() {
      return facility >= 0;
    }
  }

  /** By facility and by location: those with the same number are alike at this node. */
  static final class Orbits {
    final int[] facilities;
    final int[] locations;

    Orbits(int[] facilities, int[] locations) {
      this.facilities = facilities;
      this.locations = locations;
    }
  }

  /** A node that has not been looked at: its one branch places nothing. */
  static Fork undivided(double bound, boolean ascends) {
    return new Fork(
        List.of(new Branch(-1, -1, bound)), new Orbits(new int[0], new int[0]), ascends, null);
  }
}
