package org.laydown.bench.many;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.laydown.bench.instances.Instance;
import org.laydown.bench.instances.ManySite;
import org.laydown.bench.support.Table;
import org.laydown.bench.timefold.TimefoldMain;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.input.text.Durations;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * {@code bench/run many [TIME [SEEDS [speed]]]}: {@code auto} on one thread, on 50 facilities with
 * and without five rules over groups, and beside Timefold with six times as long. With {@code
 * speed}, Timefold is left out.
 */
public final class ManyBench {
  private static final List<Double> DENSITIES = List.of(0.1, 0.4);
  private static final int TIMEFOLD_TIMES = 6;

  private ManyBench() {}

  public static void main(String[] arguments) {
    Duration time = Durations.parse(arguments.length > 0 ? arguments[0] : "5s");
    int seeds = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 3;
    Map<Double, double[]> costs = new HashMap<>();
    Table speeds =
        new Table(
            "One thread",
            "Iterations a second",
            "No rules",
            "Five rules",
            "Ratio",
            "Cost with them");
    for (boolean grid : List.of(false, true)) {
      for (double density : DENSITIES) {
        ManySite site = new ManySite(density);
        Problem ruled = compile(site.text(grid) + ManySite.rules());
        List<Result> results =
            IntStream.rangeClosed(1, grid ? 1 : seeds)
                .mapToObj(seed -> solve(ruled, seed, time))
                .toList();
        double with = Table.median(results.stream().mapToDouble(ManyBench::speed).toArray());
        double without = speed(solve(compile(site.text(grid)), 1, time));
        double[] found =
            results.stream()
                .mapToDouble(result -> grid ? cost(result) : checkedCost(site, result))
                .toArray();
        costs.putIfAbsent(density, found);
        speeds.row(
            (grid ? "Grid, " : "Locations, ") + name(density),
            Table.number(without, 0),
            Table.number(with, 0),
            Table.number(with / without, 2),
            Table.number(Table.median(found), 0));
      }
    }
    if (arguments.length < 3) {
      compare(costs, seeds, time);
    }
  }

  private static void compare(Map<Double, double[]> own, int seeds, Duration time) {
    Duration longer = time.multipliedBy(TIMEFOLD_TIMES);
    // Two runs at a time, each on a thread of its own.
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Map<Double, List<CompletableFuture<Double>>> runs = new HashMap<>();
    for (double density : DENSITIES) {
      Instance instance = new ManySite(density).instance();
      runs.put(
          density,
          IntStream.rangeClosed(1, seeds)
              .mapToObj(
                  seed ->
                      CompletableFuture.supplyAsync(
                          () -> cost(instance, TimefoldMain.solve(instance, seed, longer)), pool))
              .toList());
    }
    pool.shutdown();
    Table table =
        new Table(
            "Beside Timefold",
            "Cost, median of " + seeds + " seeds",
            "Laydown, " + time.toSeconds() + " s",
            "Its worst",
            "Timefold, " + longer.toSeconds() + " s",
            "Its best");
    for (double density : DENSITIES) {
      double[] ours = Objects.requireNonNull(own.get(density));
      double[] theirs =
          Objects.requireNonNull(runs.get(density)).stream()
              .mapToDouble(CompletableFuture::join)
              .toArray();
      table.row(
          name(density),
          Table.number(Table.median(ours), 0),
          Table.number(Arrays.stream(ours).max().orElseThrow(), 0),
          Table.number(Table.median(theirs), 0),
          Table.number(Arrays.stream(theirs).min().orElseThrow(), 0));
    }
  }

  private static String name(double density) {
    return "flows between " + Math.round(100 * density) + "% of the pairs";
  }

  private static Problem compile(String text) {
    Site site = Sites.parse(text, Path.of("bench.site"));
    return site.problem()
        .orElseThrow(() -> new IllegalStateException(site.diagnostics().toString()));
  }

  private static Result solve(Problem problem, int seed, Duration time) {
    return Solver.solve(problem, Settings.DEFAULTS.withSeed(seed).withThreads(1).withTime(time));
  }

  private static double speed(Result result) {
    return result.iterations() / result.seconds();
  }

  private static double cost(Result result) {
    return result.score().feasible() ? result.score().cost() : Double.POSITIVE_INFINITY;
  }

  private static double cost(Instance instance, int[] at) {
    Instance.Totals totals = instance.score(at);
    return totals.hard() == 0 ? (double) totals.cost() / ManySite.SCALE : Double.POSITIVE_INFINITY;
  }

  /**
   * The cost by the scorer that Timefold uses, which must agree with the one that Laydown claims.
   */
  private static double checkedCost(ManySite site, Result result) {
    double cost =
        cost(
            site.instance(),
            result.layout().placements().stream()
                .mapToInt(at -> ((Location) at).index())
                .toArray());
    if (Math.abs(cost - cost(result)) > 1.0 / ManySite.SCALE) {
      throw new IllegalStateException("Laydown claims " + cost(result) + " and has " + cost);
    }
    return cost;
  }
}
