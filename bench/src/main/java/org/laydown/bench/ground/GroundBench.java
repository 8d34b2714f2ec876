package org.laydown.bench.ground;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.laydown.bench.support.KnownOptima;
import org.laydown.bench.support.Memory;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Improvement;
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
        case CASES -> KnownOptima.run(cases, "(ground|access|drawn)-.*", seeds, 1);
        case LARGE -> sites.forEach(this::large);
      }
    }
    return 0;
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
    new Table("All seeds", "Spread", "Peak heap (MB)")
        .row(
            Table.number(100 * (costs.getMax() / costs.getMin() - 1), 2) + "%",
            Memory.peak() >> 20);
  }

  private static Settings limit(double seconds) {
    return Settings.DEFAULTS.withTime(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private static double cost(Result run) {
    return run.score().feasible() ? run.score().cost() : Double.POSITIVE_INFINITY;
  }
}
