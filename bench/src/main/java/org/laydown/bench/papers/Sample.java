package org.laydown.bench.papers;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** The costs of runs on seeds 1, 2, …. On one thread and with an iteration limit, they repeat. */
final class Sample {
  private final double[] costs;

  Sample(Problem problem, Settings settings, int seeds) {
    costs =
        LongStream.rangeClosed(1, seeds)
            .mapToObj(seed -> Solver.solve(problem, settings.withThreads(1).withSeed(seed)).score())
            .mapToDouble(Sample::cost)
            .toArray();
  }

  /** Settings as the tables name them: an algorithm, then parameters, as in "aco alpha=0". */
  static Settings using(String entrant) {
    String[] words = entrant.strip().split(" +", -1);
    Settings settings = Settings.DEFAULTS.withAlgorithm(words[0]);
    for (int i = 1; i < words.length; i++) {
      String[] parts = words[i].split("=", -1);
      settings = settings.withParameter(parts[0], Double.parseDouble(parts[1]));
    }
    return settings;
  }

  static double optimum(Problem problem) {
    return cost(Solver.solve(problem, using("exact")).score());
  }

  /** The best that {@code auto} finds in so many iterations. */
  static double reference(Problem problem, long iterations) {
    return new Sample(problem, using("auto").withIterations(iterations), 1).best();
  }

  /** How far a cost lies above another, as in "+9.3%". */
  static String excess(double cost, double reference) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (cost / reference - 1));
  }

  /** An infeasible run's cost is infinite. */
  private static double cost(Score score) {
    return score.feasible() ? score.cost() : Double.POSITIVE_INFINITY;
  }

  double best() {
    return Arrays.stream(costs).min().orElseThrow();
  }

  double mean() {
    return Arrays.stream(costs).average().orElseThrow();
  }

  /** The standard error of the mean. */
  double error() {
    double mean = mean();
    double squares = Arrays.stream(costs).map(cost -> (cost - mean) * (cost - mean)).sum();
    return Math.sqrt(squares / (costs.length - 1) / costs.length);
  }

  /** The mean's excess over a reference, in percent. */
  double gap(double reference) {
    return 100 * (mean() - reference) / Math.abs(reference);
  }

  /** How many runs reached a cost, as in "3/5". */
  String hits(double cost) {
    return Arrays.stream(costs).filter(own -> own <= cost + 1e-9 * Math.abs(cost)).count()
        + "/"
        + costs.length;
  }
}
