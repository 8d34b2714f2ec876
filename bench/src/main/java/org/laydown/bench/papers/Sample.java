package org.laydown.bench.papers;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** Single-threaded runs on seeds 1, 2, …, made two at a time. Reading a figure waits for them. */
final class Sample {
  private static final Executor TWO_AT_A_TIME =
      Executors.newFixedThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private final List<CompletableFuture<Result>> runs;

  Sample(Problem problem, Settings settings, int seeds) {
    runs =
        LongStream.rangeClosed(1, seeds)
            .mapToObj(seed -> settings.withThreads(1).withSeed(seed))
            .map(
                own ->
                    CompletableFuture.supplyAsync(() -> Solver.solve(problem, own), TWO_AT_A_TIME))
            .toList();
  }

  static Settings using(String algorithm) {
    return Settings.DEFAULTS.withAlgorithm(algorithm);
  }

  double best() {
    return costs().min().orElseThrow();
  }

  double mean() {
    return costs().average().orElseThrow();
  }

  /** The mean's excess over a reference, in percent. */
  double gap(double reference) {
    return 100 * (mean() - reference) / Math.abs(reference);
  }

  /** How many runs reached a cost, as in "3/5". */
  String hits(double cost) {
    return costs().filter(own -> own <= cost + 1e-9 * Math.abs(cost)).count() + "/" + runs.size();
  }

  /** The mean length of a run. */
  double seconds() {
    return runs.stream().mapToDouble(run -> run.join().seconds()).average().orElseThrow();
  }

  /** An infeasible run's cost is infinite. */
  private DoubleStream costs() {
    return runs.stream()
        .map(run -> run.join().score())
        .mapToDouble(score -> score.feasible() ? score.cost() : Double.POSITIVE_INFINITY);
  }
}
