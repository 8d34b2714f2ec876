package org.laydown.solver.papers;

import java.util.random.RandomGenerator;
import org.laydown.solver.kind.Encoding;

/** Random changes to a string of placement numbers. Scoring repairs whatever they break. */
final class Mutation {
  private final Encoding encoding;
  private final RandomGenerator random;
  private final int[] movable;

  Mutation(Encoding encoding, int[] movable, RandomGenerator random) {
    this.encoding = encoding;
    this.random = random;
    this.movable = movable;
  }

  /** How many facilities hypermutation changes: the share exp(-rho × affinity), at least one. */
  int strength(double rho, double normalisedAffinity) {
    return (int) Math.max(1, Math.round(movable.length * Math.exp(-rho * normalisedAffinity)));
  }

  /** Random replacement: this many facilities go elsewhere. */
  int[] replaced(int[] parent, int count) {
    return encoding.replaced(parent, movable, count);
  }

  /** Pairwise interchange, this many times. */
  int[] interchanged(int[] parent, int count) {
    return encoding.interchanged(parent, movable, count);
  }

  /** Inverse mutation: a stretch of this many facilities, at least two, is reversed. */
  int[] inverted(int[] parent, int count) {
    int[] genes = parent.clone();
    int length = Math.min(movable.length, Math.max(2, count));
    int from = random.nextInt(movable.length - length + 1);
    for (int i = from, j = from + length - 1; i < j; i++, j--) {
      Encoding.exchange(genes, movable[i], movable[j]);
    }
    return genes;
  }
}
