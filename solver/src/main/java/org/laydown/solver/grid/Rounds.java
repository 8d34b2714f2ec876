package org.laydown.solver.grid;

import org.laydown.solver.engine.Worker;

/**
 * Sizes the rounds of a search. Each is larger than the last, so that there is a good layout early
 * and a better one later. One large round beats several small ones, so the last takes all that is
 * left.
 */
final class Rounds {
  private static final double FIRST_SWEEPS = 40;
  private static final double GROWTH = 3;

  /** From this many sweeps for each pair of facilities, more rounds do better than larger ones. */
  private static final double AMPLE_SWEEPS = 15;

  private static final double LATE_GROWTH = 1.1;

  /** A round's elite is improved for this share of its sweeps, and a small round's for longer. */
  private static final double IMPROVING = 0.35;

  private static final double SMALL_IMPROVING = 1.5;
  private static final double SMALL_ROUND = 500;

  /** What annealing takes for each sweep of cooling, with parting and closing. */
  private static final double ANNEALING = 1.3;

  private final Worker worker;
  private final double ample;
  private double last;

  /** When the last round began, and the iterations before it. */
  private long nanos = System.nanoTime();

  private long iterations;

  Rounds(Worker worker, int facilities) {
    this.worker = worker;
    ample = Math.max(SMALL_ROUND, AMPLE_SWEEPS * facilities * facilities);
  }

  /** The sweeps of fresh cooling in the next round; 0 if the run will end too soon for one. */
  long next() {
    double usual = last == 0 ? FIRST_SWEEPS : grown(last);
    double left = last == 0 ? Double.POSITIVE_INFINITY : iterationsLeft();
    double fitting = (left - SMALL_IMPROVING * SMALL_ROUND) / (ANNEALING + IMPROVING);
    double sweeps =
        left > work(usual) + work(grown(usual))
            ? usual
            : Math.min(
                Math.max(fitting, left / (ANNEALING + IMPROVING + SMALL_IMPROVING)),
                Math.max(usual, ample));
    if (sweeps < last / 2) {
      return 0;
    }
    last = sweeps;
    return Math.round(sweeps);
  }

  /** The sweeps of cooling in the latest round that had any. */
  long last() {
    return Math.round(last);
  }

  /** The sweeps in which to improve the elite after a round of this size. */
  static double improving(double sweeps) {
    return IMPROVING * sweeps + SMALL_IMPROVING * Math.min(sweeps, SMALL_ROUND);
  }

  private static double work(double sweeps) {
    return ANNEALING * sweeps + improving(sweeps);
  }

  private double grown(double sweeps) {
    return Math.max(LATE_GROWTH * sweeps, Math.min(ample, GROWTH * sweeps));
  }

  /** Under an iteration limit the clock is not read, so that the run repeats. */
  private double iterationsLeft() {
    if (worker.settings().iterations().isPresent()) {
      return worker.iterationsLeft();
    }
    long now = System.nanoTime();
    double iterationsASecond = (worker.iterations() - iterations) * 1e9 / Math.max(1, now - nanos);
    nanos = now;
    iterations = worker.iterations();
    return iterationsASecond * worker.secondsLeft();
  }
}
