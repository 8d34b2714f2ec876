package org.laydown.solver.phased.search;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Good plans that differ from each other, best first. */
final class PlanPool {
  /** Two plans are alike if fewer than this share of their placements differ. */
  private static final double ALIKE = 0.25;

  private final int capacity;
  private final List<Plan> plans = new ArrayList<>();

  PlanPool(int capacity) {
    this.capacity = capacity;
  }

  List<Plan> plans() {
    return plans;
  }

  /** Takes a plan unless one as good is like it, and drops worse ones that are. */
  void add(Plan found) {
    int rank = 0;
    for (; rank < plans.size() && !found.beats(plans.get(rank)); rank++) {
      if (alike(found, plans.get(rank))) {
        return;
      }
    }
    plans.subList(rank, plans.size()).removeIf(worse -> alike(found, worse));
    plans.add(rank, found);
    if (plans.size() > capacity) {
      plans.remove(capacity);
    }
  }

  /** Takes an improvement of one of its plans in place of that. */
  void replace(Plan old, Plan better) {
    plans.remove(old);
    add(better);
  }

  /** The better of two random ones. */
  Plan pick(RandomGenerator random) {
    return plans.get(Math.min(random.nextInt(plans.size()), random.nextInt(plans.size())));
  }

  private static boolean alike(Plan one, Plan other) {
    int[] these = one.placements();
    int[] those = other.placements();
    return IntStream.range(0, these.length).filter(f -> these[f] != those[f]).count()
        < ALIKE * these.length;
  }
}
