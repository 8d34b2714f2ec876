package org.laydown.report.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.laydown.report.notation.Numbers;

/**
 * A term's parts, added up by pair of facilities; a part of one facility is its pair with itself.
 * They are held in flat arrays, as a thousand facilities have half a million pairs.
 */
public final class PairSums {
  private int[] first = new int[4];
  private int[] second = new int[4];
  private double[] amount = new double[4];
  private final BitSet bothWays = new BitSet();
  private int size;

  /** Adds a part. Parts of the same pair stay apart until {@link #merged}. */
  public void add(int a, int b, double part) {
    if (part == 0) {
      return;
    }
    if (size == first.length) {
      int capacity = size + size / 2;
      first = Arrays.copyOf(first, capacity);
      second = Arrays.copyOf(second, capacity);
      amount = Arrays.copyOf(amount, capacity);
    }
    first[size] = a;
    second[size] = b;
    amount[size++] = part;
  }

  /** One entry for each pair whose parts do not cancel, in the direction of its first part. */
  public PairSums merged(int facilities) {
    if (size < 2) {
      return this;
    }
    int[] head = new int[facilities];
    int[] next = new int[size];
    Arrays.fill(head, -1);
    for (int part = size - 1; part >= 0; part--) {
      int low = Math.min(first[part], second[part]);
      next[part] = head[low];
      head[low] = part;
    }
    PairSums merged = new PairSums();
    int[] entryOf = new int[facilities];
    Arrays.fill(entryOf, -1);
    for (int low = 0; low < facilities; low++) {
      int start = merged.size;
      for (int part = head[low]; part >= 0; part = next[part]) {
        int high = Math.max(first[part], second[part]);
        int entry = entryOf[high];
        if (entry < start) {
          entryOf[high] = merged.size;
          merged.add(first[part], second[part], amount[part]);
        } else {
          merged.join(entry, first[part], amount[part]);
        }
      }
    }
    merged.dropZeros();
    return merged;
  }

  private void join(int entry, int from, double part) {
    boolean cancels = (amount[entry] < 0) != (part < 0);
    amount[entry] = cancels ? Numbers.minus(amount[entry], -part) : amount[entry] + part;
    if (from != first[entry]) {
      bothWays.set(entry);
    }
  }

  private void dropZeros() {
    int kept = 0;
    for (int entry = 0; entry < size; entry++) {
      if (amount[entry] != 0) {
        first[kept] = first[entry];
        second[kept] = second[entry];
        amount[kept] = amount[entry];
        bothWays.set(kept++, bothWays.get(entry));
      }
    }
    size = kept;
  }

  /** At most {@code limit} of the wanted entries, the largest in size first. */
  public List<Integer> largest(int limit, IntPredicate wanted) {
    Comparator<Integer> ascending =
        (a, b) -> {
          int bySize = Double.compare(Math.abs(amount[a]), Math.abs(amount[b]));
          return bySize != 0 ? bySize : Integer.compare(b, a);
        };
    PriorityQueue<Integer> kept = new PriorityQueue<>(ascending);
    for (int entry = 0; entry < size && limit > 0; entry++) {
      boolean full = kept.size() == limit;
      if ((!full || Math.abs(amount[entry]) > Math.abs(amount[kept.element()]))
          && wanted.test(entry)) {
        if (full) {
          kept.remove();
        }
        kept.add(entry);
      }
    }
    List<Integer> entries = new ArrayList<>(kept);
    entries.sort(ascending.reversed());
    return entries;
  }

  public int size() {
    return size;
  }

  public int first(int entry) {
    return first[entry];
  }

  public int second(int entry) {
    return second[entry];
  }

  public double amount(int entry) {
    return amount[entry];
  }

  public boolean bothWays(int entry) {
    return bothWays.get(entry);
  }
}
