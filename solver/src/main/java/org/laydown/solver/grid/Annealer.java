package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * Takes any placements, overlapping or not, to a good layout, in three stages. It cools them while
 * they may overlap less and less, then parts the pairs that still do, and then closes the gaps with
 * no overlap allowed. On a plot too full for parting, it can also cool a feasible layout rigidly.
 * It offers the worker what it finds.
 */
final class Annealer {
  /** Rigid cooling's temperatures, in {@link CostScales#stride strides}. */
  private static final double RIGID_HOT = 2;

  private static final double RIGID_COLD = 0.004;

  /** Parting cools by this factor, and closing by its square. */
  private static final double CHILL = 0.1;

  /** Parting takes this share of the sweeps, or several times that while conflicts remain. */
  private static final double PARTING_SHARE = 0.3;

  private static final int LEAST_PARTING = 14;
  private static final int OVERTIME = 4;

  /** Parting makes all overlap this many times dearer, and a pair's by about this share a sweep. */
  private static final double STIFFENING = 4;

  private static final double BLAME = 0.16;

  private static final int CLOSING_SWEEPS = 8;

  /** Overtaking ends after so many sweeps without a gain. Each tries one way in four. */
  private static final int IDLE_SWEEPS = 6;

  /** A changed layout is closed only if it costs at most this many steps more than its parent. */
  private static final double PATCH_WORTH_CLOSING = 0.1;

  private static final double SHAKE_WORTH_CLOSING = 0.8;

  private final Worker worker;
  private final GridModel model;
  private final CostScales scales;
  private final SplitMix64 random;
  private final Pace pace;
  private final Positions at;
  private final Penalties penalties;
  private final Metropolis metropolis;
  private final ElasticCooling elastic;
  private final PopulationAnnealing population;

  /** The best layout since parting began. */
  private ScoredLayout best;

  Annealer(Worker worker, GridModel model, CostScales scales, SplitMix64 random, Pace pace) {
    this.worker = worker;
    this.pace = pace;
    this.model = model;
    this.scales = scales;
    this.random = random;
    at = new Positions(model);
    penalties = new Penalties(model, at);
    metropolis = new Metropolis(worker, model, at, penalties, random);
    elastic = new ElasticCooling(model, scales, penalties, metropolis);
    population = new PopulationAnnealing(model, at, penalties, metropolis, pace);
    best = worker.best();
  }

  boolean ended() {
    return metropolis.ended();
  }

  /** The work so far, in sweeps of all movable facilities. */
  double sweeps() {
    return (double) metropolis.visits() / model.movable.length;
  }

  /** Whether a layout is better than another, or worse by at most some steps. */
  boolean near(ScoredLayout one, ScoredLayout other, double steps) {
    return other.beatenBy(one.hard(), one.cost() - steps * scales.step);
  }

  /**
   * Anneals all facilities, in as many replicas as the sweeps allow.
   *
   * @param heat from 0, which keeps the arrangement, to 1, which melts it
   */
  ScoredLayout anneal(Supplier<int[]> starts, double heat, long sweeps) {
    elastic.begin(model.movable, scales.step);
    List<int[]> cooled = population.cool(elastic, starts, heat, sweeps);
    if (heat == 1) {
      elastic.learn();
    }
    int kept = (cooled.size() + 1) / 2;
    int parting =
        (int)
            Math.max(
                LEAST_PARTING, Math.min(PARTING_SHARE * sweeps, pace.iterationsLeft() / 2) / kept);
    ScoredLayout found = partAndClose(cooled.get(0), parting);
    for (int i = 1; i < kept && !ended(); i++) {
      ScoredLayout next = partAndClose(cooled.get(i), parting);
      found = next.beats(found) ? next : found;
    }
    return found;
  }

  private ScoredLayout partAndClose(int[] cooled, int sweeps) {
    at.load(cooled);
    penalties.forgive();
    part(scales.step * ElasticCooling.COLD, sweeps);
    return close(scales.step);
  }

  /** Anneals layouts that have no overlap by moves that make none. */
  ScoredLayout annealRigidly(Supplier<int[]> starts, double heat, long sweeps) {
    metropolis.activate(model.movable);
    penalties.strict(scales.penalty);
    Schedule rigid =
        left -> {
          double before = sweeps();
          // The arrangement is decided while it is hot, so most of the time is spent there.
          sweepRigidly(
              scales.stride * Schedule.between(RIGID_COLD, RIGID_HOT, StrictMath.pow(left, 0.4)));
          return sweeps() - before;
        };
    at.load(population.cool(rigid, starts, heat, sweeps).get(0));
    best = scored();
    for (int idle = 0; idle < IDLE_SWEEPS && !ended(); ) {
      ScoredLayout before = best;
      metropolis.overtake(0);
      note();
      idle = best.beats(before) ? 0 : idle + 1;
    }
    return close(scales.step);
  }

  /** Whether rigid annealing has found the facilities able to pass each other, as in rows. */
  boolean rigidlyMobile() {
    return metropolis.overtakesFreely();
  }

  private void sweepRigidly(double temperature) {
    metropolis.sweep(MoveMenu.RIGID, temperature);
    metropolis.overtake(temperature);
  }

  /** Anneals a few of a parent's facilities among the others, of which only some may give way. */
  ScoredLayout patch(
      ScoredLayout parent, int[] start, int[] few, int[] yielding, double heat, int sweeps) {
    // Facilities with light flows settle only at lower temperatures.
    double own = scales.step(few[random.nextInt(few.length)]);
    double step = own > 0 && own < scales.step ? own : scales.step;
    elastic.begin(few, step);
    population.coolOne(elastic, start, heat, sweeps);
    metropolis.activate(yielding);
    part(step * ElasticCooling.COLD / 2, LEAST_PARTING);
    return closeIfNear(parent, PATCH_WORTH_CLOSING, step);
  }

  /** Warms some of a parent's facilities a little, so that they fit together in another way. */
  ScoredLayout shake(ScoredLayout parent, int[] some, double heat, int sweeps) {
    elastic.begin(some, scales.step);
    population.coolOne(elastic, parent.placements(), heat, sweeps);
    metropolis.activate(model.movable);
    part(scales.step * ElasticCooling.COLD, sweeps);
    return closeIfNear(parent, SHAKE_WORTH_CLOSING, scales.step);
  }

  private ScoredLayout closeIfNear(ScoredLayout parent, double steps, double step) {
    if (Arrays.equals(best.placements(), parent.placements())) {
      return parent;
    }
    if (near(best, parent, steps)) {
      return close(step);
    }
    worker.offer(best);
    return best;
  }

  private void part(double temperature, int sweeps) {
    best = scored();
    for (int sweep = 0; sweep < (best.hard() > 0 ? OVERTIME : 1) * sweeps && !ended(); sweep++) {
      double done = Math.min(1, (double) sweep / sweeps);
      penalties.elastic(elastic.stiffness() * Schedule.between(1, STIFFENING, done), true);
      metropolis.sweep(MoveMenu.PARTING, temperature * Schedule.between(1, CHILL, done));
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
      metropolis.sweep(MoveMenu.COOLING, scales.penalty * 0.2 * (left - 1) / CLOSING_SWEEPS);
      note();
    }
    at.load(best.placements());
    for (int sweep = 0; sweep < CLOSING_SWEEPS && !ended(); sweep++) {
      double done = (double) sweep / CLOSING_SWEEPS;
      metropolis.sweep(
          best.hard() > 0 ? MoveMenu.PARTING : MoveMenu.RIGID,
          step * ElasticCooling.COLD * CHILL * Schedule.between(1, CHILL * CHILL, done));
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

  private ScoredLayout scored() {
    return new ScoredLayout(at.numbers(), hard(), cost());
  }

  private double hard() {
    return at.hard() + penalties.joint.hard();
  }

  private double cost() {
    return at.cost() + penalties.joint.cost();
  }
}
