package org.laydown.solver.evolution;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Found;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.lanes.FastestLanes;
import org.laydown.solver.location.Assignment;
import org.laydown.solver.location.FieldWalk;
import org.laydown.solver.location.LocationLandscape;
import org.laydown.solver.location.Steering;
import org.laydown.solver.location.TableWalk;
import org.laydown.solver.location.Walk;

/** One thread's local searches. An iteration is one look at every swap. */
final class Improver {
  /** Annealing starts between these shares of a typical price; layouts melt a little above them. */
  private static final double COOLEST_START = 0.02;

  private static final double HOTTEST_START = 0.09;

  /** While nothing is feasible, annealing starts at this share of a broken constraint's price. */
  private static final double HARD_START = 0.4;

  /** Annealing ends when sweeps make fewer moves a facility than this. */
  private static final double FROZEN = 0.03;

  private static final double COOLING_RANGE = 1e-5;

  /** In the first epoch: sweeps while the temperature falls by e, and tabu steps a facility. */
  private static final double FIRST_COOLING = 20;

  private static final double FIRST_TABU_STEPS = 10;
  private static final double EFFORT_GROWTH = 1.45;
  private static final int LAST_GROWING_EPOCH = 12;

  /** Short tenures suit bars that hold if either facility would go back. */
  private static final double TENURE_A_FACILITY = 0.04;

  private static final int LEAST_TENURE = 4;

  /** Wandering keeps to this many moves a facility in a sweep. */
  private static final double WANDERING_MOVES = 0.1;

  private static final double THERMOSTAT = 1.001;

  /** The work of one stretch of wandering, for each pair of facilities. */
  private static final long WANDERING_WORK = 4000;

  private static final long WORK_BEFORE_TABU = 20_000_000;

  /** Compiling the vector loops holds up the JIT, which only a search this long makes up for. */
  private static final long WORK_BEFORE_VECTORS = 800_000_000;

  /** A long walk's best layout is handed in after this much work. */
  private static final long WORK_BETWEEN_OFFERS = 20_000_000;

  private final Worker worker;
  private final LocationLandscape landscape;
  private final Exchange exchange;
  private final RandomGenerator random;
  private final int facilities;
  private Prices prices;
  private Steering steering;
  private FieldWalk field;
  private @Nullable TableWalk table;
  private boolean tableTried;
  private int[] wanderer = {};
  private double wanderingHeat;
  private long otherWork;
  private long nextOffer;

  Improver(Worker worker, LocationLandscape landscape, Exchange exchange, int[] start) {
    this.worker = worker;
    this.landscape = landscape;
    this.exchange = exchange;
    random = worker.random();
    facilities = start.length;
    prices =
        Prices.around(
            new Assignment(new Steering(landscape.tables(), 1), start, random),
            landscape.tables(),
            random);
    steering = landscape.steering(landscape.tables().constrained() ? prices.penalty() : 1);
    field = new FieldWalk(steering, start, random, worker::stopped);
  }

  /** Descends from the start, and measures the site there. */
  Found open() {
    Found first = improve(Method.DESCENT, 0, field.best());
    prices = Prices.around(field.layout(), landscape.tables(), random);
    return first;
  }

  /** Tabu search needs a second kernel, which waits until the first has given a good layout. */
  boolean offers(Method method) {
    if (method == Method.TABU && !tableTried && work() > WORK_BEFORE_TABU) {
      tableTried = true;
      table =
          TableWalk.of(steering, field.layout(), prices.soft(), random, worker::stopped)
              .orElse(null);
    }
    return switch (method) {
      case DESCENT, ANNEALING -> true;
      case TABU -> table != null;
      case WANDERING -> work() > 4 * wanderingWork();
    };
  }

  /** Improves a layout, with more effort in later epochs, and offers the result. */
  Found improve(Method method, int epoch, int[] start) {
    if (work() > WORK_BEFORE_VECTORS) {
      FastestLanes.tryVectors();
    }
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    nextOffer = work() + WORK_BETWEEN_OFFERS;
    if (method == Method.TABU && table != null) {
      TableWalk walk = table;
      walk.restart(start);
      tabu(walk, (long) (FIRST_TABU_STEPS * effort * facilities));
      Found found = score(walk.best());
      if (!worker.wants(found.hard(), found.cost())) {
        return found;
      }
      // A new best is finished on the field, whose prices are never rounded.
      worker.offer(found);
      field.restart(found.placements());
    } else if (method == Method.WANDERING) {
      wander();
    } else {
      field.restart(start);
    }
    if (method == Method.ANNEALING) {
      anneal(FIRST_COOLING * effort);
    }
    descend();
    Found found = score(field.best());
    worker.offer(found);
    if (worker.settings().alternatives() > 0 && found.cost() <= worker.bar()) {
      Neighbours.offer(worker, new Assignment(steering, found.placements(), random));
    }
    return found;
  }

  private void descend() {
    boolean moved = true;
    while (moved && next(field)) {
      moved = field.sweep(0) > 0;
    }
  }

  private void anneal(double sweepsAnEFold) {
    double start =
        prices.soft()
            * COOLEST_START
            * Math.pow(HOTTEST_START / COOLEST_START, random.nextDouble());
    if (worker.best().hard() > 0) {
      start = HARD_START * steering.penalty() * prices.hard();
    }
    double cooling = Math.exp(-1 / sweepsAnEFold);
    double memory = Math.min(0.3, 8 / sweepsAnEFold);
    double frozen = FROZEN * facilities;
    double moves = 4 * frozen;
    for (double temperature = start;
        moves > frozen && temperature > COOLING_RANGE * start && next(field);
        temperature *= cooling) {
      moves += memory * (field.sweep(temperature) - moves);
    }
  }

  /** Walks on from where it left off, with a thermostat on the number of moves. */
  private void wander() {
    if (wanderer.length == 0) {
      wanderer = field.best();
      wanderingHeat = COOLEST_START * prices.soft();
    }
    field.restart(wanderer);
    long end = work() + wanderingWork();
    while (work() < end && next(field)) {
      boolean lively = field.sweep(wanderingHeat) > WANDERING_MOVES * facilities;
      wanderingHeat *= lively ? 1 / THERMOSTAT : THERMOSTAT;
      wanderingHeat =
          Math.max(COOLING_RANGE * prices.soft(), Math.min(prices.soft(), wanderingHeat));
    }
    wanderer = field.layout().placements();
    field.restart(field.best());
  }

  private long wanderingWork() {
    return WANDERING_WORK * facilities * facilities;
  }

  private void tabu(TableWalk walk, long steps) {
    int tenure =
        LEAST_TENURE + (int) (TENURE_A_FACILITY * facilities * random.nextDouble(0.25, 1.25));
    for (long step = 0; step < steps && next(walk); step++) {
      walk.tabuStep(tenure);
    }
    walk.endTabu();
  }

  private boolean next(Walk walk) {
    long now = work();
    exchange.tick(worker.index(), now);
    if (now > nextOffer) {
      worker.offer(score(walk.best()));
      nextOffer = work() + WORK_BETWEEN_OFFERS;
    }
    return worker.nextIteration();
  }

  private Found score(int[] placements) {
    otherWork += 2L * facilities * facilities + 2000;
    return new Found(
        placements,
        landscape.tables().hard(placements),
        landscape.tables().total(false, placements));
  }

  double value(Found found) {
    return found.cost() + steering.penalty() * found.hard();
  }

  /** Makes broken constraints dearer, up to where less hard beats any cost by a wide margin. */
  void raisePenalty() {
    if (steering.penalty() < 1e4 * landscape.strictPenalty() / prices.hard()) {
      otherWork = work();
      steering = landscape.steering(4 * steering.penalty());
      field = new FieldWalk(steering, field.best(), random, worker::stopped);
      table = null;
      tableTried = false;
    }
  }

  long work() {
    return otherWork + field.work() + (table == null ? 0 : table.work());
  }
}
