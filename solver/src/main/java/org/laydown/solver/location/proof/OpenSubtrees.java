package org.laydown.solver.location.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.laydown.solver.location.bound.Subtree;

/**
 * The parts of a tree that nobody has searched yet. The least bound comes out first, which is what
 * raises the run's lower bound. While their memory is used up, the newest comes out first.
 */
final class OpenSubtrees {
  private record Entry(Subtree subtree, long number) implements Comparable<Entry> {
    /** Of equal bounds the newest is first, so that a search without a bar goes down. */
    @Override
    public int compareTo(Entry other) {
      int order = Double.compare(subtree.bound(), other.subtree.bound());
      return order != 0 ? order : Long.compare(other.number, number);
    }
  }

  private final long mostBytes;
  private final Queue<Entry> byBound = new PriorityQueue<>();
  private final Deque<Subtree> overflow = new ArrayDeque<>();
  private long bytes;
  private long added;

  OpenSubtrees(long mostBytes) {
    this.mostBytes = mostBytes;
    add(Subtree.root());
  }

  /** Takes what a search left, the deepest first. */
  void addAll(List<Subtree> subtrees) {
    for (int i = subtrees.size() - 1; i >= 0; i--) {
      Subtree subtree = subtrees.get(i);
      Subtree light = subtree.light();
      if (bytes + light.bytes() > mostBytes) {
        overflow.push(subtree);
      } else {
        add(bytes + subtree.bytes() > mostBytes / 2 ? light : subtree);
      }
    }
  }

  private void add(Subtree subtree) {
    bytes += subtree.bytes();
    byBound.add(new Entry(subtree, added++));
  }

  boolean isEmpty() {
    return byBound.isEmpty() && overflow.isEmpty();
  }

  boolean overflows() {
    return !overflow.isEmpty();
  }

  /** Takes out one branch. */
  Subtree remove() {
    boolean newest = overflows();
    Subtree subtree = newest ? overflow.pop() : byBound.remove().subtree();
    bytes -= newest ? 0 : subtree.bytes();
    if (subtree.branches() > 1 && newest) {
      overflow.push(subtree.rest());
    } else if (subtree.branches() > 1) {
      add(subtree.rest());
    }
    return subtree.first();
  }

  /** The least of their bounds; infinite if there are none. */
  double bound() {
    double least =
        byBound.isEmpty() ? Double.POSITIVE_INFINITY : byBound.element().subtree().bound();
    for (Subtree subtree : overflow) {
      least = Math.min(least, subtree.bound());
    }
    return least;
  }
}
