package org.laydown.solver.grid;

import java.util.Arrays;
import org.laydown.solver.engine.SplitMix64;

/**
 * Proposes moves that make their own room: whoever is in the way is pushed along just far enough,
 * and pushes the next. Each method fills the trial, and is false if the room cannot be made.
 */
final class PushMoves {
  /** A chain may take this many pushes. Longer ones are slow to price and seldom accepted. */
  private static final int MOST_PUSHES = 128;

  private final GridModel model;
  private final Positions at;
  private final MovePricer trial;
  private final SplitMix64 random;

  /** Those that hover, and where they came from. The pushers are first. */
  private final int[] moved;

  private final int[] fromColumn;
  private final int[] fromRow;
  private final int[] fromTurn;
  private int movedCount;

  /** Each facility's place in {@link #moved}, or -1. */
  private final int[] place;

  private final int[] queue = new int[MOST_PUSHES + 2];

  PushMoves(GridModel model, Positions at, MovePricer trial, SplitMix64 random) {
    this.model = model;
    this.at = at;
    this.trial = trial;
    this.random = random;
    moved = new int[queue.length];
    fromColumn = new int[queue.length];
    fromRow = new int[queue.length];
    fromTurn = new int[queue.length];
    place = new int[model.facilities];
    Arrays.fill(place, -1);
  }

  /** A step of up to {@code range} cells. */
  boolean shove(int f, int range) {
    Direction way = Direction.any(random);
    int step = 1 + random.nextInt(range);
    return finish(
        hover(f, at.left[f] + step * way.dx, at.bottom[f] + step * way.dy, at.turn[f])
            && push(way));
  }

  /**
   * A facility takes another's place, and pushes it ahead. With itself, it may turn where it is.
   */
  boolean wedge(int f, int g) {
    if (g < 0) {
      return false;
    }
    Direction way = Direction.any(random);
    int turn = random.nextInt(model.rectangles[f].turns);
    return finish(hover(f, column(f, turn, g, way.dx), row(f, turn, g, way.dy), turn) && push(way));
  }

  /** Two take each other's places, and the larger pushes towards the room that it leaves. */
  boolean exchange(int f, int g) {
    if (g < 0 || g == f) {
      return false;
    }
    boolean larger = model.rectangles[f].side() >= model.rectangles[g].side();
    int large = larger ? f : g;
    int small = larger ? g : f;
    Direction way =
        random.nextInt(3) == 0 ? Direction.any(random) : Direction.between(at, small, large);
    int largeTurn = random.nextInt(model.rectangles[large].turns);
    int smallTurn = random.nextInt(model.rectangles[small].turns);
    int column = column(small, smallTurn, large, -way.dx);
    int row = row(small, smallTurn, large, -way.dy);
    return finish(
        hover(
                large,
                column(large, largeTurn, small, way.dx),
                row(large, largeTurn, small, way.dy),
                largeTurn)
            && hover(small, column, row, smallTurn)
            && push(way));
  }

  private int column(int f, int turn, int host, int growth) {
    return flush(at.left[host], at.right[host], model.rectangles[f].columns(turn), growth);
  }

  private int row(int f, int turn, int host, int growth) {
    return flush(at.bottom[host], at.top[host], model.rectangles[f].rows(turn), growth);
  }

  /**
   * Where a length starts that overhangs an extent upwards (1), downwards (-1) or either way (0).
   */
  private int flush(int start, int end, int length, int growth) {
    return growth > 0 || (growth == 0 && random.nextBoolean()) ? start : end - length;
  }

  /** Clears the way of those that hover. The pushed ones keep their order. */
  private boolean push(Direction way) {
    int pushers = movedCount;
    System.arraycopy(moved, 0, queue, 0, pushers);
    int queued = pushers;
    for (int next = 0; next < queued; next++) {
      int f = queue[next];
      for (int i = at.overlapping(f) - 1; i >= 0; i--) {
        int g = at.found[i];
        if ((place[g] >= 0 && place[g] < pushers) || queued == queue.length) {
          return false;
        }
        boolean yields = next >= pushers && originalPlace(g, way) < originalPlace(f, way);
        int pushed = yields ? f : g;
        int step = way.front(at, yields ? g : f) - way.rear(at, pushed);
        if (!hover(
            pushed,
            at.left[pushed] + step * way.dx,
            at.bottom[pushed] + step * way.dy,
            at.turn[pushed])) {
          return false;
        }
        queue[queued++] = pushed;
        if (yields) {
          break;
        }
      }
    }
    return true;
  }

  private int originalPlace(int f, Direction way) {
    int i = place[f];
    return i < 0
        ? way.dx * at.left[f] + way.dy * at.bottom[f]
        : way.dx * fromColumn[i] + way.dy * fromRow[i];
  }

  private boolean hover(int f, int column, int row, int turn) {
    if (!trial.permits(f, column, row, turn)) {
      return false;
    }
    if (place[f] < 0) {
      place[f] = movedCount;
      fromColumn[movedCount] = at.left[f];
      fromRow[movedCount] = at.bottom[f];
      fromTurn[movedCount] = at.turn[f];
      moved[movedCount++] = f;
    }
    at.hover(f, column, row, turn);
    return true;
  }

  /** Hands the move to the trial if it is possible, and puts everybody back. */
  private boolean finish(boolean possible) {
    for (int i = 0; i < movedCount; i++) {
      int f = moved[i];
      if (possible) {
        trial.add(f, at.left[f], at.bottom[f], at.turn[f]);
      }
      at.back(f, fromColumn[i], fromRow[i], fromTurn[i]);
      place[f] = -1;
    }
    movedCount = 0;
    return possible;
  }
}
