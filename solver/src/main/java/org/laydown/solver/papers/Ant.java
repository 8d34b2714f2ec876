package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Placement;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.kind.Encoding;

/** Builds a layout one facility at a time, each on a free option drawn by its attraction. */
final class Ant {
  /** How many options that break a hard pair are turned down before the mildest is taken. */
  private static final int MOST_DRAWS = 32;

  /** How much an ant likes each of a facility's options, given those that already stand. */
  @FunctionalInterface
  interface Attraction {
    double[] of(int facility, @Nullable Placement[] standing);
  }

  private final SearchContext context;
  private final Trails trails;
  private final double greed;
  private final Attraction attraction;
  private final int placements;
  private final int[] genes;
  private final @Nullable Placement[] standing;
  private final BitSet taken = new BitSet();

  private Ant(SearchContext context, Trails trails, double greed, Attraction attraction) {
    this.greed = greed;
    this.context = context;
    this.trails = trails;
    this.attraction = attraction;
    placements = context.search().placements();
    genes = new int[context.size()];
    standing = new Placement[genes.length];
    Arrays.fill(genes, Encoding.ANYWHERE);
  }

  /**
   * Places the fixed facilities, then the others in this order, and scores the layout.
   *
   * @param greed the chance of taking the most attractive option in place of a draw
   */
  static Individual walk(
      SearchContext context, Trails trails, int[] order, double greed, Attraction attraction) {
    Ant ant = new Ant(context, trails, greed, attraction);
    for (int f = 0; f < context.size(); f++) {
      if (trails.options(f).length == 1) {
        ant.place(f, trails.options(f)[0]);
      }
    }
    for (int f : order) {
      context.checkpoint();
      ant.place(f, ant.choose(f));
    }
    return context.evaluate(ant.genes);
  }

  /** One of the facility's options, unless others have taken them all. */
  private int choose(int facility) {
    int[] options = trails.options(facility);
    double[] liking = attraction.of(facility, standing);
    int[] free = new int[options.length];
    double[] weights = new double[options.length];
    int count = 0;
    for (int i = 0; i < options.length; i++) {
      if (!taken.get(slot(facility, options[i]))) {
        free[count] = options[i];
        weights[count++] = liking[i];
      }
    }
    boolean greedy = greed > 0 && context.random().nextDouble() < greed;
    int chosen = Encoding.ANYWHERE;
    double least = Double.POSITIVE_INFINITY;
    for (int draw = 0; draw < MOST_DRAWS && count > 0 && least > 0; draw++) {
      int i =
          greedy ? strongest(weights, count) : RandomChoice.spin(weights, count, context.random());
      Placement spot = context.search().placement(facility, free[i]);
      double broken = context.heuristic().broken(facility, spot, standing);
      if (broken < least) {
        least = broken;
        chosen = free[i];
      }
      free[i] = free[--count];
      weights[i] = weights[count];
    }
    return chosen;
  }

  private static int strongest(double[] weights, int count) {
    int strongest = 0;
    for (int i = 1; i < count; i++) {
      strongest = weights[i] > weights[strongest] ? i : strongest;
    }
    return strongest;
  }

  private void place(int facility, int placement) {
    if (placement != Encoding.ANYWHERE) {
      genes[facility] = placement;
      standing[facility] = context.search().placement(facility, placement);
      taken.set(slot(facility, placement));
    }
  }

  /** Only the facilities of one phase compete for a placement. */
  private int slot(int facility, int placement) {
    return context.encoding().phaseOf(facility) * placements + placement;
  }
}
