package org.laydown.solver.evolution;

import org.laydown.solver.location.TableWalk;
import org.laydown.solver.location.Tables;
import org.laydown.solver.location.Twins;

/**
 * Tabu search with a thermostat on its tenure. Too short a tenure traps the walk, and too long a
 * one keeps it out of the valleys. The best one differs fivefold between sites, but how far the
 * walk then gets in a stretch of steps hardly does.
 */
final class Tabu {
  private static final int STRETCH_STEPS_A_FACILITY = 4;

  /** A stretch should move this many times the square root of the facilities, or this share. */
  private static final double MOVED_ROOTS = 3.5;

  private static final double MOST_MOVED = 0.7;

  /**
   * The tenure follows a shortfall of moves ever less, so that it lets the walk stay in a valley.
   */
  private static final double FIRST_GAIN = 1;

  private static final double LEAST_GAIN = 0.02;
  private static final double STRETCHES_TO_HALF_GAIN = 3;

  private static final double FIRST_TENURE = 7;
  private static final double LEAST_TENURE = 3;

  private final Climber climber;
  private final Twins twins;
  private final int movable;
  private double tenure = FIRST_TENURE;
  private long stretches;

  Tabu(Climber climber, Tables tables) {
    this.climber = climber;
    twins = tables.twins();
    int count = 0;
    for (int f = 0; f < tables.facilities(); f++) {
      count += tables.candidates().of(f).length > 1 && twins.kind(f) >= 0 ? 1 : 0;
    }
    movable = Math.max(1, count);
  }

  /** Walks from a layout for about so many steps a facility. */
  void search(TableWalk walk, int[] start, double stepsAFacility) {
    walk.restart(start);
    int steps = STRETCH_STEPS_A_FACILITY * start.length;
    // The first stretch is the way down from the start, which says nothing about the tenure.
    boolean going = stretch(walk, steps);
    for (int i = 1; going && i * STRETCH_STEPS_A_FACILITY < stepsAFacility; i++) {
      int[] before = walk.placements();
      going = stretch(walk, steps);
      adapt(twins.distance(before, walk.placements()) / (double) movable);
    }
    walk.endTabu();
  }

  private void adapt(double moved) {
    double wanted = Math.min(MOST_MOVED, MOVED_ROOTS / Math.sqrt(movable));
    double gain = Math.max(LEAST_GAIN, FIRST_GAIN / (1 + stretches++ / STRETCHES_TO_HALF_GAIN));
    tenure *= Math.exp(gain * (wanted - moved));
    tenure = Math.max(LEAST_TENURE, Math.min(LEAST_TENURE + movable, tenure));
  }

  /** False if the run ends first. */
  private boolean stretch(TableWalk walk, int steps) {
    for (int step = 0; step < steps; step++) {
      if (!climber.next(walk)) {
        return false;
      }
      walk.tabuStep(tenure);
    }
    return true;
  }
}
