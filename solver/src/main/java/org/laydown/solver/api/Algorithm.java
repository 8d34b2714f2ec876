package org.laydown.solver.api;

import java.util.List;

/**
 * A way to search for layouts. To add one, implement this and list the class in {@code
 * META-INF/services/org.laydown.solver.api.Algorithm}.
 */
public interface Algorithm {
  /** The name that selects it. */
  String name();

  /** One line for users. */
  String description();

  /** What can be tuned. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Offers layouts until {@link Search#nextIteration} says to stop. It is called once on each
   * thread, each time with its own search, so keep state in local variables.
   */
  void run(Search search);
}
