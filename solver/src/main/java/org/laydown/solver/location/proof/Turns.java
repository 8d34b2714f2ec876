package org.laydown.solver.location.proof;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * The order in which threads may touch what they share. In a run that must repeat, each thread's
 * clock is the work that it has done, and the earliest clock goes first. Otherwise nobody waits.
 */
final class Turns {
  private static final long ASLEEP = Long.MAX_VALUE - 1;
  private static final long GONE = Long.MAX_VALUE;
  private static final int SPINS = 2000;
  private static final long WAIT_NANOS = 50_000;

  /** Keeps the threads' clocks on different cache lines. */
  private static final int SPACING = 16;

  private final int threads;
  private final boolean repeatable;
  private final AtomicLongArray clocks;

  Turns(int threads, boolean repeatable) {
    this.threads = threads;
    this.repeatable = repeatable;
    clocks = new AtomicLongArray(threads * SPACING);
  }

  private long clock(int thread) {
    return clocks.get(thread * SPACING);
  }

  /** Moves a thread's own clock on, which ends its turn. */
  void spend(int thread, long work) {
    clocks.setRelease(thread * SPACING, clock(thread) + work);
  }

  /** Returns when it is this thread's turn, or the run has stopped. */
  void await(int thread, BooleanSupplier stopped) {
    // A clock that was read as asleep may be woken by one that is read later, so look twice.
    waitUntil(() -> due(thread) && dueForSure(thread), stopped);
  }

  private synchronized boolean dueForSure(int thread) {
    return due(thread);
  }

  private boolean due(int thread) {
    long own = clock(thread);
    for (int other = 0; other < threads && repeatable; other++) {
      long theirs = clock(other);
      if (theirs < own || (theirs == own && other < thread)) {
        return false;
      }
    }
    return own != ASLEEP;
  }

  /** Gives a thread no more turns until another wakes it. */
  void sleep(int thread) {
    clocks.set(thread * SPACING, ASLEEP);
  }

  /** During a thread's turn, lets those that sleep come after it. */
  synchronized void wake(int thread) {
    for (int other = 0; other < threads; other++) {
      clocks.compareAndSet(other * SPACING, ASLEEP, clock(thread) + 1);
    }
  }

  void leave(int thread) {
    clocks.set(thread * SPACING, GONE);
  }

  /** Returns when all threads have left, or the run has stopped. */
  void awaitAll(BooleanSupplier stopped) {
    for (int thread = 0; thread < threads; thread++) {
      int awaited = thread;
      waitUntil(() -> clock(awaited) == GONE, stopped);
    }
  }

  private static void waitUntil(BooleanSupplier ready, BooleanSupplier stopped) {
    for (long look = 0; !ready.getAsBoolean(); look++) {
      if (look < SPINS) {
        Thread.onSpinWait();
      } else if (stopped.getAsBoolean()) {
        return;
      } else {
        LockSupport.parkNanos(WAIT_NANOS);
      }
    }
  }
}
