package org.laydown.solver.compare;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Status;

/**
 * The outcome of a contest.
 *
 * @param standings one for each entrant, in the contest's order
 * @param goal the cost that counts as a hit: the target if one was set, otherwise the lowest of all
 *     feasible runs
 * @param cancelled whether it was stopped before the last run
 */
public record Comparison(
    Problem problem,
    Contest contest,
    List<Standing> standings,
    OptionalDouble goal,
    boolean cancelled) {

  /** Equal costs that were summed in another order differ by less than this share. */
  private static final double ROUNDING = 1e-12;

  /** Copies the list. */
  public Comparison {
    standings = List.copyOf(standings);
  }

  /**
   * Runs a contest on the calling thread, one run at a time.
   *
   * @throws IllegalArgumentException if an algorithm refuses the problem; the message is for users
   */
  public static Comparison run(Problem problem, Contest contest, ContestListener listener) {
    return new Referee(problem, contest, listener).run();
  }

  /** Sums up finished runs, given as one list for each entrant. */
  public static Comparison of(Problem problem, Contest contest, List<List<Trial>> trials) {
    List<Trial> all = trials.stream().flatMap(List::stream).toList();
    OptionalDouble goal =
        contest
            .settings()
            .target()
            .map(OptionalDouble::of)
            .orElseGet(() -> all.stream().filter(Trial::feasible).mapToDouble(Trial::cost).min());
    List<Standing> standings =
        IntStream.range(0, trials.size())
            .mapToObj(
                i ->
                    new Standing(
                        contest.entrants().get(i), trials.get(i), hits(trials.get(i), goal)))
            .toList();
    return new Comparison(problem, contest, standings, goal, all.size() < contest.size());
  }

  /** Whether a run has proved that no layout costs less than the goal. */
  public boolean goalIsOptimal() {
    return goal.isPresent()
        && standings.stream()
            .flatMap(standing -> standing.trials().stream())
            .anyMatch(t -> t.status() == Status.OPTIMAL && reaches(goal.getAsDouble(), t.cost()));
  }

  /**
   * A sweep's cell, by the places of its values in the first and the second sweep. With one sweep,
   * {@code second} is 0.
   */
  public Standing cell(int first, int second) {
    List<Sweep> sweeps = contest.sweeps();
    return standings.get(first * (sweeps.size() < 2 ? 1 : sweeps.get(1).values().size()) + second);
  }

  private static int hits(List<Trial> trials, OptionalDouble goal) {
    return (int)
        trials.stream().filter(t -> t.feasible() && reaches(t.cost(), goal.orElseThrow())).count();
  }

  private static boolean reaches(double cost, double goal) {
    return cost <= goal + ROUNDING * Math.abs(goal);
  }
}
