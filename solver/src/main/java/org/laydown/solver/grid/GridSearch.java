package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * The memetic search that {@code auto} runs on a grid. Each round anneals a fresh layout and
 * improves it. Only then does it compete with the elite of earlier rounds, which is improved in
 * turn. On a crowded plot, packing finds a first feasible layout, and rigid annealing competes with
 * the usual kind.
 */
public final class GridSearch {
  private static final int OPENING_SWEEPS = 10;
  private static final int ELITE = 8;

  /** The share of the improving that the round's own layouts get. */
  private static final double OFFSPRING_SHARE = 0.4;

  /** The shares of the improving that go into patches and walks. Children get the rest. */
  private static final double PATCH_SHARE = 0.25;

  private static final double WALK_SHARE = 0.3;

  /** A child is promising within this many steps of the worst in its pool. */
  private static final double PROMISING = 3;

  /** A child gets this share of a round's sweeps, or more of a small round's. */
  private static final double CHILD = 0.04;

  private static final double SMALL_CHILD = 0.3;
  private static final int SMALL_CHILD_SWEEPS = 150;

  private final Worker worker;
  private final GridModel model;
  private final SplitMix64 random;
  private final Rounds rounds;
  private final Annealer annealer;
  private final Breeder breeder;
  private final CrowdedPlot crowded;

  public GridSearch(Worker worker, GridSearchSpace searchSpace) {
    this.worker = worker;
    model = searchSpace.model();
    random = new SplitMix64(worker.random().nextLong());
    Pace pace = new Pace(worker);
    rounds = new Rounds(pace, model.movable.length);
    annealer = new Annealer(worker, model, searchSpace.scales(), random, pace);
    breeder = new Breeder(model, annealer, random);
    crowded = new CrowdedPlot(worker, model, annealer, random);
  }

  /** Searches until the worker stops. */
  public void run() {
    ElitePool elite = new ElitePool(model, ELITE);
    elite.add(annealer.anneal(worker::start, 0, OPENING_SWEEPS));

    while (searching()) {
      long sweeps = rounds.next();
      double improving = Rounds.improving(sweeps == 0 ? rounds.last() / 4.0 : sweeps);
      if (sweeps > 0) {
        ElitePool offspring = new ElitePool(model, 2);
        offspring.add(fresh(sweeps));
        improve(offspring, OFFSPRING_SHARE * improving, sweeps);
        for (int rank = 0; rank < offspring.size(); rank++) {
          elite.add(offspring.get(rank));
        }
      }
      worker.bestOfAll().ifPresent(elite::add);
      improve(elite, (1 - OFFSPRING_SHARE) * improving, rounds.last());
    }
    if (solved()) {
      worker.proof().optimal();
      // Under an iteration limit each thread ends by itself, or a race would pick the layout.
      if (worker.settings().iterations().isEmpty()) {
        worker.finish();
      }
    }
  }

  /** A layout that owes nothing to earlier ones. */
  ScoredLayout fresh(long sweeps) {
    long rigid = Math.round(crowded.rigidShare() * sweeps);
    return crowded.compete(
        annealer.anneal(worker::start, 1, sweeps - rigid), sweeps - rigid, rigid);
  }

  /** A child of one layout or two, polished if it comes near to a rival. */
  ScoredLayout child(ScoredLayout parent, ScoredLayout mate, ScoredLayout rival, long sweeps) {
    if (parent.hard() == 0 && random.nextDouble() < crowded.rigidShare()) {
      return breeder.rigidChild(parent, sweeps);
    }
    return polishedIfNear(breeder.child(parent, mate, sweeps), rival);
  }

  ScoredLayout polishedIfNear(ScoredLayout found, ScoredLayout rival) {
    return annealer.near(found, rival, PROMISING) ? breeder.polish(found) : found;
  }

  Breeder breeder() {
    return breeder;
  }

  private boolean searching() {
    return !annealer.ended() && !solved();
  }

  /** Where nothing that can move has a cost, any feasible layout is the best. */
  private boolean solved() {
    return worker.best().hard() == 0
        && Arrays.stream(model.movable).allMatch(f -> model.costs[f].indifferent());
  }

  private void improve(ElitePool pool, double effort, long round) {
    long sweeps =
        Math.round(Math.max(CHILD * round, Math.min(SMALL_CHILD * round, SMALL_CHILD_SWEEPS)));
    double elastic = 1 - crowded.rigidShare();
    double start = annealer.sweeps();
    double patching = 0;
    double walking = 0;
    while (searching() && annealer.sweeps() - start < effort) {
      double before = annealer.sweeps();
      ScoredLayout parent =
          pool.get(Math.min(random.nextInt(pool.size()), random.nextInt(1 + pool.size() / 3)));
      if (patching < elastic * PATCH_SHARE * (before - start)) {
        addIfBetter(pool, breeder.patch(parent), parent);
        patching += annealer.sweeps() - before;
      } else if (sweeps >= SMALL_CHILD_SWEEPS
          && walking < elastic * WALK_SHARE * (before - start)) {
        addIfBetter(pool, breeder.walk(parent, sweeps), parent);
        walking += annealer.sweeps() - before;
      } else {
        pool.add(
            child(
                parent, pool.get(random.nextInt(pool.size())), pool.get(pool.size() - 1), sweeps));
      }
    }
  }

  private static void addIfBetter(ElitePool pool, ScoredLayout found, ScoredLayout parent) {
    if (found.beats(parent)) {
      pool.add(found);
    }
  }
}
