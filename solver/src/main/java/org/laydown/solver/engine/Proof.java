package org.laydown.solver.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;

/** What a run has proved so far. Any thread may add to it. */
public final class Proof {
  private double bound = Double.NEGATIVE_INFINITY;
  private boolean optimal;
  private boolean awaited;
  private @Nullable List<Term> conflict;

  /**
   * Says whether an attempt at a proof is due or under way. Such an attempt is limited by its work,
   * so a run without limits waits for it, however busy the machine is.
   */
  public synchronized void awaited(boolean now) {
    awaited = now;
  }

  synchronized boolean awaited() {
    return awaited;
  }

  /** Records that no feasible layout costs less than this. */
  public synchronized void bound(double cost) {
    bound = Math.max(bound, cost);
  }

  /** The highest bound recorded; minus infinity before the first. */
  public synchronized double bound() {
    return bound;
  }

  /** Records that no feasible layout is cheaper than the best one offered. */
  public synchronized void optimal() {
    optimal = true;
  }

  /** Records that these hard terms cannot all be met. */
  public synchronized void infeasible(List<Term> terms) {
    conflict = List.copyOf(terms);
  }

  public synchronized Optional<List<Term>> conflict() {
    return Optional.ofNullable(conflict);
  }

  /** Whether a feasible layout of this cost meets the lower bound. */
  public synchronized boolean meetsBound(double cost) {
    return cost <= bound + Tolerance.proof(cost);
  }

  synchronized Status status(Score best) {
    if (!best.feasible()) {
      return conflict == null ? Status.UNKNOWN : Status.INFEASIBLE;
    }
    return optimal || meetsBound(best.cost()) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  synchronized OptionalDouble lowerBound(Score best) {
    return switch (status(best)) {
      case OPTIMAL -> OptionalDouble.of(best.cost());
      case INFEASIBLE -> OptionalDouble.empty();
      case FEASIBLE, UNKNOWN ->
          Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
    };
  }
}
