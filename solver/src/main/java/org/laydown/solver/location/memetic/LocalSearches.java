package org.laydown.solver.location.memetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.moves.Assignment;
import org.laydown.solver.location.moves.LocalSearch;
import org.laydown.solver.location.moves.MatrixSearch;
import org.laydown.solver.location.moves.MetropolisSearch;
import org.laydown.solver.location.moves.PenalisedObjective;
import org.laydown.solver.location.moves.SweepSearch;
import org.laydown.solver.location.simd.FastestLoops;
import org.laydown.solver.location.tables.Tables;

/**
 * One thread's local searches at the present penalty, and the count of their work. An iteration is
 * one look at every swap.
 */
final class LocalSearches {
  /** Compiling the vector loops holds up the JIT, which only a search this long makes up for. */
  private static final long WORK_BEFORE_VECTORS = 15_000_000;

  /** A long search's best layout is handed in after this much work. */
  private static final long WORK_BETWEEN_OFFERS = 20_000_000;

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Migration migration;
  private final RandomGenerator random;
  private final int facilities;
  private SwapStatistics statistics = SwapStatistics.UNMEASURED;
  private PenalisedObjective objective;
  private MetropolisSearch metropolis;
  private @Nullable MetropolisSearch weighted;
  private @Nullable MatrixSearch matrix;
  private boolean matrixTried;
  private long otherWork;
  private long nextOffer = WORK_BETWEEN_OFFERS;

  LocalSearches(Worker worker, LocationSearchSpace searchSpace, Migration migration, int[] start) {
    this.worker = worker;
    this.searchSpace = searchSpace;
    this.migration = migration;
    random = worker.random();
    facilities = start.length;
    Tables tables = searchSpace.searchTables();
    if (tables.constrained()) {
      statistics =
          SwapStatistics.around(
              new Assignment(new PenalisedObjective(tables, 1), start, random),
              tables,
              random,
              worker::stopped);
    }
    objective = searchSpace.objective(tables.constrained() ? statistics.penalty() : 1);
    metropolis = new MetropolisSearch(objective, start, random, worker::stopped);
  }

  Tables tables() {
    return searchSpace.tables();
  }

  MetropolisSearch metropolis() {
    return metropolis;
  }

  /** Made when first asked for; null if the site does not suit one. */
  @Nullable MatrixSearch matrix() {
    if (!matrixTried) {
      matrixTried = true;
      matrix = MatrixSearch.of(objective, statistics.soft(), random).orElse(null);
    }
    return matrix;
  }

  /** The search for descent and annealing, in which hard pairs have weights of their own. */
  SweepSearch sweeper() {
    if (!weighsRules()) {
      return metropolis;
    }
    if (weighted == null) {
      weighted =
          new MetropolisSearch(objective.weighted(), metropolis.best(), random, worker::stopped);
    }
    return weighted;
  }

  /** Whether the {@link #sweeper} gives any hard pair a weight of its own. */
  boolean weighsRules() {
    return objective.weighted().ruleCount() > 0;
  }

  PenalisedObjective objective() {
    return objective;
  }

  /** Whether even a small population would take minutes. */
  boolean large() {
    return searchSpace.large();
  }

  /** Passes a layout to the other threads, and gives the best of it and those that they passed. */
  ScoredLayout trade(ScoredLayout own) {
    migration.send(worker.index(), work(), new Child(LocalSearchMethod.ANNEALING, 0, own, 0));
    List<ScoredLayout> layouts = new ArrayList<>(List.of(own));
    migration.receive(worker.index(), work(), worker::stopped, child -> layouts.add(child.found()));
    return Collections.min(layouts, Comparator.comparingDouble(this::value));
  }

  SwapStatistics statistics() {
    return statistics;
  }

  /** What breaking a constraint usually costs. */
  double breakingPrice() {
    return objective.penalty() * statistics.hard();
  }

  /** Measures the typical prices anew, where the Metropolis search stands. */
  void measure() {
    statistics =
        SwapStatistics.around(metropolis.layout(), searchSpace.tables(), random, worker::stopped);
  }

  /** Takes a search down to a local optimum. False if the run ends first. */
  boolean descend(SweepSearch search) {
    while (next(search)) {
      if (search.sweep(0) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Takes a search down to a local optimum, and offers its best layout. */
  ScoredLayout finish(SweepSearch search) {
    descend(search);
    ScoredLayout found = offer(search);
    if (!search.equals(metropolis)) {
      if (worker.best().beats(found) && found.cost() > worker.bar()) {
        return found;
      }
      // A layout that is kept is finished on the field, whose prices are the true ones.
      metropolis.restart(found.placements());
      ScoredLayout finished = finish(metropolis);
      return finished.beats(found) ? finished : found;
    }
    if (worker.settings().alternatives() > 0 && found.cost() <= worker.bar()) {
      Neighbours.offer(worker, searchSpace.newLayout(found.placements(), random));
    }
    return found;
  }

  /** Counts an iteration of a search. False when the run is over. */
  boolean next(LocalSearch search) {
    return next(search, 1) > 0;
  }

  /** Counts up to so many iterations of a search, and tells how many the run allows. */
  int next(LocalSearch search, int iterations) {
    long now = work();
    migration.tick(worker.index(), now);
    if (now > nextOffer) {
      offer(search);
    }
    return worker.nextIterations(iterations);
  }

  /**
   * Offers a search's best layout on the site's own numbers. Returns it with the search's score.
   */
  ScoredLayout offer(LocalSearch search) {
    otherWork += 2L * facilities * facilities + 2000;
    nextOffer = work() + WORK_BETWEEN_OFFERS;
    if (matrix != null && matrix.work() > WORK_BEFORE_VECTORS) {
      FastestLoops.tryVectors();
    }
    ScoredLayout found = searchSpace.tables().score(search.best());
    worker.offer(found);
    return searchSpace.hasProhibitiveCells() ? objective.tables().score(search.best()) : found;
  }

  double value(ScoredLayout found) {
    return found.cost() + objective.penalty() * found.hard();
  }

  /** Makes broken constraints dearer, up to where less hard beats any cost by a wide margin. */
  void raisePenalty() {
    if (objective.penalty() < 1e4 * searchSpace.strictPenalty() / statistics.hard()) {
      otherWork = work();
      objective = searchSpace.objective(4 * objective.penalty());
      metropolis = new MetropolisSearch(objective, metropolis.best(), random, worker::stopped);
      weighted = null;
      matrix = null;
      matrixTried = false;
    }
  }

  long work() {
    return otherWork
        + metropolis.work()
        + (weighted == null ? 0 : weighted.work())
        + (matrix == null ? 0 : matrix.work());
  }
}
