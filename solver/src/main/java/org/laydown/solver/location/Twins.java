package org.laydown.solver.location;

import java.util.Arrays;

/**
 * Finds facilities that cost the same wherever they stand, so that swapping them changes nothing.
 */
final class Twins {
  private static final int INDIFFERENT = -1;

  private final Tables tables;
  private final int[] kind;

  Twins(Tables tables) {
    this.tables = tables;
    kind = new int[tables.facilities()];
    for (int f = 0; f < kind.length; f++) {
      kind[f] = tables.reach(false, f) == 0 ? INDIFFERENT : f;
      for (int earlier = 0; earlier < f && kind[f] == f; earlier++) {
        if (kind[earlier] == earlier && alike(earlier, f)) {
          kind[f] = earlier;
        }
      }
    }
  }

  private boolean alike(int a, int b) {
    return Arrays.equals(tables.unary(false, a), tables.unary(false, b))
        && linksCarryOver(a, b)
        && linksCarryOver(b, a);
  }

  private boolean linksCarryOver(int a, int b) {
    for (Tables.Strand strand : tables.strands(a)) {
      Layer.Links links = strand.links();
      for (int i = 0; !strand.layer().hard() && i < links.others().length; i++) {
        int other = links.others()[i] == b ? a : links.others()[i];
        if (strand.layer().flow(b, other) != links.out()[i]
            || strand.layer().flow(other, b) != links.in()[i]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether two layouts differ only in twins, and in facilities that no cost depends on. */
  boolean samePlan(int[] one, int[] other) {
    int[] kindAt = new int[tables.locations()];
    Arrays.fill(kindAt, INDIFFERENT);
    for (int f = 0; f < kind.length; f++) {
      kindAt[one[f]] = kind[f];
    }
    for (int f = 0; f < kind.length; f++) {
      if (kind[f] != INDIFFERENT && kindAt[other[f]] != kind[f]) {
        return false;
      }
    }
    return true;
  }
}
