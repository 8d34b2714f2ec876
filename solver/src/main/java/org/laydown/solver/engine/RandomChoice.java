package org.laydown.solver.engine;

import java.util.random.RandomGenerator;

/** Random choices. */
public final class RandomChoice {
  private RandomChoice() {}

  /** The roulette wheel: an index below count, as likely as its weight. Any, if all weigh 0. */
  public static int spin(double[] weights, int count, RandomGenerator random) {
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += weights[i];
    }
    double left = random.nextDouble() * total;
    for (int i = 0; i < count; i++) {
      left -= weights[i];
      if (left < 0) {
        return i;
      }
    }
    return random.nextInt(count);
  }

  public static int pick(int[] items, RandomGenerator random) {
    return items[random.nextInt(items.length)];
  }

  /** A shuffled copy. */
  public static int[] shuffled(int[] items, RandomGenerator random) {
    int[] copy = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      int j = random.nextInt(i + 1);
      copy[i] = copy[j];
      copy[j] = items[i];
    }
    return copy;
  }
}
