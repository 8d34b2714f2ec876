package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.laydown.solver.engine.SplitMix64;

/** Draws moves from the menu, and learns how far each facility should slide. */
final class Proposals {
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

  private final GridModel model;
  private final SplitMix64 random;
  private final MovePricer trial;
  private final Moves moves;
  private final double[] range;
  private int[] active;
  private int sliding = -1;

  Proposals(GridModel model, Positions at, MovePricer trial, SplitMix64 random) {
    this.model = model;
    this.random = random;
    this.trial = trial;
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

  /** Fills the trial with a move of this facility. False if it found nothing to try. */
  boolean propose(int f) {
    Kind kind = MENU[random.nextInt(MENU.length)];
    sliding = kind == Kind.SLIDE ? f : -1;
    trial.clear();
    return propose(f, kind);
  }

  /** Says what became of the last proposal. */
  void learn(boolean kept) {
    if (sliding >= 0) {
      double next = range[sliding] * (1 + RANGE_STEP * ((kept ? 1 : 0) - SLIDES_KEPT));
      if (next > 1 && next < model.lattice.columns + model.lattice.rows) {
        range[sliding] = next;
      }
    }
  }

  /** Fills the trial with one step of all active facilities. */
  boolean drift() {
    trial.clear();
    return moves.drift(active, (int) range[any()]);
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
