package org.laydown.solver.grid;

import org.laydown.solver.engine.SplitMix64;

/**
 * Takes a facility past one neighbour after another, each of which steps back into the room that it
 * leaves, and stops it where it does best. Every place on the way is priced for the work of one,
 * and no spare room is needed.
 */
final class Overtaking {
  private final Positions at;
  private final MovePricer trial;
  private final SplitMix64 random;

  /** Those that were passed, in order. */
  private final int[] passed;

  Overtaking(GridModel model, Positions at, MovePricer trial, SplitMix64 random) {
    this.at = at;
    this.trial = trial;
    this.random = random;
    passed = new int[model.facilities];
  }

  /** Makes the move by the heat-bath rule, and tells how many passes were priced. */
  int move(int f, double temperature) {
    Direction way = Direction.any(random);
    double change = 0;
    double least = -temperature * random.nextExponential();
    int chosen = 0;
    int count = 0;
    for (int g = ahead(f, way); g >= 0 && pass(f, g, way) && !trial.overlaps(); g = ahead(f, way)) {
      double rise = trial.hover();
      if (!Double.isFinite(rise)) {
        trial.takeBack();
        break;
      }
      trial.keep();
      passed[count++] = g;
      change += rise;
      double felt = change - temperature * random.nextExponential();
      if (felt < least) {
        least = felt;
        chosen = count;
      }
    }
    for (int i = count - 1; i >= chosen; i--) {
      pass(f, passed[i], way);
      trial.force();
    }
    trial.clear();
    return count;
  }

  /** The nearest facility that is ahead by less than this one's length, or -1. */
  private int ahead(int f, Direction way) {
    int x = way.dx * (at.right[f] - at.left[f]);
    int y = way.dy * (at.top[f] - at.bottom[f]);
    if (at.right[f] + x <= 0 || at.top[f] + y <= 0) {
      return -1;
    }
    int nearest = -1;
    for (int i =
            at.within(
                    f,
                    Math.max(0, at.left[f] + x),
                    Math.max(0, at.bottom[f] + y),
                    at.right[f] + x,
                    at.top[f] + y)
                - 1;
        i >= 0;
        i--) {
      int g = at.found[i];
      if (way.rear(at, g) >= way.front(at, f)
          && (nearest < 0 || way.rear(at, g) < way.rear(at, nearest))) {
        nearest = g;
      }
    }
    return nearest;
  }

  /** Mirrors two within the extent that they have together. Doing so again takes it back. */
  private boolean pass(int f, int g, Direction way) {
    int ends =
        Math.min(way.rear(at, f), way.rear(at, g)) + Math.max(way.front(at, f), way.front(at, g));
    trial.clear();
    return mirror(f, ends, way) && mirror(g, ends, way);
  }

  private boolean mirror(int f, int ends, Direction way) {
    int step = ends - way.front(at, f) - way.rear(at, f);
    return trial.add(f, at.left[f] + step * way.dx, at.bottom[f] + step * way.dy, at.turn[f]);
  }
}
