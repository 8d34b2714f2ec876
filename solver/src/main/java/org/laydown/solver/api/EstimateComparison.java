package org.laydown.solver.api;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A site with uncertain data, solved at its low, middle and high estimate, with each layout scored
 * at all three. It shows whether the plan depends on the estimate, and what a wrong one costs.
 */
public final class EstimateComparison {
  private record Solved(Result result, Map<Estimate, Score> scores) {}

  private final Map<Estimate, Solved> solved;

  private EstimateComparison(Map<Estimate, Solved> solved) {
    this.solved = solved;
  }

  /** Searches three times. Each search has these settings, and so the whole of their limits. */
  public static EstimateComparison solve(Problem problem, Settings settings) {
    return solve(problem, settings, estimate -> SearchListener.NONE);
  }

  /**
   * Searches at the low, the middle and the high estimate in turn. A search that is cancelled keeps
   * its best layout, and the later ones are left out.
   *
   * @param listeners asked for each search's listener just before it starts
   * @throws IllegalArgumentException if nothing in the problem is uncertain, or as {@link
   *     Solver#solve} does; the message is meant for users
   */
  public static EstimateComparison solve(
      Problem problem, Settings settings, Function<Estimate, SearchListener> listeners) {
    if (problem.estimate().isEmpty()) {
      throw new IllegalArgumentException(
          "Nothing in this site is uncertain, so it has only one estimate."
              + " Write a matrix's cell as low/mid/high, such as 4/5/8, or as 5±1.");
    }
    Map<Estimate, Problem> problems = new EnumMap<>(Estimate.class);
    for (Estimate estimate : Estimate.values()) {
      problems.put(estimate, problem.at(estimate));
    }
    Map<Estimate, Solved> solved = new EnumMap<>(Estimate.class);
    for (Map.Entry<Estimate, Problem> own : problems.entrySet()) {
      SearchListener listener = listeners.apply(own.getKey());
      Result result = Solver.cheapest(own.getValue(), settings, listener);
      Map<Estimate, Score> scores = new EnumMap<>(Estimate.class);
      problems.forEach((estimate, other) -> scores.put(estimate, other.score(result.layout())));
      solved.put(own.getKey(), new Solved(result, scores));
      if (result.stopReason() == StopReason.CANCELLED || listener.cancelled()) {
        break;
      }
    }
    return new EstimateComparison(solved);
  }

  /** The estimates that have a layout, from low to high: all three, unless it was cancelled. */
  public List<Estimate> solved() {
    return List.copyOf(solved.keySet());
  }

  /** The search at one of the {@link #solved} estimates. */
  public Result result(Estimate solvedAt) {
    return at(solvedAt).result();
  }

  /** What the layout that was found at one estimate is worth at another. */
  public Score score(Estimate solvedAt, Estimate scoredAt) {
    return Objects.requireNonNull(at(solvedAt).scores().get(scoredAt));
  }

  /**
   * The most that a layout costs above the cheapest feasible one of those found, over the three
   * estimates. It is empty if the layout breaks a constraint at any of them.
   */
  public OptionalDouble regret(Estimate solvedAt) {
    double regret = 0;
    for (Estimate truth : Estimate.values()) {
      Score own = score(solvedAt, truth);
      if (!own.feasible()) {
        return OptionalDouble.empty();
      }
      for (Estimate other : solved.keySet()) {
        if (score(other, truth).feasible()) {
          regret = Math.max(regret, own.cost() - score(other, truth).cost());
        }
      }
    }
    return OptionalDouble.of(regret);
  }

  private Solved at(Estimate estimate) {
    Solved found = solved.get(estimate);
    if (found == null) {
      throw new IllegalArgumentException(
          "The comparison was cancelled before " + estimate + ". Choose one of " + solved() + ".");
    }
    return found;
  }
}
