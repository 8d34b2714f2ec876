package org.laydown.solver.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/**
 * Packs a crowded plot without regard to cost. Facilities are set on a skyline from the bottom up,
 * always into its lowest gap, and local search on their order leaves less and less out. Hard links
 * are kept; rules over many facilities are left to the annealer.
 */
final class SkylinePacker {
  /** So many packings take about as long as a sweep. */
  private static final int PACKINGS_AN_ITERATION = 8;

  /** The search begins again after so many packings for each facility without a gain. */
  private static final int PATIENCE = 100;

  /** The share of its beginnings in which a level fit goes before the order. */
  private static final double BEST_FIT_SHARE = 0.7;

  /**
   * Why no facility was chosen for a gap: none is small enough, or none that is may stand there.
   */
  private static final int TOO_SMALL = -1;

  private static final int BARRED = -2;

  private final GridModel model;
  private final RandomGenerator random;
  private final Positions at;
  private final Skyline skyline;
  private final long[] area;
  private final int[] order;

  /**
   * For each facility: bit 0 is the turn that it tries first, and bit 1 sends it to the lower wall.
   */
  private final int[] whims;

  private final int[] waiting;
  private final boolean[] placed;

  /** Whether a snug fit goes before the order. */
  private boolean bestFit;

  private long missing = Long.MAX_VALUE;
  private long stale = Long.MAX_VALUE;
  private long packings;

  SkylinePacker(GridModel model, RandomGenerator random) {
    this.model = model;
    this.random = random;
    at = new Positions(model);
    skyline = new Skyline(model.lattice.columns, model.lattice.rows);
    area = new long[model.facilities];
    Arrays.setAll(area, f -> model.rectangles[f].cells());
    order = model.movable.clone();
    whims = new int[model.facilities];
    waiting = new int[order.length];
    placed = new boolean[model.facilities];
  }

  /**
   * Searches on for some iterations, or until all are placed. In the layout that it gives, those
   * that were left out stand anywhere.
   *
   * @param nextIteration counts an iteration, and is false when the run is over
   */
  int[] search(long iterations, BooleanSupplier nextIteration) {
    long end = packings + iterations * PACKINGS_AN_ITERATION;

    while (missing > 0
        && packings < end
        && (packings++ % PACKINGS_AN_ITERATION != 0 || nextIteration.getAsBoolean())) {
      if (stale > (long) PATIENCE * order.length) {
        restart();
      } else {
        step();
      }
    }
    pack(Long.MAX_VALUE);
    for (int f : order) {
      if (!placed[f]) {
        at.hover(f, model.candidates[f].any(random));
      }
    }
    return at.numbers();
  }

  /**
   * Whether the last search placed all. Later ones give the same packing, until a {@link #restart}.
   */
  boolean complete() {
    return missing == 0;
  }

  /** Begins with the large ones, by some measure of size. */
  void restart() {
    double[] size = new double[model.facilities];
    double tallness = random.nextDouble();
    for (int f : order) {
      GridRectangle rectangle = model.rectangles[f];
      whims[f] = random.nextInt(rectangle.turns);
      size[f] =
          (tallness * rectangle.rows(whims[f]) + (1 - tallness) * rectangle.columns(whims[f]))
              * random.nextDouble(1, 1.3);
    }
    int[] sorted =
        Arrays.stream(order)
            .boxed()
            .sorted(Comparator.comparingDouble(f -> -size[f]))
            .mapToInt(Integer::intValue)
            .toArray();
    System.arraycopy(sorted, 0, order, 0, order.length);
    bestFit = random.nextDouble() < BEST_FIT_SHARE;
    missing = pack(Long.MAX_VALUE);
    stale = 0;
  }

  /** Exchanges two in the order or changes one's whim, and keeps that unless more is left out. */
  private void step() {
    int i = random.nextInt(order.length);
    int j = random.nextInt(4) == 0 ? i : random.nextInt(order.length);
    int whim = i == j ? 1 + random.nextInt(3) : 0;
    change(i, j, whim);
    long now = pack(missing);
    stale = now < missing ? 0 : stale + 1;
    if (now <= missing) {
      missing = now;
    } else {
      change(i, j, whim);
    }
  }

  private void change(int i, int j, int whim) {
    int f = order[i];
    order[i] = order[j];
    order[j] = f;
    whims[f] ^= whim;
  }

  /** The area that is left out. It gives up once that must be more than a limit. */
  private long pack(long limit) {
    skyline.clear();
    Arrays.fill(placed, false);
    System.arraycopy(order, 0, waiting, 0, order.length);
    int count = order.length;
    long left = 0;
    for (int f : order) {
      left += area[f];
    }
    while (count > 0 && skyline.room() > 0 && left - skyline.room() <= limit) {
      skyline.findLowestGap();
      int chosen = choose(count);
      if (chosen >= 0) {
        int f = waiting[chosen];
        System.arraycopy(waiting, chosen + 1, waiting, chosen, --count - chosen);
        placed[f] = true;
        left -= area[f];
        skyline.raise(at.left[f], at.right[f], at.top[f]);
      } else {
        skyline.raise(
            skyline.left,
            skyline.right,
            chosen == BARRED ? skyline.floor + 1 : Math.min(skyline.leftWall, skyline.rightWall));
      }
    }
    return left;
  }

  /**
   * Hovers the best facility for the gap and gives its place among the waiting, or why there is
   * none.
   */
  private int choose(int count) {
    int chosen = TOO_SMALL;
    int best = -1;
    int enough = bestFit ? Skyline.PERFECT_FIT : 0;
    for (int i = 0; i < count && best < enough; i++) {
      int f = waiting[i];
      GridRectangle rectangle = model.rectangles[f];
      for (int k = 0; k < rectangle.turns; k++) {
        int turn = (k ^ whims[f]) & (rectangle.turns - 1);
        int fit = skyline.fit(rectangle.columns(turn), rectangle.rows(turn));
        if (fit > best && best < enough) {
          if (hoverInGap(f, turn)) {
            best = fit;
            chosen = i;
          } else if (chosen < 0) {
            chosen = BARRED;
          }
        }
      }
    }
    return chosen;
  }

  /** Hovers a facility as near to one end of the gap as it may stand. */
  private boolean hoverInGap(int f, int turn) {
    GridRectangle rectangle = model.rectangles[f];
    int top = skyline.floor + rectangle.rows(turn);
    boolean leftwards =
        top == skyline.leftWall
            || (top != skyline.rightWall
                && (skyline.leftWall >= skyline.rightWall) == (whims[f] < 2));
    int column =
        model.candidates[f].outermost(
            skyline.left, skyline.right - rectangle.columns(turn), skyline.floor, turn, leftwards);
    if (column < 0) {
      return false;
    }
    int oldColumn = at.left[f];
    int oldRow = at.bottom[f];
    int oldTurn = at.turn[f];
    at.hover(f, column, skyline.floor, turn);
    for (PairLink link : model.limits[f]) {
      if (placed[link.other()] && link.amount(at, f) > 0) {
        at.hover(f, oldColumn, oldRow, oldTurn);
        return false;
      }
    }
    return true;
  }
}
