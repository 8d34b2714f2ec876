package org.laydown.solver.location.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.location.bound.Subtree;

/**
 * One branch-and-bound tree that several threads search: its open parts, and the layouts that they
 * have found. A thread calls the methods that change it only in its {@link Turns turn}.
 */
final class SharedTree {
  /** The open parts take this much memory at most, and an eighth of the heap. */
  private static final long MOST_BYTES = 256L << 20;

  private static final int HEAP_SHARE = 8;

  /** A part to search, and whether to finish it at once, as there is no room for its pieces. */
  record Task(Subtree subtree, boolean urgent) {}

  final Turns turns;
  private final OpenSubtrees open;

  /** The bound of the part that each thread is searching; infinite for none. */
  private final double[] taken;

  private final List<ScoredLayout> layouts = new ArrayList<>();

  SharedTree(int threads, boolean repeatable) {
    this(threads, repeatable, Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE));
  }

  SharedTree(int threads, boolean repeatable, long mostBytes) {
    turns = new Turns(threads, repeatable);
    open = new OpenSubtrees(mostBytes);
    taken = new double[threads];
    Arrays.fill(taken, Double.POSITIVE_INFINITY);
  }

  /** Adds a thread's new layouts, and returns all from some number on. */
  synchronized List<ScoredLayout> exchange(List<ScoredLayout> found, int from) {
    layouts.addAll(found);
    return List.copyOf(layouts.subList(from, layouts.size()));
  }

  /** Takes back what a thread left of its part. */
  synchronized void handIn(int thread, List<Subtree> left) {
    open.addAll(left);
    taken[thread] = Double.POSITIVE_INFINITY;
    if (!open.isEmpty() || exhausted()) {
      turns.wake(thread);
    }
  }

  /** The next part. If there is none, but others may yet leave some, the thread is put to sleep. */
  synchronized @Nullable Task take(int thread) {
    if (open.isEmpty()) {
      if (!exhausted()) {
        turns.sleep(thread);
      }
      return null;
    }
    boolean urgent = open.overflows();
    Subtree subtree = open.remove();
    taken[thread] = subtree.bound();
    return new Task(subtree, urgent);
  }

  /** The least bound of all that is not searched yet. */
  synchronized double bound() {
    double least = open.bound();
    for (double bound : taken) {
      least = Math.min(least, bound);
    }
    return least;
  }

  synchronized boolean exhausted() {
    return bound() == Double.POSITIVE_INFINITY;
  }
}
