package org.laydown.solver.engine;

/** Refuses work that the heap cannot hold, before it harms the program around the solver. */
public final class Heap {
  private static final double USABLE_SHARE = 0.8;
  private static final double MEGABYTE = 1 << 20;

  private Heap() {}

  /**
   * Checks that this many bytes are free.
   *
   * @throws IllegalArgumentException if not
   */
  public static void require(double bytes) {
    if (bytes > free()) {
      System.gc();
    }
    if (bytes > free()) {
      throw new IllegalArgumentException(
          "Searching this site takes about "
              + Math.round(bytes / MEGABYTE)
              + " MB, and "
              + Math.round(free() / MEGABYTE)
              + " MB are free. Use fewer threads, or give Java a larger heap with -Xmx.");
    }
  }

  /** How many bytes may still be taken. */
  public static double free() {
    Runtime runtime = Runtime.getRuntime();
    return USABLE_SHARE * (runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory());
  }
}
