package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.api.Search;

/** Random changes to a string of placement numbers. Scoring repairs whatever they break. */
final class Mutation {
  /** Scoring moves a facility with this gene to a random spot that is free. */
  static final int ANYWHERE = -1;

  private final Search search;
  private final RandomGenerator random;
  private final int[] movable;
  private final boolean grid;

  Mutation(Search search, int[] movable, boolean grid) {
    this.search = search;
    this.random = search.random();
    this.movable = movable;
    this.grid = grid;
  }

  /** How many facilities hypermutation changes: the share exp(-rho × affinity), at least one. */
  int strength(double rho, double normalisedAffinity) {
    return (int) Math.max(1, Math.round(movable.length * Math.exp(-rho * normalisedAffinity)));
  }

  int[] randomGenes() {
    int[] genes = new int[search.problem().facilities().size()];
    if (!grid) {
      int[] locations = IntStream.range(0, search.placements()).toArray();
      return Arrays.copyOf(Chance.shuffled(locations, random), genes.length);
    }
    Arrays.fill(genes, ANYWHERE);
    return genes;
  }

  /** Random replacement: this many facilities go elsewhere. One that stands there is exchanged. */
  int[] replaced(int[] parent, int count) {
    int[] genes = parent.clone();
    int[] chosen = Chance.shuffled(movable, random);
    for (int i = 0; i < count; i++) {
      if (grid) {
        genes[chosen[i]] = ANYWHERE;
      } else {
        relocate(genes, chosen[i]);
      }
    }
    return genes;
  }

  /** Pairwise interchange, this many times. An empty location counts as a dummy facility. */
  int[] interchanged(int[] parent, int count) {
    if (!grid) {
      return replaced(parent, count);
    }
    int[] genes = parent.clone();
    for (int i = 0; i < count && movable.length > 1; i++) {
      int first = random.nextInt(movable.length);
      int second = (first + 1 + random.nextInt(movable.length - 1)) % movable.length;
      exchange(genes, movable[first], movable[second]);
    }
    return genes;
  }

  /** Inverse mutation: a stretch of this many facilities, at least two, is reversed. */
  int[] inverted(int[] parent, int count) {
    int[] genes = parent.clone();
    int length = Math.min(movable.length, Math.max(2, count));
    int from = random.nextInt(movable.length - length + 1);
    for (int i = from, j = from + length - 1; i < j; i++, j--) {
      exchange(genes, movable[i], movable[j]);
    }
    return genes;
  }

  private void relocate(int[] genes, int facility) {
    int[] candidates = search.candidates(facility);
    int target = candidates[random.nextInt(candidates.length - 1)];
    if (target == genes[facility]) {
      target = candidates[candidates.length - 1];
    }
    for (int other = 0; other < genes.length; other++) {
      if (genes[other] == target) {
        exchange(genes, facility, other);
        return;
      }
    }
    genes[facility] = target;
  }

  private static void exchange(int[] genes, int a, int b) {
    int kept = genes[a];
    genes[a] = genes[b];
    genes[b] = kept;
  }
}
