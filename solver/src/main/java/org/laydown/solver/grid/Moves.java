package org.laydown.solver.grid;

import org.laydown.solver.engine.SplitMix64;

/** Proposes moves. Each method fills the trial, and is false if it found nothing to try. */
final class Moves {
  /** Moves of more facilities than this are slow to price and seldom accepted. */
  private static final int LARGEST_BLOCK = 16;

  private final GridModel model;
  private final Positions at;
  private final MovePricer trial;
  private final SplitMix64 random;

  Moves(GridModel model, Positions at, MovePricer trial, SplitMix64 random) {
    this.model = model;
    this.at = at;
    this.trial = trial;
    this.random = random;
  }

  /** A step of up to {@code range} cells along one axis or both. */
  boolean slide(int f, int range) {
    int axes = random.nextInt(5);
    int dx = axes < 3 ? step(range) : 0;
    int dy = axes > 1 ? step(range) : 0;
    return shift(f, dx, dy);
  }

  /** A slide up to the first facility in the way, or as far towards it as candidates go. */
  boolean contact(int f) {
    boolean across = random.nextBoolean();
    int sign = random.nextBoolean() ? 1 : -1;
    int[] starts = across ? at.left : at.bottom;
    int[] ends = across ? at.right : at.top;
    int lines = across ? model.lattice.columns : model.lattice.rows;
    int from = sign > 0 ? ends[f] : 0;
    int to = sign > 0 ? lines : starts[f];
    if (from >= to) {
      return false;
    }
    int count =
        across
            ? at.within(f, from, at.bottom[f], to, at.top[f])
            : at.within(f, at.left[f], from, at.right[f], to);
    int room = to - from;
    for (int i = 0; i < count; i++) {
      int g = at.found[i];
      room = Math.min(room, sign > 0 ? starts[g] - ends[f] : starts[f] - ends[g]);
    }
    // Negative room backs it out of an overlap.
    for (int step = sign * room; step != 0; step /= 2) {
      if (shift(f, across ? step : 0, across ? 0 : step)) {
        return true;
      }
    }
    return false;
  }

  /** A quarter turn about the centre or a corner. */
  boolean rotate(int f) {
    return model.rectangles[f].turns == 2 && into(f, 1 - at.turn[f], f);
  }

  /** To any candidate, or back to where it stands today, which may save a price for moving. */
  boolean jump(int f) {
    int number =
        model.today[f] >= 0 && random.nextBoolean()
            ? model.today[f]
            : model.candidates[f].any(random);
    Lattice lattice = model.lattice;
    return trial.add(f, lattice.column(number), lattice.row(number), lattice.turn(number));
  }

  /** Against a side of another facility, centred on it or flush with one of its ends. */
  boolean dock(int f, int g) {
    int turn = random.nextInt(model.rectangles[f].turns);
    int width = model.rectangles[f].columns(turn);
    int height = model.rectangles[f].rows(turn);
    int side = random.nextInt(4);
    int column =
        side == 0
            ? at.right[g]
            : side == 1 ? at.left[g] - width : align(at.left[g], at.right[g], width);
    int row =
        side == 2
            ? at.top[g]
            : side == 3 ? at.bottom[g] - height : align(at.bottom[g], at.top[g], height);
    return trial.add(f, column, row, turn);
  }

  /** Two facilities take each other's places, lying the way the other lay if they can. */
  boolean swap(int f, int g) {
    return g >= 0 && into(f, turnLike(f, g), g) && into(g, turnLike(g, f), f);
  }

  /** Two neighbours change order within the extent that they have together. */
  boolean pass(int f, int g) {
    if (g < 0) {
      return false;
    }
    int x = Math.min(at.left[f], at.left[g]) + Math.max(at.right[f], at.right[g]);
    int y = Math.min(at.bottom[f], at.bottom[g]) + Math.max(at.top[f], at.top[g]);
    int axes = random.nextInt(3);
    return mirror(f, axes, x, y) && mirror(g, axes, x, y);
  }

  /** Mirrors all between two facilities as one block, which keeps the distances among them. */
  boolean flip(int f, int g) {
    return flipAnyBlock(f, g) && trial.size() <= LARGEST_BLOCK;
  }

  /** The same for a block of any size. */
  boolean flipAnyBlock(int f, int g) {
    if (g < 0) {
      return false;
    }
    int x0 = Math.min(at.left[f], at.left[g]);
    int y0 = Math.min(at.bottom[f], at.bottom[g]);
    int x1 = Math.max(at.right[f], at.right[g]);
    int y1 = Math.max(at.top[f], at.top[g]);
    int axes = random.nextInt(3);
    for (int i = at.within(-1, x0, y0, x1, y1) - 1; i >= 0; i--) {
      int h = at.found[i];
      if (centredIn(h, x0, y0, x1, y1) && !mirror(h, axes, x0 + x1, y0 + y1)) {
        return false;
      }
    }
    return trial.size() > 0;
  }

  /** A facility changes places with all that stand in an area of its own size. */
  boolean trade(int f, int g) {
    if (g < 0 || g == f) {
      return false;
    }
    int width = at.right[f] - at.left[f];
    int height = at.top[f] - at.bottom[f];
    int x = align(at.left[g], at.right[g], width);
    int y = align(at.bottom[g], at.top[g], height);
    if (!trial.add(f, x, y, at.turn[f])) {
      return false;
    }
    for (int i = at.within(f, x, y, x + width, y + height) - 1; i >= 0; i--) {
      int h = at.found[i];
      if (centredIn(h, x, y, x + width, y + height)
          && !shift(h, at.left[f] - x, at.bottom[f] - y)) {
        return false;
      }
    }
    return true;
  }

  /** A step along one axis that pushes a chain of facilities ahead of it. */
  boolean push(int f, int range) {
    int step = step(range);
    boolean across = random.nextBoolean();
    int dx = across ? step : 0;
    int dy = across ? 0 : step;
    if (!shift(f, dx, dy)) {
      return false;
    }
    for (int next = 0; next < trial.size(); next++) {
      int g = trial.mover(next);
      int count =
          at.within(g, at.left[g] + dx, at.bottom[g] + dy, at.right[g] + dx, at.top[g] + dy);
      for (int i = 0; i < count; i++) {
        int h = at.found[i];
        boolean ahead =
            dx * (at.centreX[h] - at.centreX[g]) + dy * (at.centreY[h] - at.centreY[g]) > 0;
        if (ahead && !trial.moves(h) && (trial.size() == LARGEST_BLOCK || !shift(h, dx, dy))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Shifts every facility that can take the same step, at times the one that takes a leader back to
   * where it stands today.
   */
  boolean drift(int[] facilities, int leader, int range) {
    int today = model.today[leader];
    boolean back = today >= 0 && today != at.number(leader) && random.nextBoolean();
    int dx =
        back
            ? model.lattice.column(today) - at.left[leader]
            : random.nextInt(2 * range + 1) - range;
    int dy =
        back ? model.lattice.row(today) - at.bottom[leader] : random.nextInt(2 * range + 1) - range;
    for (int f : facilities) {
      shift(f, dx, dy);
    }
    return trial.size() > 0;
  }

  /** A movable facility that touches this one or nearly does; -1 if there is none. */
  int neighbour(int f) {
    int margin = 1 + (at.right[f] - at.left[f] + at.top[f] - at.bottom[f]) / 8;
    int count =
        at.within(
            f,
            Math.max(0, at.left[f] - margin),
            Math.max(0, at.bottom[f] - margin),
            at.right[f] + margin,
            at.top[f] + margin);
    return count == 0 ? -1 : at.found[random.nextInt(count)];
  }

  private boolean centredIn(int f, int x0, int y0, int x1, int y1) {
    int x = at.left[f] + at.right[f];
    int y = at.bottom[f] + at.top[f];
    return x >= 2 * x0 && x <= 2 * x1 && y >= 2 * y0 && y <= 2 * y1;
  }

  /** Mirrors in x (axes 0), in y (2) or in both (1), about half of the given sums. */
  private boolean mirror(int f, int axes, int x, int y) {
    return trial.add(
        f,
        axes < 2 ? x - at.right[f] : at.left[f],
        axes > 0 ? y - at.top[f] : at.bottom[f],
        at.turn[f]);
  }

  private boolean shift(int f, int dx, int dy) {
    return trial.add(f, at.left[f] + dx, at.bottom[f] + dy, at.turn[f]);
  }

  private boolean into(int f, int turn, int place) {
    GridRectangle rectangle = model.rectangles[f];
    for (int tries = 0; tries < 3; tries++) {
      int column = align(at.left[place], at.right[place], rectangle.columns(turn));
      int row = align(at.bottom[place], at.top[place], rectangle.rows(turn));
      if (trial.add(f, column, row, turn)) {
        return true;
      }
    }
    return false;
  }

  private int turnLike(int f, int place) {
    GridRectangle rectangle = model.rectangles[f];
    if (rectangle.turns == 1) {
      return 0;
    }
    boolean alike =
        (rectangle.width(0) > rectangle.height(0)) == (at.halfWidth[place] > at.halfHeight[place]);
    return alike == (random.nextInt(8) > 0) ? 0 : 1;
  }

  /** Where a length starts that is flush with either end of an extent, or centred on it. */
  private int align(int start, int end, int length) {
    int choice = random.nextInt(4);
    return choice == 0
        ? start
        : choice == 1 ? end - length : (start + end - length + (choice & 1)) >> 1;
  }

  private int step(int range) {
    int step = random.nextInt(2 * range) - range;
    return step < 0 ? step : step + 1;
  }
}
