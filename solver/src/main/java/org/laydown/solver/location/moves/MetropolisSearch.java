package org.laydown.solver.location.moves;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.location.tables.Twins;

/**
 * Descent and simulated annealing by swaps, priced on the local field. It suits any location site.
 */
public final class MetropolisSearch implements SweepSearch {
  /** The stop rule is asked after this much work. */
  private static final long WORK_BETWEEN_LOOKS = 200_000;

  /** One chain of moves is tried for this many facilities in a sweep. */
  private static final int FACILITIES_A_CHAIN = 6;

  /** In a descent the field catches up when this many facilities have moved, and this share. */
  private static final double LEAST_BEHIND = 6;

  private static final double SHARE_BEHIND = 0.1;

  /**
   * Annealing undoes many moves, so it updates the field this much later, or after so many sweeps.
   */
  private static final double HOT_BEHIND = 2;

  private static final int HOT_SWEEPS_BEHIND = 2;

  /** By how many temperatures a price may fall while the field is behind, and still be noticed. */
  private static final double MARGIN = 3;

  /**
   * After a sweep, a broken pair rule's weight rises by this factor, and the others' sink. So a
   * rule is broken after about one sweep in fourteen.
   */
  private static final double RISE = 1.3;

  private static final double SINK = 0.98;

  /** Weights also sink at a restart, since a descent only raises them. */
  private static final double SINK_AT_RESTART = 0.7;

  /** A descent that has come to rest raises the broken rules' weights, up to so many times. */
  private static final double RISE_AT_REST = 2;

  private static final int MOST_RAISES = 16;

  private final Tables tables;
  private final Assignment layout;
  private final Twins twins;
  private final RandomGenerator random;
  private final BooleanSupplier stopped;
  private final double noise;
  private int[] best;
  private double bestValue;
  private double mostBehind;
  private int raises;
  private long sweeps;
  private long work;
  private long nextLook;

  public MetropolisSearch(
      PenalisedObjective objective, int[] start, RandomGenerator random, BooleanSupplier stopped) {

    this.random = random;
    this.stopped = stopped;
    tables = objective.tables();
    twins = tables.twins();
    layout = new Assignment(objective, start, random);
    noise = 1e-13 * Math.max(objective.largestPrice(), Double.MIN_NORMAL);
    best = layout.placements();
    bestValue = layout.value();
  }

  /** Where the search is now. */
  public Assignment layout() {
    return layout;
  }

  @Override
  public void restart(int[] placements) {
    work += 20L * placements.length;
    raises = 0;
    layout.adaptWeights(1, SINK_AT_RESTART);
    layout.set(placements);
    layout.cache(stopped);
    best = layout.placements();
    bestValue = layout.value();
  }

  @Override
  public int sweep(double temperature) {
    boolean guessed = layout.guess(true);
    int moves = sweepRows(temperature);
    layout.guess(false);
    if (temperature > 0) {
      layout.adaptWeights(RISE, SINK);
      return moves;
    }
    moves = moves == 0 && guessed ? sweepRows(0) : moves;
    if (moves == 0 && layout.breaksRule() && raises++ < MOST_RAISES) {
      layout.adaptWeights(RISE_AT_REST, 1);
      return 1;
    }
    return moves;
  }

  private int sweepRows(double temperature) {
    int moves = 0;
    mostBehind =
        (LEAST_BEHIND + SHARE_BEHIND * tables.facilities()) * (temperature == 0 ? 1 : HOT_BEHIND);
    if (temperature == 0 || ++sweeps % HOT_SWEEPS_BEHIND == 0) {
      layout.cache(stopped);
    }
    for (int a = 0; a < tables.facilities() && !due(); a++) {
      if (tables.candidates().of(a).length > 1) {
        work += 10 + 2L * (tables.locations() - a);
        moves += temperature == 0 ? descendRow(a) : sweepRow(a, temperature);
      }
    }
    if (tables.candidates().restricted()) {
      for (int i = 0; i <= tables.facilities() / FACILITIES_A_CHAIN && !due(); i++) {
        moves += tryChain(limit(temperature)) ? 1 : 0;
      }
    }
    return moves;
  }

  /** Makes a row's best swap, which reaches a local optimum in fewer swaps than its first. */
  private int descendRow(int a) {
    int chosen = -1;
    double limit = -noise;
    for (int b = layout.firstBelow(a, a + 1, limit, 0);
        b >= 0;
        b = layout.firstBelow(a, b + 1, limit, 0)) {
      if (twins.kind(a) != twins.kind(b)) {
        chosen = b;
        limit = layout.swapPrice(a, b);
      }
    }
    if (chosen < 0) {
      return 0;
    }
    swap(a, chosen);
    remember();
    return 1;
  }

  /** One draw serves a row until a swap is made: few rows hold more than one likely swap. */
  private int sweepRow(int a, double temperature) {
    int moves = 0;
    double limit = limit(temperature);
    for (int b = layout.firstBelow(a, a + 1, limit, MARGIN * temperature);
        b >= 0;
        b = layout.firstBelow(a, b + 1, limit, MARGIN * temperature)) {
      if (twins.kind(a) != twins.kind(b)) {
        moves += Math.abs(layout.swapPrice(a, b)) > noise ? 1 : 0;
        swap(a, b);
        remember();
        limit = limit(temperature);
        if (due()) {
          break;
        }
      }
    }
    return moves;
  }

  private double limit(double temperature) {
    return temperature == 0 ? -noise : temperature * random.nextExponential();
  }

  /**
   * Moves a facility to one of its candidates, the one that stood there to one of its own, and so
   * on until one may take the first one's place. This connects layouts that swaps cannot.
   */
  private boolean tryChain(double limit) {
    int[] chain = new int[tables.facilities() + 1];
    chain[0] = random.nextInt(tables.facilities());
    int origin = layout.placement(chain[0]);
    int length = 1;
    do {
      int[] choices = tables.candidates().of(chain[length - 1]);
      int next = layout.holder(choices[random.nextInt(choices.length)]);
      if (next == chain[length - 1] && choices.length > 1) {
        int index = Arrays.binarySearch(choices, layout.placement(next));
        next = layout.holder(choices[(index + 1) % choices.length]);
      }
      for (int i = 0; i < length; i++) {
        if (chain[i] == next) {
          return false;
        }
      }
      chain[length++] = next;
    } while (!tables.candidates().allows(chain[length - 1], origin));
    if (length == 2 || chainPrice(Arrays.copyOf(chain, length), limit) >= limit) {
      return false;
    }
    double before = layout.value();
    for (int i = 1; i < length; i++) {
      swap(chain[i - 1], chain[i]);
    }
    remember();
    return Math.abs(layout.value() - before) > noise;
  }

  private double chainPrice(int[] chain, double limit) {
    work += 10L * tables.facilities() * (chain.length - 1);
    return layout.cyclePrice(chain, limit);
  }

  private void swap(int a, int b) {
    layout.swap(a, b);
    work += 60;
    if (layout.behind() >= mostBehind) {
      layout.cache(stopped);
    }
  }

  private void remember() {
    if (layout.value() < bestValue - noise) {
      best = layout.placements();
      bestValue = layout.value();
    }
  }

  private boolean due() {
    if (work() < nextLook && tables.tabulated() && tables.jointTerms().isEmpty()) {
      return false;
    }
    if (stopped.getAsBoolean()) {
      return true;
    }
    nextLook = work() + WORK_BETWEEN_LOOKS;
    return false;
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public long work() {
    return work + layout.work();
  }
}
