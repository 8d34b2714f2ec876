package org.laydown.solver.location.memetic;

import java.util.random.RandomGenerator;
import org.laydown.solver.location.moves.MatrixSearch;
import org.laydown.solver.location.moves.TabuSearch;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.location.tables.Twins;

/**
 * Runs tabu search and adapts its tenure. Too short a tenure traps the search, and too long a one
 * keeps it from good local optima. The best tenure differs fivefold between sites, but the number
 * of facilities that it moves in a stretch of steps hardly does, so the tenure is steered by that
 * number.
 */
final class ReactiveTenure {
  private static final int STRETCH_STEPS_A_FACILITY = 4;

  /** A stretch should move this many times the square root of the facilities, or this share. */
  private static final double MOVED_ROOTS = 3.5;

  private static final double MOST_MOVED = 0.7;

  /** The adaptation weakens over time, so that the search can stay near a good local optimum. */
  private static final double FIRST_GAIN = 1;

  private static final double LEAST_GAIN = 0.02;
  private static final double STRETCHES_TO_HALF_GAIN = 3;

  private static final double FIRST_TENURE = 7;
  private static final double LEAST_TENURE = 3;

  private final LocalSearches searches;
  private final Twins twins;
  private final RandomGenerator random;
  private final int movable;
  private double tenure = FIRST_TENURE;
  private long stretches;

  ReactiveTenure(LocalSearches searches, Tables tables, RandomGenerator random) {
    this.random = random;
    this.searches = searches;
    twins = tables.twins();
    int count = 0;
    for (int f = 0; f < tables.facilities(); f++) {
      count += tables.candidates().of(f).length > 1 && twins.kind(f) >= 0 ? 1 : 0;
    }
    movable = Math.max(1, count);
  }

  /** Walks from a layout for about so many steps a facility. */
  void search(MatrixSearch search, int[] start, double stepsAFacility) {
    search.restart(start);
    TabuSearch walk = new TabuSearch(search, random);
    int steps = STRETCH_STEPS_A_FACILITY * start.length;
    // The first stretch is the way down from the start, which says nothing about the tenure.
    boolean going = stretch(search, walk, steps);
    for (int i = 1; going && i * STRETCH_STEPS_A_FACILITY < stepsAFacility; i++) {
      int[] before = search.placements();
      going = stretch(search, walk, steps);
      adapt(twins.distance(before, search.placements()) / (double) movable);
    }
    walk.end();
  }

  private void adapt(double moved) {
    double wanted = Math.min(MOST_MOVED, MOVED_ROOTS / Math.sqrt(movable));
    double gain = Math.max(LEAST_GAIN, FIRST_GAIN / (1 + stretches++ / STRETCHES_TO_HALF_GAIN));
    tenure *= Math.exp(gain * (wanted - moved));
    tenure = Math.max(LEAST_TENURE, Math.min(LEAST_TENURE + movable, tenure));
  }

  /** False if the run ends first. */
  private boolean stretch(MatrixSearch search, TabuSearch walk, int steps) {
    int allowed = searches.next(search, steps);
    for (int step = 0; step < allowed; step++) {
      walk.step(tenure);
    }
    return allowed == steps;
  }
}
