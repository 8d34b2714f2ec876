package org.laydown.solver.location.proof;

import java.util.stream.IntStream;
import org.laydown.solver.location.tables.Tables;

/** Guesses from a site's size what its bound and its proof would take. */
public final class ProofSize {
  /** A site with at most about 15! layouts is worth trying to prove. */
  private static final double SMALL_SITE = 2e12;

  /** The bound is cheap up to this many steps: some 200 facilities. */
  private static final double CHEAP_BOUND = 1e7;

  private ProofSize() {}

  /** Whether a proof is likely to be quick. */
  public static boolean small(Tables tables) {
    return layouts(tables) <= SMALL_SITE && cheap(tables);
  }

  /** About how many layouts there are on the candidates. */
  public static double layouts(Tables tables) {
    int distinct = tables.distinctLocations();
    int[] choices =
        IntStream.range(0, tables.facilities())
            .map(
                f ->
                    (int)
                        IntStream.of(tables.candidates().of(f))
                            .filter(slot -> slot < distinct)
                            .count())
            .sorted()
            .toArray();
    double layouts = 1;
    for (int i = 0; i < choices.length; i++) {
      layouts *= Math.min(choices[i], tables.locations() - i);
    }
    return layouts;
  }

  /** Whether the Gilmore-Lawler bound takes no time worth saving. */
  public static boolean cheap(Tables tables) {
    double side = tables.locations();
    return tables.tabulated()
        && side * side * (tables.facilities() + 20.0 * tables.quadratics().size()) <= CHEAP_BOUND;
  }
}
