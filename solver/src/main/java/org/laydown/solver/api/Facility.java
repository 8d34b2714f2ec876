package org.laydown.solver.api;

import org.jspecify.annotations.Nullable;

/**
 * Something that needs a place. Terms and layouts refer to it by its index in the problem.
 *
 * @param name unique among the problem's facilities
 * @param label a longer name for readers, or empty
 * @param group the group that colours it in a plan, or empty
 * @param size its rectangle: required on a grid, unused otherwise
 */
public record Facility(String name, String label, String group, @Nullable Size size) {
  /** A facility with a name and nothing else. */
  public static Facility named(String name) {
    return new Facility(name, "", "", null);
  }
}
