package org.laydown.solver.api;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What facilities are placed on: named locations, or a grid. */
public sealed interface Space {
  /** Named locations, each at its own index. Some may stay empty. */
  record Locations(List<Location> all) implements Space {
    /** Refuses a location whose index is not its place in the list. */
    public Locations {
      all = List.copyOf(all);
      for (int i = 0; i < all.size(); i++) {
        if (all.get(i).index() != i) {
          throw new IllegalArgumentException(
              "Location " + all.get(i).name() + " is item " + i + ". Give it that index.");
        }
      }
    }

    /** Locations named 1 to {@code count}. */
    public static Locations numbered(int count) {
      return new Locations(
          IntStream.range(0, count)
              .mapToObj(i -> Location.named(i, Integer.toString(i + 1)))
              .toList());
    }
  }

  /**
   * The plot from (0, 0) to (width, height). The search puts corners on multiples of {@code cell}.
   *
   * @param boundary narrows the plot, if given
   */
  record Grid(double width, double height, double cell, @Nullable Region boundary)
      implements Space {
    /** Refuses lengths that are not positive. */
    public Grid {
      if (!(width > 0 && height > 0 && cell > 0)) {
        throw new IllegalArgumentException(
            "Grid " + width + " x " + height + " cell " + cell + ": make all three positive.");
      }
    }
  }
}
