package org.laydown.solver.grid;

import java.util.random.RandomGenerator;

/** One of the four ways along the grid's axes. Lengths along it grow in that way. */
enum Direction {
  EAST(1, 0),
  NORTH(0, 1),
  WEST(-1, 0),
  SOUTH(0, -1);

  private static final Direction[] ALL = values();

  final int dx;
  final int dy;

  Direction(int dx, int dy) {
    this.dx = dx;
    this.dy = dy;
  }

  static Direction any(RandomGenerator random) {
    return ALL[random.nextInt(ALL.length)];
  }

  /** The way that leads most directly from one facility to another. */
  static Direction between(Positions at, int from, int to) {
    double x = at.centreX[to] - at.centreX[from];
    double y = at.centreY[to] - at.centreY[from];
    return Math.abs(x) >= Math.abs(y) ? (x > 0 ? EAST : WEST) : y > 0 ? NORTH : SOUTH;
  }

  /** Where a facility's leading edge is. */
  int front(Positions at, int f) {
    return switch (this) {
      case EAST -> at.right[f];
      case NORTH -> at.top[f];
      case WEST -> -at.left[f];
      case SOUTH -> -at.bottom[f];
    };
  }

  /** Where a facility's trailing edge is. */
  int rear(Positions at, int f) {
    return switch (this) {
      case EAST -> at.left[f];
      case NORTH -> at.bottom[f];
      case WEST -> -at.right[f];
      case SOUTH -> -at.top[f];
    };
  }
}
