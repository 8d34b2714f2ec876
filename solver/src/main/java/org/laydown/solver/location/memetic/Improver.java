package org.laydown.solver.location.memetic;

import java.util.Objects;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.moves.TabuSearch;

/** Improves a layout by one of the methods, with more effort in later epochs. */
final class Improver {
  /** In the first epoch: sweeps while the temperature falls by e, and tabu steps a facility. */
  private static final double FIRST_COOLING = 150;

  private static final double FIRST_TABU_STEPS = 150;
  private static final double UNSUITED_TABU_STEPS = 20;
  private static final double EFFORT_GROWTH = 1.3;
  private static final int LAST_GROWING_EPOCH = 12;

  private static final int LARGE_SITE = 300;

  private final Worker worker;
  private final LocalSearches searches;
  private final Annealing annealing;
  private final ReactiveTenure tabu;
  private final int facilities;

  Improver(Worker worker, LocalSearches searches) {
    this.worker = worker;
    this.searches = searches;
    annealing = new Annealing(worker, searches);
    tabu = new ReactiveTenure(searches, searches.tables());
    facilities = worker.problem().facilities().size();
  }

  LocalSearches searches() {
    return searches;
  }

  /** Descends from the start, and measures the site there. */
  ScoredLayout open() {
    ScoredLayout first = improve(LocalSearchMethod.DESCENT, 0, searches.metropolis().best(), true);
    searches.measure();
    return facilities < LARGE_SITE ? first : annealing.reheat(first);
  }

  boolean offers(LocalSearchMethod method) {
    return method != LocalSearchMethod.TABU || searches.tabuSearch() != null;
  }

  /** The improved layout, which has been offered. */
  ScoredLayout improve(LocalSearchMethod method, int epoch, int[] start, boolean fresh) {
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    switch (method) {
      case DESCENT -> searches.metropolis().restart(start);
      case ANNEALING -> {
        searches.metropolis().restart(start);
        annealing.anneal(FIRST_COOLING * effort, fresh);
      }
      case TABU -> {
        TabuSearch search = Objects.requireNonNull(searches.tabuSearch());
        boolean suited = method == LocalSearchMethod.favourite(searches.statistics());
        tabu.search(search, start, (suited ? FIRST_TABU_STEPS : UNSUITED_TABU_STEPS) * effort);
        ScoredLayout found = searches.offer(search);
        if (worker.best().beats(found) && found.cost() > worker.bar()) {
          return found;
        }
        // A layout that is kept is finished on the field, whose prices are never rounded.
        searches.metropolis().restart(found.placements());
      }
    }
    return searches.finish();
  }
}
