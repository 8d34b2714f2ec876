package org.laydown.solver.api;

import java.util.List;

/**
 * A number that an algorithm found out or adapted as it ran, such as its own best parameter.
 *
 * @param name short, such as {@code rho}
 * @param description one line for users
 * @param history its values, oldest first; never empty. A long one is thinned to at most 1,000, and
 *     keeps the first and the last
 */
public record Finding(String name, String description, List<Sample> history) {
  /** Copies the list. */
  public Finding {
    history = List.copyOf(history);
    if (history.isEmpty()) {
      throw new IllegalArgumentException("The finding " + name + " needs at least one value.");
    }
  }

  /** The value that was reported last. */
  public double value() {
    return history.get(history.size() - 1).value();
  }

  /** The value after so many iterations of the attempt. It holds until the next sample. */
  public record Sample(long iteration, double value) {}
}
