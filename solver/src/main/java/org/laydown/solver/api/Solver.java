package org.laydown.solver.api;

import java.util.List;
import org.laydown.solver.algorithms.Algorithms;
import org.laydown.solver.kind.SiteKind;
import org.laydown.solver.tradeoff.TradeoffRun;

/** Finds layouts. */
public final class Solver {
  private Solver() {}

  /** Searches until a limit is reached. */
  public static Result solve(Problem problem, Settings settings) {
    return solve(problem, settings, SearchListener.NONE);
  }

  /**
   * Searches until a limit is reached, the listener cancels or the thread is interrupted. No thread
   * is left running when it returns.
   *
   * @throws IllegalArgumentException if {@link #check} refuses the settings, or the problem is too
   *     large for the heap or does not suit the algorithm; the message is meant for users
   */
  public static Result solve(Problem problem, Settings settings, SearchListener listener) {
    if (problem.tradeoff().isEmpty()) {
      return cheapest(problem, settings, listener);
    }
    Algorithm algorithm = Algorithms.select(settings);
    TradeoffRun.Found found =
        new TradeoffRun(searched(problem, settings), settings, listener).execute(algorithm);
    return new Result(problem, settings, found.outcome(), found.front());
  }

  /** Gives all the search to the cheapest layout, and none to a front. */
  static Result cheapest(Problem problem, Settings settings, SearchListener listener) {
    Algorithm algorithm = Algorithms.select(settings);
    return new Result(
        problem,
        settings,
        SiteKind.run(searched(problem, settings), settings).execute(algorithm, listener));
  }

  /** The problem with the start that the settings ask for. */
  private static Problem searched(Problem problem, Settings settings) {
    return settings.start().map(problem::startingFrom).orElse(problem);
  }

  /** The built-in algorithms, then those that the service loader finds. */
  public static List<Algorithm> algorithms() {
    return Algorithms.all();
  }

  /**
   * Checks the algorithm's name and its parameters.
   *
   * @throws IllegalArgumentException with a message that lists the valid choices
   */
  public static void check(Settings settings) {
    Algorithms.select(settings);
  }
}
