package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laydown.solver.engine.Worker;

/**
 * The Metropolis loop: a sweep tries a few moves for each active facility. An iteration is as much
 * work as a sweep of all movable ones.
 */
final class Metropolis {
  private static final int TRIES = 8;
  private static final int VISITS_BETWEEN_CHECKS = 8;

  /** Each facility's longest slide adapts so that this share of its slides is kept. */
  private static final double SLIDES_KEPT = 0.35;

  private static final double RANGE_STEP = 0.1;

  /** The kinds of move, and how many of every 200 tries each gets. */
  private enum Kind {
    SLIDE(90),
    CONTACT(8),
    ROTATE(8),
    JUMP(2),
    DOCK(12),
    SWAP(24),
    SWAP_NEIGHBOUR(20),
    PASS(14),
    FLIP(6),
    TRADE(14),
    PUSH(2);

    private final int share;

    Kind(int share) {
      this.share = share;
    }
  }

  private static final Kind[] MENU =
      Arrays.stream(Kind.values())
          .flatMap(kind -> IntStream.range(0, kind.share).mapToObj(i -> kind))
          .toArray(Kind[]::new);

  private final Worker worker;
  private final GridModel model;
  private final SplitMix64 random;
  private final MovePricer trial;
  private final Moves moves;
  private final double[] range;
  private int[] active;
  private boolean ended;
  private long visits;

  Metropolis(Worker worker, GridModel model, Positions at, Penalties penalties, SplitMix64 random) {
    this.worker = worker;
    this.model = model;
    this.random = random;
    trial = new MovePricer(model, at, penalties);
    moves = new Moves(model, at, trial, random);
    range = new double[model.facilities];
    Arrays.setAll(range, f -> 1 + model.rectangles[f].side() / 2);
    active = model.movable;
  }

  /** Lets only these facilities move. */
  void activate(int[] facilities) {
    active = facilities;
    trial.permit(facilities);
  }

  /** Whether the run is over, so that sweeps do nothing. */
  boolean ended() {
    return ended;
  }

  void sweep(double temperature) {
    trial.forget();
    for (int i = 0; i < active.length && proceed(); i++) {
      for (int tries = 0; tries < TRIES; tries++) {
        attempt(active[i], MENU[random.nextInt(MENU.length)], temperature);
      }
    }
    trial.clear();
    if (!ended && random.nextInt(4) == 0 && moves.drift(active, (int) range[any()])) {
      trial.keepIfBelow(temperature * random.nextExponential());
    }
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

  private void attempt(int f, Kind kind, double temperature) {
    trial.clear();
    boolean kept = propose(f, kind) && trial.keepIfBelow(temperature * random.nextExponential());
    if (kind == Kind.SLIDE) {
      double next = range[f] * (1 + RANGE_STEP * ((kept ? 1 : 0) - SLIDES_KEPT));
      if (next > 1 && next < model.lattice.columns + model.lattice.rows) {
        range[f] = next;
      }
    }
  }

  private boolean propose(int f, Kind kind) {
    return switch (kind) {
      case SLIDE -> moves.slide(f, (int) range[f]);
      case CONTACT -> moves.contact(f);
      case ROTATE -> moves.rotate(f);
      case JUMP -> moves.jump(f);
      case DOCK -> moves.dock(f, random.nextBoolean() ? any() : random.nextInt(model.facilities));
      case SWAP -> moves.swap(f, any());
      case SWAP_NEIGHBOUR -> moves.swap(f, moves.neighbour(f));
      case PASS -> moves.pass(f, moves.neighbour(f));
      case FLIP -> moves.flip(f, random.nextInt(4) == 0 ? any() : moves.neighbour(f));
      case TRADE -> moves.trade(f, random.nextBoolean() ? any() : moves.neighbour(f));
      case PUSH -> moves.push(f, (int) range[f]);
    };
  }

  private int any() {
    return active[random.nextInt(active.length)];
  }
}
