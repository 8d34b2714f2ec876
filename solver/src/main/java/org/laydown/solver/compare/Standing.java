package org.laydown.solver.compare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * How one entrant did. Costs are those of the feasible runs, and are absent if there were none.
 *
 * @param trials its runs, by seed; empty if the comparison was cancelled before its first
 * @param hits how many of them reached the comparison's {@link Comparison#goal}
 */
public record Standing(Entrant entrant, List<Trial> trials, int hits) {

  /** Copies the list. */
  public Standing {
    trials = List.copyOf(trials);
  }

  /** How many runs found a feasible layout. */
  public int feasibleRuns() {
    return (int) costs().count();
  }

  /** The lowest cost. */
  public OptionalDouble best() {
    return costs().min();
  }

  /** The highest cost. */
  public OptionalDouble worst() {
    return costs().max();
  }

  /** The mean cost. */
  public OptionalDouble mean() {
    // Summed as distances from the best, so that equal costs have exactly that mean.
    double best = best().orElse(0);
    return costs().map(cost -> cost - best).average().stream().map(gap -> best + gap).findAny();
  }

  /** The costs' sample standard deviation; 0 for one run. */
  public OptionalDouble spread() {
    int freedom = Math.max(1, feasibleRuns() - 1);
    return mean().stream()
        .map(mean -> Math.sqrt(costs().map(cost -> (cost - mean) * (cost - mean)).sum() / freedom))
        .findAny();
  }

  /** The share of all runs that reached the goal, from 0 to 1. */
  public double hitRate() {
    return trials.isEmpty() ? 0 : (double) hits / trials.size();
  }

  /** The mean time at which a run found its own best layout. */
  public OptionalDouble secondsToBest() {
    return trials.stream().filter(Trial::feasible).mapToDouble(Trial::secondsToBest).average();
  }

  private DoubleStream costs() {
    return trials.stream().filter(Trial::feasible).mapToDouble(Trial::cost);
  }
}
