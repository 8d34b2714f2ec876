package org.laydown.solver.grid;

import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Heap;

/** One facility's candidates, at a bit for each placement number. Never empty. */
final class GridCandidates {
  private final Lattice lattice;
  private final BitSet numbers;
  private final long[] words;

  /** How many candidates lie before each word, and last of all their count. */
  private final int[] before;

  private int @Nullable [] list;

  GridCandidates(Lattice lattice, BitSet numbers) {
    this.lattice = lattice;
    this.numbers = numbers;
    words = numbers.toLongArray();
    before = new int[words.length + 1];
    for (int i = 0; i < words.length; i++) {
      before[i + 1] = before[i] + Long.bitCount(words[i]);
    }
  }

  int count() {
    return before[words.length];
  }

  BitSet bits() {
    return (BitSet) numbers.clone();
  }

  boolean has(int number) {
    return number >= 0 && number >> 6 < words.length && (words[number >> 6] >>> number & 1) != 0;
  }

  boolean has(int column, int row, int turn) {
    return column >= 0
        && column < lattice.columns
        && row >= 0
        && row < lattice.rows
        && has(lattice.number(column, row, turn));
  }

  /** All of them, ascending. It takes 32 times the room, so it is made only if asked for. */
  synchronized int[] list() {
    if (list == null) {
      Heap.require((double) Integer.BYTES * count());
      list = new int[count()];
      for (int i = 0, number = -1; i < list.length; i++) {
        number = numbers.nextSetBit(number + 1);
        list[i] = number;
      }
    }
    return list;
  }

  int any(RandomGenerator random) {
    int rank = random.nextInt(count());
    int low = 0;
    for (int high = words.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (before[middle] <= rank) {
        low = middle;
      } else {
        high = middle;
      }
    }
    long word = words[low];
    for (int skipped = before[low]; skipped < rank; skipped++) {
      word &= word - 1;
    }
    return low * Long.SIZE + Long.numberOfTrailingZeros(word);
  }

  /** The candidate nearest to a placement number, turned the same way if any is. */
  int nearest(int number) {
    if (has(number)) {
      return number;
    }
    int column = lattice.column(number);
    int row = lattice.row(number);
    int turn = lattice.turn(number);
    int first = numbers.nextSetBit(turn * lattice.cells());
    if (first < 0 || lattice.turn(first) != turn) {
      turn = 1 - turn;
    }
    int best = -1;
    long least = Long.MAX_VALUE;
    for (long away = 0; away < lattice.rows && away * away < least; away++) {
      for (int side = away == 0 ? 1 : -1; side <= 1; side += 2) {
        int found = nearestInRow(column, row + side * (int) away, turn);
        long across = found < 0 ? 0 : lattice.column(found) - column;
        if (found >= 0 && away * away + across * across < least) {
          least = away * away + across * across;
          best = found;
        }
      }
    }
    return best;
  }

  /**
   * The leftmost or rightmost candidate's column from one column to another, both included; or -1.
   */
  int outermost(int first, int last, int row, int turn, boolean leftmost) {
    int start = lattice.number(0, row, turn);
    if (has(start + (leftmost ? first : last))) {
      return leftmost ? first : last;
    }
    if (rank(start + last + 1) == rank(start + first)) {
      return -1;
    }
    return (leftmost ? numbers.nextSetBit(start + first) : numbers.previousSetBit(start + last))
        - start;
  }

  private int nearestInRow(int column, int row, int turn) {
    if (row < 0 || row >= lattice.rows) {
      return -1;
    }
    int start = lattice.number(0, row, turn);
    int end = start + lattice.columns;
    int wish = start + column;
    int left = rank(wish) > rank(start) ? numbers.previousSetBit(wish) : -1;
    int right = rank(end) > rank(wish) ? numbers.nextSetBit(wish) : -1;
    return left < 0 || (right >= 0 && right - wish < wish - left) ? right : left;
  }

  /** How many candidates are below a number. */
  private int rank(int number) {
    int word = number >> 6;
    return word >= words.length
        ? count()
        : before[word] + Long.bitCount(words[word] & ((1L << number) - 1));
  }
}
