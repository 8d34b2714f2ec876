package org.laydown.solver.grid;

import java.util.random.RandomGenerator;

/**
 * Turns any numbers into a layout of candidates with few overlaps, and changes as little as it can:
 * a layout that has neither fault stays as it is.
 */
final class Repair {
  /** How many spots beside other facilities are tried for one that collides. */
  private static final int NEAR_TRIES = 48;

  private static final int FAR_TRIES = 48;

  private final GridModel model;
  private final Positions at;
  private final RandomGenerator random;
  private final int[] waiting;
  private final int[] queue = new int[NEAR_TRIES];
  private int queued;

  Repair(GridModel model, Positions at, RandomGenerator random) {
    this.model = model;
    this.at = at;
    this.random = random;
    waiting = new int[model.movable.length];
  }

  /** Places every movable facility. A number that is off the lattice means anywhere. */
  void place(int[] wishes) {
    int[] movable = model.movable;
    for (int f : movable) {
      at.lift(f);
    }
    int count = 0;
    int first = movable.length == 0 ? 0 : random.nextInt(movable.length);
    for (int i = 0; i < movable.length; i++) {
      int f = movable[(first + i) % movable.length];
      if (model.candidates[f].has(wishes[f]) && free(f, wishes[f])) {
        at.settle(f);
      } else {
        at.lift(f);
        waiting[count++] = f;
      }
    }
    for (int i = 0; i < count; i++) {
      int f = waiting[i];
      if (onLattice(wishes[f])) {
        placeNear(f, model.candidates[f].nearest(wishes[f]));
      }
    }
    for (int i = 0; i < count; i++) {
      int f = waiting[i];
      if (!onLattice(wishes[f])) {
        placeNear(f, model.candidates[f].any(random));
      }
    }
  }

  private boolean onLattice(int number) {
    return number >= 0 && number < 2 * model.lattice.cells();
  }

  private boolean free(int facility, int number) {
    at.hover(facility, number);
    return at.overlapping(facility) == 0;
  }

  private void placeNear(int facility, int wish) {
    if (!hoverBeside(facility, wish) && !hoverAnywhere(facility)) {
      at.hover(facility, wish);
    }
    at.settle(facility);
  }

  /** Steps out to the sides of whatever is in the way, the shortest steps first. */
  private boolean hoverBeside(int facility, int wish) {
    Lattice lattice = model.lattice;
    int column = lattice.column(wish);
    int row = lattice.row(wish);
    queue[0] = wish;
    queued = 1;
    for (int next = 0; next < queued; next++) {
      int nearest = next;
      for (int i = next + 1; i < queued; i++) {
        if (distance(queue[i], column, row) < distance(queue[nearest], column, row)) {
          nearest = i;
        }
      }
      int number = queue[nearest];
      queue[nearest] = queue[next];
      queue[next] = number;
      if (free(facility, number)) {
        return true;
      }
      int other = at.found[0];
      int x = at.left[facility];
      int y = at.bottom[facility];
      enqueue(facility, at.right[other], y);
      enqueue(facility, at.left[other] - (at.right[facility] - x), y);
      enqueue(facility, x, at.top[other]);
      enqueue(facility, x, at.bottom[other] - (at.top[facility] - y));
    }
    return false;
  }

  private int distance(int number, int column, int row) {
    return Math.abs(model.lattice.column(number) - column)
        + Math.abs(model.lattice.row(number) - row);
  }

  private void enqueue(int facility, int column, int row) {
    if (queued == queue.length || !model.candidates[facility].has(column, row, at.turn[facility])) {
      return;
    }
    int number = model.lattice.number(column, row, at.turn[facility]);
    for (int i = 0; i < queued; i++) {
      if (queue[i] == number) {
        return;
      }
    }
    queue[queued++] = number;
  }

  private boolean hoverAnywhere(int facility) {
    for (int i = 0; i < FAR_TRIES; i++) {
      if (free(facility, model.candidates[facility].any(random))) {
        return true;
      }
    }
    return false;
  }
}
