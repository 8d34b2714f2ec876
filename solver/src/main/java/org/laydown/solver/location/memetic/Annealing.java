package org.laydown.solver.location.memetic;

import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.SweepSearch;

/**
 * Two schedules of temperature for the Metropolis search. Temperatures are shares of a typical
 * price.
 */
final class Annealing {
  /** Annealing starts between these shares of a typical price; layouts melt a little above them. */
  private static final double COOLEST_START = 0.025;

  private static final double HOTTEST_START = 0.055;

  /** A random layout has nothing to keep, and starts at the melting point. */
  private static final double FRESH_START = 0.06;

  /** While nothing is feasible, annealing starts at this share of a broken constraint's price. */
  private static final double HARD_START = 0.4;

  /**
   * Hard pair rules block so many swaps that a layout may be frozen at those temperatures. They are
   * then raised, until a random layout starts this many times as hot as the last one froze.
   */
  private static final double THAW = 2.5;

  private static final double MOST_HEAT = 30;

  /** Annealing ends when sweeps make fewer moves a facility than this. */
  private static final double FROZEN = 0.06;

  /** A thread's first coolings are fast and later ones slower, so a short run completes one. */
  private static final double FIRST_SLOWEST = 17;

  private static final double SLOWING = 3;

  private static final double COOLING_RANGE = 1e-5;

  /**
   * Reheating: its work for each pair of facilities, and the first round's heat, moves and sweeps.
   */
  private static final long REHEATING_WORK = 40_000;

  private static final double FIRST_REHEAT = 1e-4;
  private static final double HOTTEST_REHEAT = 0.09;
  private static final double REHEATING_MOVES = 0.5;
  private static final double REHEAT_COOLING = 2;
  private static final double REHEATING_GROWTH = 1.45;

  /** Threads take turns at the rounds of reheating, so that each skips up to one less than this. */
  private static final int LONGEST_STRIDE = 3;

  private final Worker worker;
  private final LocalSearches searches;
  private final int facilities;
  private final double leastHeat;
  private double heat;
  private double slowest = FIRST_SLOWEST;

  Annealing(Worker worker, LocalSearches searches) {
    this.worker = worker;
    this.searches = searches;
    facilities = worker.problem().facilities().size();
    // Pair rules bind a layout as flows do, so that it melts later: twice as hot with one a
    // facility.
    leastHeat = 1 + Math.min(1, searches.objective().weighted().ruleCount() / (double) facilities);
    heat = leastHeat;
  }

  /** Cools from near the melting point until the search freezes. */
  void anneal(SweepSearch search, double sweepsAnEFold, boolean fresh) {
    double share =
        fresh
            ? FRESH_START
            : COOLEST_START * Math.pow(HOTTEST_START / COOLEST_START, worker.random().nextDouble());

    double sweeps = Math.min(sweepsAnEFold, slowest);
    if (worker.best().hard() > 0) {
      cool(search, HARD_START * searches.breakingPrice(), sweeps);
    } else {
      double last = cool(search, heat * share * searches.statistics().soft(), sweeps);
      if (searches.tables().constrained()) {
        double wanted = THAW * last / (FRESH_START * searches.statistics().soft());
        heat = Math.max(leastHeat, Math.min(MOST_HEAT, wanted));
      }
    }
    slowest *= SLOWING;
  }

  /** Cools until the search freezes, and gives the temperature at which it did. */
  private double cool(SweepSearch search, double start, double sweepsAnEFold) {
    double cooling = Math.exp(-1 / sweepsAnEFold);
    double memory = Math.min(0.3, 8 / sweepsAnEFold);
    double frozen = FROZEN * facilities;
    double moves = 4 * frozen;
    double temperature = start;
    while (moves > frozen && temperature > COOLING_RANGE * start && searches.next(search)) {
      moves += memory * (search.sweep(temperature) - moves);
      temperature *= cooling;
    }
    return temperature;
  }

  /**
   * On a large site that cannot be cut into blocks, one layout is warmed and cooled again and
   * again, each time further and more slowly. A thread goes on from another's layout where that is
   * better.
   */
  ScoredLayout reheat(ScoredLayout first) {
    ScoredLayout best = first;
    int stride = Math.min(worker.threads(), LONGEST_STRIDE);
    double effort = Math.pow(REHEATING_GROWTH, worker.index() % stride);
    while (searches.work() < REHEATING_WORK * facilities * facilities
        && searches.next(searches.metropolis())) {
      searches.metropolis().restart(best.placements());
      double temperature = FIRST_REHEAT * searches.statistics().soft();
      while (temperature < HOTTEST_REHEAT * searches.statistics().soft()
          && searches.next(searches.metropolis())
          && searches.metropolis().sweep(temperature) < REHEATING_MOVES * effort * facilities) {
        temperature *= 2;
      }
      cool(searches.metropolis(), temperature, REHEAT_COOLING * effort);
      best = searches.trade(searches.finish(searches.metropolis()));
      if (best.hard() > 0) {
        searches.raisePenalty();
      }
      effort *= Math.pow(REHEATING_GROWTH, stride);
    }
    return best;
  }
}
