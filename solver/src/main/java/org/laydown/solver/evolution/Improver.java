package org.laydown.solver.evolution;

import java.util.Objects;
import org.laydown.solver.engine.Found;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.TableWalk;

/** Improves a layout by one of the methods, with more effort in later epochs. */
final class Improver {
  /** In the first epoch: sweeps while the temperature falls by e, and tabu steps a facility. */
  private static final double FIRST_COOLING = 20;

  private static final double FIRST_TABU_STEPS = 10;
  private static final double EFFORT_GROWTH = 1.45;
  private static final int LAST_GROWING_EPOCH = 12;

  /** Short tenures suit bars that hold if either facility would go back. */
  private static final double TENURE_A_FACILITY = 0.04;

  private static final int LEAST_TENURE = 4;

  private static final int LARGE_SITE = 300;

  /** Tabu search needs a second kernel, which waits until the first has given a good layout. */
  private static final long WORK_BEFORE_TABU = 20_000_000;

  private final Worker worker;
  private final Climber climber;
  private final Annealing annealing;
  private final int facilities;

  Improver(Worker worker, Climber climber) {
    this.worker = worker;
    this.climber = climber;
    annealing = new Annealing(worker, climber);
    facilities = worker.problem().facilities().size();
  }

  Climber climber() {
    return climber;
  }

  /** Descends from the start, and measures the site there. */
  Found open() {
    Found first = improve(Method.DESCENT, 0, climber.field().best());
    climber.measure();
    return facilities < LARGE_SITE ? first : annealing.reheat(first);
  }

  boolean offers(Method method) {
    return switch (method) {
      case DESCENT, ANNEALING -> true;
      case TABU -> climber.work() > WORK_BEFORE_TABU && climber.table() != null;
      case WANDERING -> climber.work() > 4 * annealing.wanderingWork();
    };
  }

  /** The improved layout, which has been offered. Wandering goes its own way from any start. */
  Found improve(Method method, int epoch, int[] start) {
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    switch (method) {
      case DESCENT -> climber.field().restart(start);
      case ANNEALING -> {
        climber.field().restart(start);
        annealing.anneal(FIRST_COOLING * effort);
      }
      case WANDERING -> annealing.wander();
      case TABU -> {
        Found found = tabu(start, (long) (FIRST_TABU_STEPS * effort * facilities));
        if (worker.best().beats(found) && found.cost() > worker.bar()) {
          return found;
        }
        // A layout that is kept is finished on the field, whose prices are never rounded.
        climber.field().restart(found.placements());
      }
    }
    return climber.finish();
  }

  private Found tabu(int[] start, long steps) {
    TableWalk walk = Objects.requireNonNull(climber.table());
    double share = TENURE_A_FACILITY * worker.random().nextDouble(0.25, 1.25);
    int tenure = LEAST_TENURE + (int) (share * facilities);
    walk.restart(start);
    for (long step = 0; step < steps && climber.next(walk); step++) {
      walk.tabuStep(tenure);
    }
    walk.endTabu();
    return climber.offer(walk);
  }
}
