package org.laydown.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The best layouts so far that are different plans, best first. The earlier one wins a tie. */
final class Shortlist {
  private final SearchSpace searchSpace;
  private final int capacity;
  private final List<ScoredLayout> entries = new ArrayList<>();

  Shortlist(SearchSpace searchSpace, int capacity) {
    this.searchSpace = searchSpace;
    this.capacity = capacity;
  }

  boolean wants(double hard, double cost) {
    return entries.size() < capacity || entries.get(capacity - 1).beatenBy(hard, cost);
  }

  /** The cost that a feasible layout must be below to be wanted. */
  double bar() {
    return entries.size() < capacity || entries.get(capacity - 1).hard() > 0
        ? Double.POSITIVE_INFINITY
        : entries.get(capacity - 1).cost();
  }

  /** Adds a layout unless the same plan is here with as good a score. True if it is the best. */
  boolean add(ScoredLayout found) {
    int rank = 0;
    while (rank < entries.size() && !found.beats(entries.get(rank))) {
      if (searchSpace.samePlan(entries.get(rank++).placements(), found.placements())) {
        return false;
      }
    }
    if (capacity > 1) {
      entries
          .subList(rank, entries.size())
          .removeIf(worse -> searchSpace.samePlan(worse.placements(), found.placements()));
    }
    entries.add(rank, found);
    if (entries.size() > capacity) {
      entries.remove(capacity);
    }
    return rank == 0;
  }

  boolean holds(int[] placements) {
    for (ScoredLayout entry : entries) {
      if (Arrays.equals(entry.placements(), placements)) {
        return true;
      }
    }
    return false;
  }

  List<ScoredLayout> entries() {
    return entries;
  }
}
