package org.laydown.solver.evolution;

import java.util.Objects;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.TableWalk;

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
  private final Climber climber;
  private final Annealing annealing;
  private final Tabu tabu;
  private final int facilities;

  Improver(Worker worker, Climber climber) {
    this.worker = worker;
    this.climber = climber;
    annealing = new Annealing(worker, climber);
    tabu = new Tabu(climber, climber.tables());
    facilities = worker.problem().facilities().size();
  }

  Climber climber() {
    return climber;
  }

  /** Descends from the start, and measures the site there. */
  ScoredLayout open() {
    ScoredLayout first = improve(Method.DESCENT, 0, climber.field().best(), true);
    climber.measure();
    return facilities < LARGE_SITE ? first : annealing.reheat(first);
  }

  boolean offers(Method method) {
    return method != Method.TABU || climber.table() != null;
  }

  /** The improved layout, which has been offered. */
  ScoredLayout improve(Method method, int epoch, int[] start, boolean fresh) {
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    switch (method) {
      case DESCENT -> climber.field().restart(start);
      case ANNEALING -> {
        climber.field().restart(start);
        annealing.anneal(FIRST_COOLING * effort, fresh);
      }
      case TABU -> {
        TableWalk walk = Objects.requireNonNull(climber.table());
        boolean suited = method == Method.favourite(climber.prices());
        tabu.search(walk, start, (suited ? FIRST_TABU_STEPS : UNSUITED_TABU_STEPS) * effort);
        ScoredLayout found = climber.offer(walk);
        if (worker.best().beats(found) && found.cost() > worker.bar()) {
          return found;
        }
        // A layout that is kept is finished on the field, whose prices are never rounded.
        climber.field().restart(found.placements());
      }
    }
    return climber.finish();
  }
}
