package org.laydown.solver.location;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** A walk on the cached field, which suits any location site. */
public final class FieldWalk implements Walk {
  /** The stop rule is asked after this much work. */
  private static final long WORK_BETWEEN_LOOKS = 200_000;

  /** One chain of moves is tried for this many facilities in a sweep. */
  private static final int FACILITIES_A_CHAIN = 6;

  private final Steering steering;
  private final Tables tables;
  private final Assignment layout;
  private final Twins twins;
  private final RandomGenerator random;
  private final BooleanSupplier stopped;
  private final double noise;
  private final long[] swapWork;
  private int[] best;
  private double bestValue;
  private long work;
  private long nextLook;

  public FieldWalk(
      Steering steering, int[] start, RandomGenerator random, BooleanSupplier stopped) {
    this.steering = steering;
    this.random = random;
    this.stopped = stopped;
    tables = steering.tables();
    twins = tables.twins();
    layout = new Assignment(steering, start, random);
    noise = 1e-13 / steering.largestScale(3);
    swapWork = new long[tables.locations()];
    for (int f = 0; f < tables.facilities(); f++) {
      long links = tables.strands(f).stream().mapToLong(s -> s.links().others().length).sum();
      swapWork[f] = 3L * tables.facilities() + links * (6 + tables.locations() / 18);
    }
    best = layout.placements();
    bestValue = layout.value();
  }

  /** Where the walk is now. */
  public Assignment layout() {
    return layout;
  }

  @Override
  public void restart(int[] placements) {
    for (int f = 0; f < placements.length; f++) {
      work += placements[f] == layout.placement(f) ? 10 : 2 * swapWork[f];
    }
    layout.set(placements);
    layout.cache(stopped);
    best = layout.placements();
    bestValue = layout.value();
  }

  /**
   * Gives every swap a chance, by Metropolis' rule; at temperature 0 only gains are taken.
   *
   * @return how many moves were made that changed the value
   */
  public int sweep(double temperature) {
    int moves = 0;
    for (int a = 0; a < tables.facilities() && !due(); a++) {
      if (tables.candidates().of(a).length > 1) {
        moves += sweepRow(a, temperature);
      }
    }
    if (tables.candidates().restricted()) {
      for (int i = 0; i <= tables.facilities() / FACILITIES_A_CHAIN && !due(); i++) {
        moves += tryChain(limit(temperature)) ? 1 : 0;
      }
    }
    return moves;
  }

  /** One draw serves a row until a swap is made: few rows hold more than one likely swap. */
  private int sweepRow(int a, double temperature) {
    work += 10 + 3L * (tables.locations() - a);
    int moves = 0;
    double limit = limit(temperature);
    for (int b = layout.firstBelow(a, a + 1, limit);
        b >= 0;
        b = layout.firstBelow(a, b + 1, limit)) {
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
    if (length == 2 || chainPrice(chain, length) >= limit) {
      return false;
    }
    double before = layout.value();
    for (int i = 1; i < length; i++) {
      swap(chain[i - 1], chain[i]);
    }
    remember();
    return Math.abs(layout.value() - before) > noise;
  }

  private double chainPrice(int[] chain, int length) {
    int[] at = layout.everyone();
    double price = 0;
    for (int i = 1; i < length; i++) {
      price += steering.swapPrice(at, chain[i - 1], chain[i]);
      int kept = at[chain[i]];
      at[chain[i]] = at[chain[i - 1]];
      at[chain[i - 1]] = kept;
      work += 10L * tables.facilities();
    }
    return price;
  }

  private void swap(int a, int b) {
    layout.swap(a, b);
    work += swapWork[a] + swapWork[b];
  }

  private void remember() {
    if (layout.value() < bestValue - noise) {
      best = layout.placements();
      bestValue = layout.value();
    }
  }

  private boolean due() {
    if (work < nextLook && tables.tabulated()) {
      return false;
    }
    if (stopped.getAsBoolean()) {
      return true;
    }
    nextLook = work + WORK_BETWEEN_LOOKS;
    return false;
  }

  @Override
  public int[] best() {
    return best;
  }

  @Override
  public long work() {
    return work;
  }
}
