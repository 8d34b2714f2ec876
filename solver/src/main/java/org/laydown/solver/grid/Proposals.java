package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.SplitMix64;
import org.laydown.solver.grid.MoveMenu.Move;

/** Draws moves from the menu, and learns how far each facility should slide. */
final class Proposals {
  /** Each facility's longest slide adapts so that this share of its slides is kept. */
  private static final double SLIDES_KEPT = 0.27;

  private static final double RANGE_STEP = 0.1;

  private static final Move[][] LOTS =
      Arrays.stream(MoveMenu.values()).map(MoveMenu::lots).toArray(Move[][]::new);

  private final GridModel model;
  private final SplitMix64 random;
  private final MovePricer trial;
  private final Moves moves;
  private final PushMoves pushes;
  private final double[] range;
  private Move[] lots = LOTS[MoveMenu.COOLING.ordinal()];
  private int[] active;
  private int sliding = -1;

  Proposals(GridModel model, Positions at, MovePricer trial, SplitMix64 random) {
    this.model = model;
    this.random = random;
    this.trial = trial;
    moves = new Moves(model, at, trial, random);
    pushes = new PushMoves(model, at, trial, random);
    range = new double[model.facilities];
    Arrays.setAll(range, f -> 1 + model.rectangles[f].side() / 2);
    active = model.movable;
  }

  /** Lets only these facilities move. */
  void activate(int[] facilities) {
    active = facilities;
    trial.permit(facilities);
  }

  void offer(MoveMenu menu) {
    lots = LOTS[menu.ordinal()];
  }

  /** Fills the trial with a move of this facility. False if it found nothing to try. */
  boolean propose(int f) {
    Move kind = lots[random.nextInt(lots.length)];
    sliding = kind == Move.SLIDE ? f : -1;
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
    int leader = any();
    return moves.drift(active, leader, (int) range[leader]);
  }

  private boolean propose(int f, Move kind) {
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
      case FAR_FLIP -> moves.flipAnyBlock(f, any());
      case TRADE -> moves.trade(f, random.nextBoolean() ? any() : moves.neighbour(f));
      case PUSH -> moves.push(f, (int) range[f]);
      case SHOVE -> pushes.shove(f, (int) range[f]);
      case WEDGE ->
          pushes.wedge(
              f, random.nextInt(4) == 0 ? any() : random.nextInt(4) == 0 ? f : moves.neighbour(f));
      case EXCHANGE -> pushes.exchange(f, random.nextBoolean() ? any() : moves.neighbour(f));
    };
  }

  private int any() {
    return active[random.nextInt(active.length)];
  }
}
