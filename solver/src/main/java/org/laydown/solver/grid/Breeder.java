package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;

/** Makes new layouts from good ones, by changing a part and annealing again. */
final class Breeder {
  private static final int PATCH_SWEEPS = 30;

  /** A layout is polished until this many patches have failed. */
  private static final int PATCH_FAILURES = 6;

  private static final int SHAKE_SWEEPS = 45;
  private static final int SHAKEN = 32;

  /** A walk of shakes goes on from a layout that is dearer by about this many steps. */
  private static final double WALK_TEMPERATURE = 0.4;

  private final GridModel model;
  private final SplitMix64 random;
  private final Annealer annealer;
  private final GeneticOperators operators;

  Breeder(GridModel model, Annealer annealer, SplitMix64 random) {
    this.model = model;
    this.annealer = annealer;
    this.random = random;
    operators = new GeneticOperators(model, random);
  }

  /** Crosses a layout with another, turns a part of it, or only warms it; then anneals it. */
  ScoredLayout child(ScoredLayout parent, ScoredLayout mate, long sweeps) {
    int[] own = parent.placements();
    int n = model.movable.length;
    double heat = random.nextDouble(0.06, 0.55);
    int kind = random.nextInt(6);
    if (kind < 3 && !mate.equals(parent)) {
      return annealer.anneal(
          () -> operators.cross(own, mate.placements(), 1 + n / 4 + random.nextInt(1 + n / 3)),
          heat,
          sweeps);
    }
    if (kind == 3) {
      return annealer.anneal(
          () -> operators.turn(own, operators.cluster(own, 2 + random.nextInt(2 * n))),
          heat,
          sweeps);
    }
    return annealer.anneal(() -> own, heat + 0.15, sweeps);
  }

  /** Warms a layout that has no overlap, and cools it rigidly. */
  ScoredLayout rigidChild(ScoredLayout parent, long sweeps) {
    return annealer.annealRigidly(parent::placements, random.nextDouble(0.1, 0.85), sweeps);
  }

  ScoredLayout polish(ScoredLayout layout) {
    ScoredLayout best = layout;
    for (int failures = 0; failures < PATCH_FAILURES && !annealer.ended(); ) {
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
  ScoredLayout patch(ScoredLayout parent) {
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
        random.nextDouble(0.25, 1),
        PATCH_SWEEPS);
  }

  /** The best layout on a walk of shakes, which keep the arrangement and try other fits. */
  ScoredLayout walk(ScoredLayout start, long sweeps) {
    ScoredLayout best = start;
    ScoredLayout now = start;
    double end = annealer.sweeps() + sweeps;
    do {
      ScoredLayout next =
          annealer.shake(
              now,
              operators.cluster(now.placements(), SHAKEN),
              random.nextDouble(0.1, 0.45),
              SHAKE_SWEEPS);
      now = annealer.near(next, now, WALK_TEMPERATURE * random.nextExponential()) ? next : now;
      best = next.beats(best) ? next : best;
    } while (annealer.sweeps() < end && !annealer.ended());
    return best;
  }
}
