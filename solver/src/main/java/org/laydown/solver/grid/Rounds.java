package org.laydown.solver.grid;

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
  private static final double ANNEALING = 1.35;

  private final Pace pace;
  private final double ample;
  private double last;

  Rounds(Pace pace, int facilities) {
    this.pace = pace;
    ample = Math.max(SMALL_ROUND, AMPLE_SWEEPS * facilities * facilities);
  }

  /** The sweeps of fresh cooling in the next round; 0 if the run will end too soon for one. */
  long next() {
    double usual = last == 0 ? FIRST_SWEEPS : grown(last);
    double left = pace.iterationsLeft();
    boolean lastOne = last > 0 && left <= work(usual) + work(grown(usual));
    double sweeps = lastOne ? Math.min(fitting(left), Math.max(usual, ample)) : usual;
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

  /** The size of a round that takes so much work. */
  private static double fitting(double work) {
    return Math.max(
        (work - SMALL_IMPROVING * SMALL_ROUND) / (ANNEALING + IMPROVING),
        work / (ANNEALING + IMPROVING + SMALL_IMPROVING));
  }

  private double grown(double sweeps) {
    return Math.max(LATE_GROWTH * sweeps, Math.min(ample, GROWTH * sweeps));
  }
}
