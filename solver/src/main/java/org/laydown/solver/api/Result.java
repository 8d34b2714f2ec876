package org.laydown.solver.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.laydown.solver.engine.Outcome;

/** What a search found. Every score in it comes from the plain scorer. */
public final class Result {
  private final Problem problem;
  private final Settings settings;
  private final Outcome outcome;
  private final List<Solution> front;

  Result(Problem problem, Settings settings, Outcome outcome) {
    this(problem, settings, outcome, List.of());
  }

  Result(Problem problem, Settings settings, Outcome outcome, List<Solution> front) {
    this.front = front;
    this.problem = problem;
    this.settings = settings;
    this.outcome = outcome;
  }

  /** What was solved. */
  public Problem problem() {
    return problem;
  }

  /** How it was searched. */
  public Settings settings() {
    return settings;
  }

  /** What is known about the layout. */
  public Status status() {
    return outcome.status();
  }

  /** The best layout; if none was feasible, the least broken. */
  public Layout layout() {
    return outcome.best().layout();
  }

  /** The best layout's score. */
  public Score score() {
    return outcome.best().score();
  }

  /** The next best layouts that really differ, as many as were asked for and found. */
  public List<Solution> alternatives() {
    return outcome.alternatives();
  }

  /**
   * For a site with phases: the best feasible layout found in which no facility moves, if there is
   * one. Its cost less that of {@link #layout} is what moving buys. If the search had no time for
   * that plan, or its algorithm does not look for it, the first call spends about a second on it.
   */
  public Optional<Solution> withoutMoves() {
    return outcome.withoutMoves().get();
  }

  /**
   * For a problem with a {@link Tradeoff}: the feasible layouts found that no other beats in one
   * aim without losing in the other, one for each pair of values, by rising rest. Of more than 50,
   * these are 50 well spread ones, with both ends and the best layout. Otherwise it is empty.
   */
  public List<Solution> front() {
    return front;
  }

  /** A cost that no feasible layout is below, if one is known. */
  public OptionalDouble lowerBound() {
    return outcome.lowerBound();
  }

  /** If the problem is infeasible: hard terms that cannot all be met. Otherwise empty. */
  public List<Term> conflict() {
    return outcome.conflict();
  }

  /** Why the search ended. */
  public StopReason stopReason() {
    return outcome.stopReason();
  }

  /** Iterations of the algorithm's main loop, over all threads. */
  public long iterations() {
    return outcome.iterations();
  }

  /** The length of the search. */
  public double seconds() {
    return outcome.seconds();
  }

  /** When the best layout was found. */
  public double secondsToBest() {
    return convergence().get(convergence().size() - 1).seconds();
  }

  /** The best score over time, oldest first; never empty. */
  public List<Improvement> convergence() {
    return outcome.convergence();
  }

  /** What the algorithm reported of the attempt that found the best layout; often empty. */
  public List<Finding> findings() {
    return outcome.journal().findings();
  }

  /**
   * The population's best and mean cost by generation, in the attempt that found the best layout. A
   * generation without a feasible member is left out, and over 1,000 are thinned evenly. It is
   * empty if the algorithm reports no population.
   */
  public List<Generation> generations() {
    return outcome.journal().generations();
  }
}
