package org.laydown.solver.grid;

import org.laydown.solver.engine.Worker;

/**
 * Tells how many iterations a thread has left. Under an iteration limit that is exact and the clock
 * is not read, so the run repeats. Otherwise it is a guess from the recent speed.
 */
final class Pace {
  /** The speed is taken over this share of the time so far, and at least so many nanoseconds. */
  private static final double WINDOW = 0.1;

  private static final long SHORTEST_WINDOW = 20_000_000;

  private final Worker worker;
  private final boolean counted;
  private final long start = System.nanoTime();

  /** When the present window began, and the iterations before it. */
  private long nanos = start;

  private long iterations;
  private double iterationsASecond = Double.POSITIVE_INFINITY;

  Pace(Worker worker) {
    this.worker = worker;
    counted = worker.settings().iterations().isPresent();
  }

  /** Infinite until there has been time to tell. */
  double iterationsLeft() {
    if (counted) {
      return worker.iterationsLeft();
    }
    long now = System.nanoTime();
    if (now - nanos > Math.max(SHORTEST_WINDOW, WINDOW * (now - start))) {
      iterationsASecond = (worker.iterations() - iterations) * 1e9 / (now - nanos);
      nanos = now;
      iterations = worker.iterations();
    }
    return Double.isInfinite(iterationsASecond)
        ? iterationsASecond
        : iterationsASecond * worker.secondsLeft();
  }

  /** By what factor work of so many iterations must be cut to end in time; 1 if it need not be. */
  double haste(double needed) {
    return Math.max(1, needed / Math.max(1, iterationsLeft()));
  }
}
