package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * Takes any placements, overlapping or not, to a good layout, in three stages. It cools them while
 * they may overlap less and less, then parts the pairs that still do, and then closes the gaps with
 * no overlap allowed. It offers the worker what it finds.
 */
final class Annealer {
  /** Temperatures, in {@link CostScales#step steps}. */
  private static final double HOT = 1.3;

  private static final double COLD = 0.07;

  /**
   * The ways in count from this heat down. They are dear to check, and do not shape hot layouts.
   */
  private static final double ACCESS_HEAT = 0.7;

  /** Parting cools by this factor, and closing by its square. */
  private static final double CHILL = 0.1;

  /** The share of the facilities' area that should overlap when hot, and when cold. */
  private static final double LOOSE = 0.4;

  private static final double SNUG = 0.03;

  /** With ways in to keep there is less room to part facilities, so they must overlap less. */
  private static final double SNUG_WITH_ACCESS = 0.005;

  /** The price of overlap changes by at most this share in a sweep, and this factor in all. */
  private static final double STIFFNESS_STEP = 0.05;

  private static final double STIFFNESS_RANGE = 300;

  /** Parting takes this share of the sweeps, or several times that while conflicts remain. */
  private static final double PARTING_SHARE = 0.25;

  private static final int LEAST_PARTING = 14;
  private static final int OVERTIME = 3;

  /** Parting makes all overlap this many times dearer, and a pair's by about this share a sweep. */
  private static final double STIFFENING = 3;

  private static final double BLAME = 0.15;
  private static final int CLOSING_SWEEPS = 8;

  /** A patch is closed only if it costs at most this many steps more than its parent. */
  private static final double WORTH_CLOSING = 0.1;

  private final Worker worker;
  private final GridModel model;
  private final CostScales scales;
  private final SplitMix64 random;
  private final Positions at;
  private final Penalties penalties;
  private final Metropolis metropolis;

  /** A first guess at the price of a cell of overlap, and where cooling has tended to end. */
  private final double guessed;

  private final double snug;
  private double learnt;

  /** The best layout since parting began. */
  private ScoredLayout best;

  Annealer(Worker worker, GridModel model, CostScales scales, SplitMix64 random) {
    this.worker = worker;
    this.model = model;
    this.scales = scales;
    this.random = random;
    at = new Positions(model);
    penalties = new Penalties(model, at);
    metropolis = new Metropolis(worker, model, at, penalties, random);
    guessed = 5 * scales.step / (scales.side * scales.side);
    learnt = guessed;
    snug = model.joint.stream().anyMatch(JointPlan::keepsAWayIn) ? SNUG_WITH_ACCESS : SNUG;
    best = worker.best();
  }

  boolean ended() {
    return metropolis.ended();
  }

  long visits() {
    return metropolis.visits();
  }

  /** Whether a layout is better than another, or worse by at most some steps. */
  boolean near(ScoredLayout one, ScoredLayout other, double steps) {
    return other.beatenBy(one.hard(), one.cost() - steps * scales.step);
  }

  /**
   * Anneals all facilities.
   *
   * @param heat from 0, which keeps the arrangement, to 1, which melts it
   */
  ScoredLayout anneal(int[] start, double heat, int sweeps) {
    double stiffness = cool(start, model.movable, scales.step, heat, sweeps);
    if (heat == 1) {
      learnt = Math.sqrt(learnt * stiffness);
    }
    part(stiffness, scales.step * COLD, Math.max(LEAST_PARTING, (int) (PARTING_SHARE * sweeps)));
    return close(scales.step);
  }

  /** Anneals a few of a parent's facilities among the others, of which only some may give way. */
  ScoredLayout patch(
      ScoredLayout parent, int[] start, int[] few, int[] yielding, double heat, int sweeps) {
    // Facilities with light flows settle only at lower temperatures.
    double own = scales.step(few[random.nextInt(few.length)]);
    double step = own > 0 && own < scales.step ? own : scales.step;
    double stiffness = cool(start, few, step, heat, sweeps);
    metropolis.activate(yielding);
    part(stiffness, step * COLD / 2, LEAST_PARTING);
    if (Arrays.equals(best.placements(), parent.placements())) {
      return parent;
    }
    if (near(best, parent, WORTH_CLOSING)) {
      return close(step);
    }
    worker.offer(best);
    return best;
  }

  /** Returns the price of overlap at which it ends. */
  private double cool(int[] start, int[] active, double step, double heat, int sweeps) {
    at.load(start);
    penalties.forgive();
    metropolis.activate(active);
    double stiffness = learnt;
    for (int sweep = 0; sweep < sweeps && !ended(); sweep++) {
      double left = heat * (sweeps - sweep) / sweeps;
      penalties.elastic(stiffness, left < ACCESS_HEAT);
      metropolis.sweep(step * between(COLD, HOT, left));
      double excess = penalties.crowding(active) / between(snug, LOOSE, left) - 1;
      stiffness *= 1 + STIFFNESS_STEP * Math.min(1, excess);
      stiffness = Math.max(guessed / 10, Math.min(guessed * STIFFNESS_RANGE, stiffness));
    }
    return stiffness;
  }

  private void part(double stiffness, double temperature, int sweeps) {
    best = new ScoredLayout(at.numbers(), hard(), cost());
    for (int sweep = 0; sweep < (best.hard() > 0 ? OVERTIME : 1) * sweeps && !ended(); sweep++) {
      double done = Math.min(1, (double) sweep / sweeps);
      penalties.elastic(stiffness * between(1, STIFFENING, done), true);
      metropolis.sweep(temperature * between(1, CHILL, done));
      if (!penalties.blame(BLAME * (0.25 + done)) || best.hard() > 0) {
        note();
      }
    }
  }

  private ScoredLayout close(double step) {
    at.load(best.placements());
    metropolis.activate(model.movable);
    penalties.strict(scales.penalty);
    // A broken constraint counts whatever its depth, so the least broken layout may lie elsewhere.
    for (int left = CLOSING_SWEEPS; left > 0 && best.hard() > 0 && !ended(); left--) {
      metropolis.sweep(scales.penalty * 0.2 * (left - 1) / CLOSING_SWEEPS);
      note();
    }
    at.load(best.placements());
    for (int sweep = 0; sweep < CLOSING_SWEEPS && !ended(); sweep++) {
      double done = (double) sweep / CLOSING_SWEEPS;
      metropolis.sweep(step * COLD * CHILL * between(1, CHILL * CHILL, done));
      note();
    }
    worker.offer(best);
    return best;
  }

  private void note() {
    double hard = hard();
    double cost = hard > best.hard() ? Double.POSITIVE_INFINITY : cost();
    if (best.beatenBy(hard, cost)) {
      best = new ScoredLayout(at.numbers(), hard, cost);
    }
  }

  private double hard() {
    return at.hard() + penalties.joint.hard();
  }

  private double cost() {
    return at.cost() + penalties.joint.cost();
  }

  /** The number that lies a share of the way from one to another, on a logarithmic scale. */
  private static double between(double from, double to, double share) {
    return from * StrictMath.pow(to / from, share);
  }
}
