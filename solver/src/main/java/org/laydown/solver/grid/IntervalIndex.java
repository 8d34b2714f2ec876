package org.laydown.solver.grid;

/**
 * Finds the facilities whose extent along one axis may meet a given one, 64 at a time. For each
 * band of lines it keeps the set of those that start in or before it, and of those that end in or
 * after it. A query reads two words; a move flips a bit for each band that an edge passes.
 */
final class IntervalIndex {
  private static final int MOST_BANDS = 256;

  private final int shift;
  private final int bands;
  private final long[] started;
  private final long[] unfinished;
  private final int[] first;
  private final int[] last;

  IntervalIndex(int lines, int facilities) {
    int bits = 0;
    while ((lines - 1) >> bits >= MOST_BANDS) {
      bits++;
    }
    shift = bits;
    bands = ((lines - 1) >> shift) + 1;
    started = new long[words(facilities) * bands];
    unfinished = new long[started.length];
    first = new int[facilities];
    last = new int[facilities];
    for (int f = 0; f < facilities; f++) {
      first[f] = bands;
      last[f] = -1;
    }
  }

  static int words(int facilities) {
    return (facilities + Long.SIZE - 1) / Long.SIZE;
  }

  /** One word of the set that may meet the cells from {@code start} up to {@code end}. */
  long meeting(int word, int start, int end) {
    return started[word * bands + band(end - 1)] & unfinished[word * bands + band(start)];
  }

  void put(int facility, int start, int end) {
    update(facility, band(start), band(end - 1));
  }

  void remove(int facility) {
    update(facility, bands, -1);
  }

  private int band(int line) {
    return Math.min(line >> shift, bands - 1);
  }

  private void update(int facility, int from, int to) {
    int base = (facility >> 6) * bands;
    flip(started, base + from, base + first[facility], 1L << facility);
    flip(unfinished, base + to + 1, base + last[facility] + 1, 1L << facility);
    first[facility] = from;
    last[facility] = to;
  }

  private static void flip(long[] sets, int one, int other, long bit) {
    for (int i = Math.min(one, other), end = Math.max(one, other); i < end; i++) {
      sets[i] ^= bit;
    }
  }
}
