package org.laydown.bench.ground;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.bench.support.Table;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the figures for walks and access in docs/grids.md. */
@Command(name = "bench/run ground", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class GroundBench implements Callable<Integer> {
  private enum Part {
    CASES,
    LARGE
  }

  @Parameters(description = "What to run: cases, large.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(names = "--cases", description = "The folder of ground-, access- and drawn-*.site files.")
  private Path cases = Path.of("../shared/cases");

  @Option(names = "--seeds", description = "Runs for each site.")
  private int seeds = 10;

  @Option(names = "--seconds", description = "The time for each run on a large site.")
  private double seconds = 30;

  @Option(names = "--sites", split = ",", description = "The large sites to run: spread, crowded.")
  private Set<GroundSite> sites = EnumSet.allOf(GroundSite.class);

  @Option(names = "--draw", description = "The seed that generates the large sites.")
  private long draw = 2;

  private GroundBench() {}

  /** Runs the parts that the arguments name, or all. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new GroundBench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    for (Part part : parts) {
      switch (part) {
        case CASES -> cases();
        case LARGE -> sites.forEach(this::large);
      }
    }
    return 0;
  }

  private void cases() throws IOException {
    if (!Files.isDirectory(cases)) {
      System.err.println("Skipping the cases: there is no folder " + cases + ". Give --cases.");
      return;
    }
    List<Path> sites;
    try (Stream<Path> files = Files.list(cases)) {
      sites =
          files
              .filter(
                  file -> file.getFileName().toString().matches("(ground|access|drawn)-.*\\.site"))
              .sorted()
              .toList();
    }
    Table table = new Table("Known optima, 1 s", "Site", "Optimum", "Reached", "Slowest (s)");
    for (Path file : sites) {
      double optimum = Double.parseDouble(Files.readAllLines(file).get(0).replaceAll(".* ", ""));
      Problem problem =
          Sites.read(file)
              .problem()
              .orElseThrow(() -> new IllegalArgumentException(file + " has errors."));
      Settings settings = limit(1).withTarget(optimum + 1e-5);
      List<Result> runs =
          IntStream.rangeClosed(1, seeds)
              .mapToObj(seed -> Solver.solve(problem, settings.withSeed(seed)))
              .toList();
      long hits = runs.stream().filter(run -> Math.abs(cost(run) - optimum) <= 1e-5).count();
      double slowest = runs.stream().mapToDouble(Result::secondsToBest).max().orElseThrow();
      table.row(file.getFileName(), optimum, hits + " of " + seeds, Table.number(slowest, 2));
    }
  }

  /**
   * Each run has a site of its own, so that none profits from the walks that another worked out.
   */
  private void large(GroundSite site) {
    Table table =
        new Table(
            "30 facilities on 200 x 150 cells, "
                + site.name().toLowerCase(Locale.ROOT)
                + ", "
                + seconds
                + " s",
            "Seed",
            "Prepared (s)",
            "Feasible, with preparing (s)",
            "Cost",
            "Iterations");
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (int seed = 1; seed <= seeds; seed++) {
      long start = System.nanoTime();
      Result run = Solver.solve(site.generate(draw), limit(seconds).withSeed(seed));
      double prepared = (System.nanoTime() - start) / 1e9 - run.seconds();
      double feasible =
          run.convergence().stream()
              .filter(point -> point.hard() == 0)
              .mapToDouble(Improvement::seconds)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      costs.accept(cost(run));
      table.row(
          seed,
          Table.number(prepared, 2),
          Table.number(prepared + feasible, 2),
          Table.number(cost(run), 0),
          run.iterations());
    }
    long peak =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum();
    new Table("All seeds", "Spread", "Peak heap (MB)")
        .row(Table.number(100 * (costs.getMax() / costs.getMin() - 1), 2) + "%", peak >> 20);
  }

  private static Settings limit(double seconds) {
    return Settings.DEFAULTS.withTime(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private static double cost(Result run) {
    return run.score().feasible() ? run.score().cost() : Double.POSITIVE_INFINITY;
  }
}
