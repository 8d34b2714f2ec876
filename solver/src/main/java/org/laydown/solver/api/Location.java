package org.laydown.solver.api;

import org.jspecify.annotations.Nullable;

/**
 * A spot that holds at most one facility, unless {@link JointCost#holds} lets it hold several.
 *
 * @param index its row and column in location matrices
 * @param name unique among the problem's locations
 * @param label a longer name for readers, or empty
 * @param position where it is, if known
 * @param area its size for drawing, if known; whether a facility fits is a term's business
 */
public record Location(
    int index, String name, String label, @Nullable Point position, @Nullable Double area)
    implements Placement {
  /** A location with a name and nothing else. */
  public static Location named(int index, String name) {
    return new Location(index, name, "", null, null);
  }
}
