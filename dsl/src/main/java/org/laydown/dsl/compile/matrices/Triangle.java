package org.laydown.dsl.compile.matrices;

/** Recognises a square matrix that gives each pair one way only. */
public final class Triangle {
  private Triangle() {}

  /** Whether a cell counts as filled. */
  public interface Filled {
    boolean at(int row, int column);
  }

  /**
   * Whether no pair is filled both ways, and either all that are filled lie on one side of the
   * diagonal or most pairs are. The latter is a triangle whose names are in another order.
   */
  public static boolean only(int size, Filled filled) {
    long above = 0;
    long below = 0;
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        if (filled.at(a, b) && filled.at(b, a)) {
          return false;
        }
        above += filled.at(a, b) ? 1 : 0;
        below += filled.at(b, a) ? 1 : 0;
      }
    }
    return above + below > 0 && (above == 0 || below == 0 || most(size, above + below));
  }

  /** Whether more than half of the pairs are filled, one way or the other. */
  static boolean dense(int size, Filled filled) {
    long count = 0;
    for (int a = 0; a < size; a++) {
      for (int b = a + 1; b < size; b++) {
        count += filled.at(a, b) || filled.at(b, a) ? 1 : 0;
      }
    }
    return most(size, count);
  }

  private static boolean most(int size, long pairs) {
    return 4 * pairs > size * (size - 1L);
  }
}
