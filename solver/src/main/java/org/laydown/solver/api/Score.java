package org.laydown.solver.api;

import java.util.List;

/**
 * What a layout is worth, computed from the problem's own numbers.
 *
 * @param hard the sum of the hard terms
 * @param cost the sum of the soft terms
 * @param terms every term's share, in the problem's order
 */
public record Score(double hard, double cost, List<Share> terms) {
  /** Copies the list. */
  public Score {
    terms = List.copyOf(terms);
  }

  /** Whether the layout breaks no constraint. */
  public boolean feasible() {
    return hard == 0;
  }

  /** Whether this score wins: less hard always beats less cost. */
  public boolean betterThan(Score other) {
    return hard < other.hard || (hard == other.hard && cost < other.cost);
  }

  /** One term's amount. */
  public record Share(Term term, double amount) {}
}
