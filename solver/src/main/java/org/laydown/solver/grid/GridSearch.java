package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * The memetic search that {@code auto} runs on a grid. Each round anneals some fresh layouts, the
 * offspring, and improves them among themselves. Only then do they compete with the elite of
 * earlier rounds, which is improved in turn. Rounds grow, so that there is a good layout early and
 * a better one later. Effort is counted in moves and never in time, so a seeded run repeats.
 */
public final class GridSearch {
  private static final int FIRST_SWEEPS = 40;
  private static final int USUAL_SWEEPS = 500;
  private static final int MOST_OFFSPRING = 12;
  private static final int ELITE = 8;

  /** How long the offspring and the elite are improved, as multiples of the time to anneal them. */
  private static final double OFFSPRING_EFFORT = 1.5;

  private static final double ELITE_EFFORT = 2;

  /** The share of that effort that goes into patches, and not into annealing whole layouts. */
  private static final double PATCH_SHARE = 0.25;

  private static final int PATCH_SWEEPS = 30;

  /** A promising child is patched until this many patches have failed. */
  private static final int PATCH_FAILURES = 6;

  /** A child is promising within this many steps of the worst in its pool. */
  private static final double PROMISING = 3;

  /** A child is annealed for this share of the sweeps of a fresh layout. */
  private static final double CHILD = 0.4;

  private final Worker worker;
  private final GridModel model;
  private final SplitMix64 random;
  private final Annealer annealer;
  private final GeneticOperators operators;

  public GridSearch(Worker worker, GridSearchSpace searchSpace) {
    this.worker = worker;
    model = searchSpace.model();
    random = new SplitMix64(worker.random().nextLong());
    annealer = new Annealer(worker, model, searchSpace.scales(), random);
    operators = new GeneticOperators(model, random);
  }

  /** Searches until the worker stops. */
  public void run() {
    ElitePool elite = new ElitePool(model, ELITE);
    elite.add(annealer.anneal(worker.start(), 0, FIRST_SWEEPS / 4));
    double sweeps = FIRST_SWEEPS;
    for (int round = 0; searching(); round++) {
      long start = annealer.visits();
      int size = Math.min(MOST_OFFSPRING, 1 + 2 * round);
      ElitePool offspring = new ElitePool(model, (size + 1) / 2);
      for (int i = 0; i < size && searching(); i++) {
        offspring.add(annealer.anneal(worker.start(), 1, (int) sweeps));
      }
      long effort = annealer.visits() - start;
      improve(offspring, OFFSPRING_EFFORT * effort, (int) sweeps);
      for (int rank = 0; rank < offspring.size() && searching(); rank++) {
        elite.add(offspring.get(rank));
      }
      improve(elite, ELITE_EFFORT * effort, (int) sweeps);
      sweeps *= sweeps < USUAL_SWEEPS / 2.0 ? 2 : sweeps < USUAL_SWEEPS ? 1.25 : 1.05;
    }
    if (solved()) {
      worker.proof().optimal();
      // Under an iteration limit each thread ends by itself, or a race would pick the layout.
      if (worker.settings().iterations().isEmpty()) {
        worker.finish();
      }
    }
  }

  Annealer annealer() {
    return annealer;
  }

  private boolean searching() {
    return !annealer.ended() && !solved();
  }

  /** Where nothing that can move has a cost, any feasible layout is the best. */
  private boolean solved() {
    return worker.best().hard() == 0
        && Arrays.stream(model.movable).allMatch(f -> model.costs[f].indifferent());
  }

  private void improve(ElitePool pool, double effort, int sweeps) {
    long start = annealer.visits();
    long patching = 0;
    while (searching() && annealer.visits() - start < effort) {
      long before = annealer.visits();
      ScoredLayout parent =
          pool.get(Math.min(random.nextInt(pool.size()), random.nextInt(pool.size())));
      if (patching < PATCH_SHARE * (before - start)) {
        ScoredLayout patched = patch(parent);
        if (patched.beats(parent)) {
          pool.add(patched);
        }
        patching += annealer.visits() - before;
      } else {
        ScoredLayout child =
            child(parent, pool.get(random.nextInt(pool.size())), (int) (CHILD * sweeps));
        pool.add(
            annealer.near(child, pool.get(pool.size() - 1), PROMISING) ? polish(child) : child);
      }
    }
  }

  /** Crosses a layout with another, turns a part of it, or only warms it; then anneals it. */
  ScoredLayout child(ScoredLayout parent, ScoredLayout mate, int sweeps) {
    int[] start = parent.placements();
    int n = model.movable.length;
    double heat = random.nextDouble(0.05, 0.45);
    int kind = random.nextInt(6);
    if (kind < 3 && !mate.equals(parent)) {
      start = operators.cross(start, mate.placements(), 1 + n / 4 + random.nextInt(1 + n / 3));
    } else if (kind == 3) {
      start = operators.turn(start, operators.cluster(start, 2 + random.nextInt(2 * n)));
    } else {
      heat += 0.15;
    }
    return annealer.anneal(start, heat, sweeps);
  }

  ScoredLayout polish(ScoredLayout layout) {
    ScoredLayout best = layout;
    for (int failures = 0; failures < PATCH_FAILURES && searching(); ) {
      ScoredLayout patched = patch(best);
      if (patched.beats(best)) {
        best = patched;
      } else {
        failures++;
      }
    }
    return best;
  }

  /** Takes a few neighbours out and puts them back, or melts a few more where they stand. */
  private ScoredLayout patch(ScoredLayout parent) {
    int[] start = parent.placements();
    boolean scatter = random.nextInt(5) < 3;
    int size = scatter ? 1 + random.nextInt(4) : 3 + random.nextInt(8);
    int[] yielding = operators.cluster(start, Math.max(8, 2 * size));
    int[] few = Arrays.copyOf(yielding, Math.min(size, yielding.length));
    return annealer.patch(
        parent,
        scatter ? operators.scatter(start, few) : start,
        few,
        yielding,
        random.nextDouble(0.2, 0.8),
        PATCH_SWEEPS);
  }
}
