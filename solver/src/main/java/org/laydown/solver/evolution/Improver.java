package org.laydown.solver.evolution;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Found;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.Assignment;
import org.laydown.solver.location.FieldWalk;
import org.laydown.solver.location.LocationLandscape;
import org.laydown.solver.location.Steering;
import org.laydown.solver.location.TableWalk;
import org.laydown.solver.location.Walk;

/** One thread's local searches. An iteration is one look at every swap. */
final class Improver {
  /** Annealing starts between these shares of a typical price; layouts melt a little above them. */
  private static final double COOLEST_START = 0.025;

  private static final double HOTTEST_START = 0.09;

  /** While nothing is feasible, annealing starts at this share of a broken constraint's price. */
  private static final double HARD_START = 0.4;

  /** Annealing ends when sweeps make fewer moves than this on average. */
  private static final double FROZEN = 0.5;

  private static final double COOLING_RANGE = 1e-5;

  /** In the first epoch: sweeps while the temperature falls by e, and tabu steps a facility. */
  private static final double FIRST_COOLING = 5;

  private static final double FIRST_TABU_STEPS = 4;
  private static final double EFFORT_GROWTH = 1.45;
  private static final int LAST_GROWING_EPOCH = 12;

  /** Short tenures suit bars that hold if either facility would go back. */
  private static final double TENURE_A_FACILITY = 0.08;

  private static final int LEAST_TENURE = 4;

  /** A long walk's best layout is handed in after this much work. */
  private static final long WORK_BETWEEN_OFFERS = 20_000_000;

  private final Worker worker;
  private final LocationLandscape landscape;
  private final Exchange exchange;
  private final RandomGenerator random;
  private final int facilities;
  private Prices prices;
  private Steering steering;
  private FieldWalk exact;
  private @Nullable TableWalk fast;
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
    exact = new FieldWalk(steering, start, random, worker::stopped);
  }

  /** Descends from the start, and measures the site there. */
  Found open() {
    fast = newTableWalk();
    Found first = improve(Method.DESCENT, 0, exact.best());
    exact.layout().set(first.placements());
    prices = Prices.around(exact.layout(), landscape.tables(), random);
    return first;
  }

  private @Nullable TableWalk newTableWalk() {
    return TableWalk.of(steering, exact.layout(), prices.soft(), random, worker::stopped)
        .orElse(null);
  }

  boolean offers(Method method) {
    return method != Method.TABU || (fast != null && fast.canBar());
  }

  /** Improves a layout, with more effort in later epochs, and offers the result. */
  Found improve(Method method, int epoch, int[] start) {
    TableWalk table = fast;
    Walk walk = table == null ? exact : table;
    double effort = Math.pow(EFFORT_GROWTH, Math.min(epoch, LAST_GROWING_EPOCH));
    walk.restart(start);
    nextOffer = work() + WORK_BETWEEN_OFFERS;
    if (method == Method.TABU && table != null) {
      tabu(table, (long) (FIRST_TABU_STEPS * effort * facilities));
    } else {
      if (method == Method.ANNEALING) {
        anneal(walk, FIRST_COOLING * effort);
      }
      descend(walk);
    }
    Found found = score(walk.best());
    return worker.wants(found.hard(), found.cost()) ? polish(found) : found;
  }

  private void descend(Walk walk) {
    boolean moved = true;
    while (moved && next(walk)) {
      moved = walk.sweep(0) > 0;
    }
  }

  private void anneal(Walk walk, double sweepsAnEFold) {
    double start =
        COOLEST_START
            * Math.pow(HOTTEST_START / COOLEST_START, random.nextDouble())
            * prices.soft();
    if (worker.best().hard() > 0) {
      start = HARD_START * steering.penalty() * prices.hard();
    }
    double cooling = Math.exp(-1 / sweepsAnEFold);
    double memory = Math.min(0.3, 8 / sweepsAnEFold);
    double moves = 4 * FROZEN;
    for (double temperature = start;
        moves > FROZEN && temperature > COOLING_RANGE * start && next(walk);
        temperature *= cooling) {
      moves += memory * (walk.sweep(temperature) - moves);
    }
  }

  private void tabu(TableWalk walk, long steps) {
    int tenure =
        LEAST_TENURE + (int) (TENURE_A_FACILITY * facilities * random.nextDouble(0.25, 1.25));
    for (long step = 0; step < steps && next(walk); step++) {
      walk.tabuStep(tenure);
    }
    walk.endTabu();
  }

  /** Finishes a layout on unrounded prices, and offers it and any alternatives one swap away. */
  private Found polish(Found found) {
    worker.offer(found);
    if (fast != null && fast.rounds()) {
      exact.restart(found.placements());
      descend(exact);
      found = offered(exact.best());
    }
    if (worker.settings().alternatives() > 0) {
      Neighbours.offer(worker, new Assignment(steering, found.placements(), random));
    }
    return found;
  }

  private boolean next(Walk walk) {
    long now = work();
    exchange.tick(worker.index(), now);
    if (now > nextOffer) {
      offered(walk.best());
      nextOffer = work() + WORK_BETWEEN_OFFERS;
    }
    return worker.nextIteration();
  }

  private Found offered(int[] placements) {
    Found found = score(placements);
    worker.offer(found);
    return found;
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
      exact = new FieldWalk(steering, exact.best(), random, worker::stopped);
      fast = newTableWalk();
    }
  }

  long work() {
    return otherWork + exact.work() + (fast == null ? 0 : fast.work());
  }
}
