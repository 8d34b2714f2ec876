package org.laydown.solver.grid;

import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.engine.Worker;

/**
 * The Metropolis loop: a sweep tries a few moves for each active facility. An iteration is as much
 * work as a sweep of all movable ones.
 */
final class Metropolis {
  private static final int TRIES = 8;
  private static final int VISITS_BETWEEN_CHECKS = 8;

  private final Worker worker;
  private final GridModel model;
  private final SplitMix64 random;
  private final MovePricer trial;
  private final Proposals proposals;
  private final Overtaking overtaking;
  private int[] active;
  private boolean ended;
  private long visits;

  /** How many more passes there have been than attempts to overtake. */
  private long sparePasses;

  Metropolis(Worker worker, GridModel model, Positions at, Penalties penalties, SplitMix64 random) {
    this.worker = worker;
    this.model = model;
    this.random = random;
    trial = new MovePricer(model, at, penalties);
    proposals = new Proposals(model, at, trial, random);
    overtaking = new Overtaking(model, at, trial, random);
    active = model.movable;
  }

  /** Lets only these facilities move. */
  void activate(int[] facilities) {
    active = facilities;
    proposals.activate(facilities);
  }

  /** Whether the run is over, so that sweeps do nothing. */
  boolean ended() {
    return ended;
  }

  void sweep(MoveMenu menu, double temperature) {
    proposals.offer(menu);
    trial.forget();
    boolean rigid = menu == MoveMenu.RIGID;
    for (int i = 0; i < active.length && proceed(); i++) {
      for (int tries = 0; tries < TRIES; tries++) {
        proposals.learn(
            proposals.propose(active[i])
                && !(rigid && trial.overlaps())
                && trial.keepIfBelow(temperature * random.nextExponential()));
      }
    }
    trial.clear();
    if (!ended && random.nextInt(4) == 0 && proposals.drift()) {
      trial.keepIfBelow(temperature * random.nextExponential());
    }
  }

  /** Lets each active facility overtake others once. A pass counts as a try. */
  void overtake(double temperature) {
    trial.forget();
    int passes = 0;
    for (int i = 0; i < active.length && !ended; i++) {
      int made = overtaking.move(active[i], temperature);
      passes += 1 + made;
      sparePasses += made - 1;
      while (passes >= TRIES && proceed()) {
        passes -= TRIES;
      }
    }
  }

  /** Whether a facility that tried to overtake has mostly had room to. */
  boolean overtakesFreely() {
    return sparePasses > 0;
  }

  private boolean proceed() {
    if (!ended && visits % model.movable.length == 0) {
      ended = !worker.nextIteration();
    } else if (!ended && visits % VISITS_BETWEEN_CHECKS == 0) {
      ended = worker.stopped();
    }
    visits++;
    return !ended;
  }

  /** The work so far: how often a facility has had its tries. */
  long visits() {
    return visits;
  }
}
