package org.laydown.solver.evolution;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.lanes.FastestLanes;
import org.laydown.solver.location.Assignment;
import org.laydown.solver.location.FieldWalk;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.Steering;
import org.laydown.solver.location.TableWalk;
import org.laydown.solver.location.Tables;
import org.laydown.solver.location.Walk;

/**
 * One thread's walks at the present penalty, and the count of their work. An iteration is one look
 * at every swap.
 */
final class Climber {
  /**
   * Compiling the vector loops holds up the JIT, which only a tabu search this long makes up for.
   */
  private static final long WORK_BEFORE_VECTORS = 100_000_000;

  /** A long walk's best layout is handed in after this much work. */
  private static final long WORK_BETWEEN_OFFERS = 20_000_000;

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Exchange exchange;
  private final RandomGenerator random;
  private final int facilities;
  private Prices prices = Prices.UNMEASURED;
  private Steering steering;
  private FieldWalk field;
  private @Nullable TableWalk table;
  private boolean tableTried;
  private long otherWork;
  private long nextOffer = WORK_BETWEEN_OFFERS;

  Climber(Worker worker, LocationSearchSpace searchSpace, Exchange exchange, int[] start) {
    this.worker = worker;
    this.searchSpace = searchSpace;
    this.exchange = exchange;
    random = worker.random();
    facilities = start.length;
    Tables tables = searchSpace.tables();
    if (tables.constrained()) {
      prices =
          Prices.around(new Assignment(new Steering(tables, 1), start, random), tables, random);
    }
    steering = searchSpace.steering(tables.constrained() ? prices.penalty() : 1);
    field = new FieldWalk(steering, start, random, worker::stopped);
  }

  Tables tables() {
    return searchSpace.tables();
  }

  FieldWalk field() {
    return field;
  }

  /** The walk for tabu search, made when first asked for; null if the site does not suit one. */
  @Nullable TableWalk table() {
    if (!tableTried) {
      tableTried = true;
      table =
          TableWalk.of(steering, field.layout(), prices.soft(), random, worker::stopped)
              .orElse(null);
    }
    return table;
  }

  Prices prices() {
    return prices;
  }

  /** What breaking a constraint usually costs. */
  double breakingPrice() {
    return steering.penalty() * prices.hard();
  }

  /** Measures the typical prices anew, where the field walk stands. */
  void measure() {
    prices = Prices.around(field.layout(), searchSpace.tables(), random);
  }

  /** Takes the field walk down to a local optimum, and offers its best layout. */
  ScoredLayout finish() {
    boolean moved = true;
    while (moved && next(field)) {
      moved = field.sweep(0) > 0;
    }
    ScoredLayout found = offer(field);
    if (worker.settings().alternatives() > 0 && found.cost() <= worker.bar()) {
      Neighbours.offer(worker, new Assignment(steering, found.placements(), random));
    }
    return found;
  }

  /** Counts an iteration of a walk. False when the run is over. */
  boolean next(Walk walk) {
    long now = work();
    exchange.tick(worker.index(), now);
    if (now > nextOffer) {
      offer(walk);
    }
    return worker.nextIteration();
  }

  /** Scores a walk's best layout on the site's own numbers, and hands it in. */
  ScoredLayout offer(Walk walk) {
    otherWork += 2L * facilities * facilities + 2000;
    nextOffer = work() + WORK_BETWEEN_OFFERS;
    if (table != null && table.work() > WORK_BEFORE_VECTORS) {
      FastestLanes.tryVectors();
    }
    int[] best = walk.best();
    Tables tables = searchSpace.tables();
    ScoredLayout found = new ScoredLayout(best, tables.hard(best), tables.total(false, best));
    worker.offer(found);
    return found;
  }

  double value(ScoredLayout found) {
    return found.cost() + steering.penalty() * found.hard();
  }

  /** Makes broken constraints dearer, up to where less hard beats any cost by a wide margin. */
  void raisePenalty() {
    if (steering.penalty() < 1e4 * searchSpace.strictPenalty() / prices.hard()) {
      otherWork = work();
      steering = searchSpace.steering(4 * steering.penalty());
      field = new FieldWalk(steering, field.best(), random, worker::stopped);
      table = null;
      tableTried = false;
    }
  }

  long work() {
    return otherWork + field.work() + (table == null ? 0 : table.work());
  }
}
