package org.laydown.solver.papers;

import java.util.Arrays;
import org.laydown.solver.engine.Heap;
import org.laydown.solver.engine.RandomChoice;

/**
 * The pheromone on each assignment of a facility to a placement.
 *
 * <p>A facility has a level for each of its options. These are all its candidates, except on a
 * large grid: there they are the best marked placements and a sample of the others that is drawn
 * anew at each evaporation, so that memory and time do not grow with the grid.
 */
final class Trails {
  /** A level, and what the ants work out from it. */
  private static final double BYTES_AN_OPTION = 24;

  private final SearchContext context;
  private final int[][] options;
  private final double[][] levels;
  private double unmarked;
  private double unit = Double.NaN;

  Trails(SearchContext context, double level) {
    this.context = context;
    int width = context.encoding().widestChoice();
    Heap.require(BYTES_AN_OPTION * context.size() * width);
    options = new int[context.size()][];
    levels = new double[context.size()][];
    unmarked = level;
    for (int f = 0; f < options.length; f++) {
      options[f] = context.sampled(f) ? new int[width] : context.search().candidates(f);
      levels[f] = new double[options[f].length];
      Arrays.fill(levels[f], level);
      if (context.sampled(f)) {
        Arrays.fill(options[f], -1);
        resample(f, width);
      }
    }
  }

  /** The placements that an ant chooses from. */
  int[] options(int facility) {
    return options[facility];
  }

  /** The level of each option. */
  double[] levels(int facility) {
    return levels[facility];
  }

  double level(int facility, int placement) {
    int slot = slot(facility, placement);
    return slot < 0 ? unmarked : levels[facility][slot];
  }

  /** Keeps this share of every level. */
  void evaporate(double persistence) {
    scale(persistence);
    for (int f : context.movable()) {
      if (context.sampled(f)) {
        resample(f, options[f].length / 2);
      }
    }
  }

  /** Adds an amount to each assignment of a layout. */
  void mark(Individual ant, double amount) {
    context.checkpoint();
    for (int f : context.movable()) {
      int slot = slot(f, ant.genes()[f]);
      if (slot < 0) {
        slot = weakest(f);
        options[f][slot] = ant.genes()[f];
        levels[f][slot] = unmarked;
      }
      levels[f][slot] += amount;
    }
  }

  /** Marks a layout with q / its cost, in the unit of {@link #measureBy}. */
  void deposit(Individual ant, double q) {
    measureBy(ant);
    mark(ant, q * Fitness.ratio(unit, ant.value()));
  }

  /**
   * Levels are counted in units of 1 / the lowest cost seen, which keeps them finite whatever the
   * costs' sign. This shows the trails a layout, and converts them if it is the best so far.
   */
  void measureBy(Individual ant) {
    if (Double.isNaN(unit)) {
      unit = ant.value();
    } else if (ant.value() < unit) {
      scale(Fitness.ratio(ant.value(), unit));
      unit = ant.value();
    }
  }

  /** Brings every level within these limits. */
  void limit(double least, double most) {
    unmarked = Math.max(least, Math.min(most, unmarked));
    for (double[] row : levels) {
      for (int i = 0; i < row.length; i++) {
        row[i] = Math.max(least, Math.min(most, row[i]));
      }
    }
  }

  private void scale(double factor) {
    unmarked *= factor;
    for (double[] row : levels) {
      for (int i = 0; i < row.length; i++) {
        row[i] *= factor;
      }
    }
  }

  private int slot(int facility, int placement) {
    int[] row = options[facility];
    if (!context.sampled(facility)) {
      return Arrays.binarySearch(row, placement);
    }
    int slot = row.length - 1;
    while (slot >= 0 && row[slot] != placement) {
      slot--;
    }
    return slot;
  }

  private int weakest(int facility) {
    double[] row = levels[facility];
    int weakest = 0;
    for (int i = 1; i < row.length; i++) {
      weakest = row[i] < row[weakest] ? i : weakest;
    }
    return weakest;
  }

  /** Gives this many of the weakest options' places to unmarked placements. */
  private void resample(int facility, int count) {
    context.checkpoint();
    double[] row = levels[facility];
    double[] sorted = row.clone();
    Arrays.sort(sorted);
    for (int i = 0, left = count; i < row.length && left > 0; i++) {
      if (row[i] <= sorted[count - 1]) {
        int drawn = RandomChoice.pick(context.search().candidates(facility), context.random());
        if (options[facility][i] < 0 || slot(facility, drawn) < 0) {
          options[facility][i] = drawn;
          row[i] = unmarked;
        }
        left--;
      }
    }
  }
}
