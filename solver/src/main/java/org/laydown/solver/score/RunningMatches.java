package org.laydown.solver.score;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;

/**
 * The running total of a joint cost of which nothing is known but its matches in a whole layout.
 */
public final class RunningMatches implements RunningCost {
  private final JointCost cost;
  private final Placement[] at;
  private final boolean hard;
  private final long work;
  private Layout standing = new Layout(List.of());
  private double total;

  public RunningMatches(JointCost cost, boolean hard, Placement[] at) {
    this.cost = cost;
    this.hard = hard;
    this.at = at;
    work = 200 + 10L * at.length + 10L * cost.reads().size() * cost.reads().size();
  }

  /** The fastest running total that a cost has. */
  public static RunningCost of(JointCost cost, boolean hard, Placement[] at) {
    return cost instanceof IncrementalCost incremental
        ? incremental.running(at)
        : cost instanceof AnyOf any ? any.running(at) : new RunningMatches(cost, hard, at);
  }

  @Override
  public void reset() {
    standing = new Layout(List.of(at));
    Sum sum = new Sum();
    cost.forEachMatch(standing, (a, b, amount) -> sum.add(amount));
    total = sum.value();
  }

  @Override
  public double total() {
    return total;
  }

  @Override
  public double mostGain(int facility) {
    return hard ? total : Double.POSITIVE_INFINITY; // A soft cost may pay rewards.
  }

  @Override
  public double change(int[] movers, int count) {
    Set<Integer> moved = new TreeSet<>(); // In a fixed order, so that sums over it repeat.
    Arrays.stream(movers, 0, count).forEach(moved::add);
    Set<Integer> given = Collections.unmodifiableSet(moved);
    Sum change = new Sum();
    cost.forEachMatch(new Layout(List.of(at)), given, (a, b, amount) -> change.add(amount));
    if (!hard || total != 0) {
      cost.forEachMatch(standing, given, (a, b, amount) -> change.add(-amount));
    }
    return change.value();
  }

  @Override
  public void keep(int[] movers, int count) {
    reset();
  }

  @Override
  public long work(int facility) {
    return work / 2;
  }
}
