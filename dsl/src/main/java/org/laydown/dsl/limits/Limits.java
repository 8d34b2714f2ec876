package org.laydown.dsl.limits;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/**
 * The limits of a site, far above real use. Past one, a site is refused before any time or memory
 * is spent on it. The readers in {@code org.laydown.dsl.input.text} hold those of a file's and a
 * number's size.
 */
public final class Limits {
  public static final int FACILITIES = 5_000;
  public static final int LOCATIONS = 5_000;
  public static final int JUNCTIONS = 10_000;
  public static final int PHASES = 100;
  public static final int GRID_CELLS = 4_000_000;

  /** The sides of a grid, a cell or a facility: within these, touching can be told from overlap. */
  public static final double SHORTEST = 1e-4;

  public static final int LONGEST = 100_000_000;

  /** The corners of one zone or boundary. */
  public static final int CORNERS = 10_000;

  /** The corners of all outlines that one statement takes from a drawing, curves included. */
  public static final int DRAWN_CORNERS = 200_000;

  /** Operators on the way from an expression's root to a leaf, or groups within groups. */
  public static final int DEPTH = 400;

  /** The products of matrices in one {@code minimize}, with its brackets multiplied out. */
  public static final int PRODUCTS = 64;

  /** The terms that a rule over many facilities takes to score one layout. */
  public static final int TERMS = 10_000_000;

  /** The values and operators of one expression, with its definitions written out. */
  public static final int EXPRESSION = 20_000;

  /** The size of what a rule gives for one match. */
  public static final double AMOUNT = 1e30;

  /** The different formulas that one rule leaves once the facilities are put in. */
  public static final int FORMULAS = 100_000;

  /** Those formulas times the square of the number of locations. */
  public static final long FORMULA_CELLS = 250_000_000;

  /** A link in a product, while it is collected and after. */
  public static final int BYTES_A_LINK = 64;

  private static final double MEGABYTE = 1 << 20;

  /** Less than this is not worth asking about. */
  private static final double SMALL = 2 * MEGABYTE;

  /**
   * The share of the heap that is left to the rest of the program, which may be Eclipse. It also
   * covers gaps: a table is one array, which needs its room in one piece.
   */
  private static final double RESERVE = 0.3;

  /** The share of the heap that its largest part has with any usual collector. */
  private static final double SURE = 0.5;

  private Limits() {}

  /** Whether the heap has room for so many more bytes. */
  public static boolean heapHolds(double bytes) {
    if (bytes < SMALL
        || used() + bytes <= SURE * Runtime.getRuntime().maxMemory()
        || bytes <= room()) {
      return true;
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      return false;
    }
    System.gc(); // the figure counts garbage as used
    return bytes <= room();
  }

  /** The refusal for something that the heap does not hold. */
  public static String heapRefusal(String what, double bytes) {
    return what
        + " needs about "
        + Math.round(bytes / MEGABYTE)
        + " MB, but only "
        + Math.round(Math.max(0, room()) / MEGABYTE)
        + " MB are free within the memory limit. Make the site smaller, or give Java more (-Xmx).";
  }

  /** Some collectors split the heap into fixed parts, and large tables fit only the largest. */
  private static double room() {
    long heap = Runtime.getRuntime().maxMemory();
    long largestPart =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getUsage().getMax())
            .filter(most -> most > 0)
            .max()
            .orElse(heap);
    return Math.min((1 - RESERVE) * heap, (double) largestPart) - used();
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
