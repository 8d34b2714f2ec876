package org.laydown.solver.location;

import java.util.stream.IntStream;

/**
 * The cached field: what each facility would pay at each location with all others where they are.
 * It prices any swap in constant time, and only a swap that is made pays for an update.
 *
 * <p>With {@code field[a][p]} as above, swapping a at p and b at q changes the total by {@code
 * field[a][q] - field[a][p] + field[b][p] - field[b][q] + mutual[a][b]}, where {@code mutual} puts
 * right what the first four terms count wrongly between a and b themselves. Indexes past the last
 * facility stand for empty locations, so that a move to one is a swap too.
 *
 * <p>The two subclasses differ only in their numbers' type, which Java cannot abstract over without
 * losing the vectorised loops.
 */
abstract class Field {
  final int facilities;
  final int[] at;
  final Candidates candidates;
  private int entered;

  Field(Tables tables) {
    facilities = tables.facilities();
    candidates = tables.candidates();
    at = IntStream.range(0, tables.locations()).toArray();
  }

  /**
   * Takes one step, as dear as one swap, towards holding this layout. True once it does. Small
   * steps let a search stop at any moment, also on a large site.
   */
  final boolean approach(int[] target) {
    if (entered < facilities) {
      if (entered == 0) {
        System.arraycopy(target, 0, at, 0, at.length);
      }
      enter(entered++);
      return false;
    }
    for (int a = 0; a < facilities; a++) {
      if (at[a] != target[a]) {
        int b = a + 1;
        while (at[b] != target[a]) {
          b++;
        }
        swap(a, b);
        return false;
      }
    }
    System.arraycopy(target, facilities, at, facilities, at.length - facilities);
    refreshOwn();
    return true;
  }

  final void swap(int a, int b) {
    shift(a, b);
    int kept = at[a];
    at[a] = at[b];
    at[b] = kept;
    refreshMutual(a);
    if (b < facilities) {
      refreshMutual(b);
    }
    refreshOwn();
  }

  final boolean allowed(int a, int b) {
    return candidates.allows(a, at[b]) && candidates.allows(b, at[a]);
  }

  /** The price of swapping facility a with b. */
  abstract double price(int a, int b);

  /** The first b from {@code from} on whose swap with a is allowed and below the limit, or -1. */
  abstract int firstBelow(int a, int from, double limit);

  /** Adds a facility's pull on all others. */
  abstract void enter(int facility);

  /** Updates the field for a swap that is about to be made. */
  abstract void shift(int a, int b);

  abstract void refreshMutual(int facility);

  /** Caches what each facility pays where it stands. */
  abstract void refreshOwn();
}
