package org.laydown.bench.grid;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

/** Prints the figures of docs/grids.md. */
@Command(name = "bench/run grid", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class GridBench implements Callable<Integer> {
  private static final int CASE_SEEDS = 20;

  /** A line of a Markdown table that starts with an instance and its value. */
  private static final Pattern LISTED_ROW = Pattern.compile("(?m)^\\| (\\w+) \\| ([\\d.]+) \\|");

  private enum Part {
    CASES,
    WANG,
    ROWS,
    TIGHT,
    LARGE,
    SIXTY
  }

  @Parameters(description = "What to run: cases, wang, rows, tight, large, sixty.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(names = "--cases", description = "The folder of grid-*.site files with known optima.")
  private Path cases = Path.of("../shared/cases");

  @Option(
      names = "--rows",
      description = "The folder of single-row instances, with their values in its README.md.")
  private Path rows = Path.of("../shared/rows");

  @Option(names = "--long", description = "Runs of 60 s on the site of sixty rectangles.")
  private int longRuns = 2;

  @Option(names = "--seeds", description = "Runs for each site but the cases.")
  private int seeds = 10;

  @Option(names = "--seconds", description = "The time for each run on a large site.")
  private double seconds = 30;

  @Option(names = "--sites", split = ",", description = "The large sites to run.")
  private List<String> sites = new ArrayList<>(List.of("built", "sparse", "open", "dense"));

  @Option(names = "--draw", description = "The seed that generates the large and tight sites.")
  private long draw = 101;

  private GridBench() {}

  /** Runs the parts that the arguments name, or all. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new GridBench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    for (Part part : parts) {
      switch (part) {
        case CASES -> cases();
        case WANG -> wang();
        case ROWS -> rows();
        case TIGHT -> tight();
        case LARGE -> large();
        case SIXTY -> sixty();
      }
    }
    return 0;
  }

  private void cases() throws IOException {
    if (!Files.isDirectory(cases)) {
      System.err.println("Skipping the cases: there is no folder " + cases + ". Give --cases.");
      return;
    }
    Table table = new Table("Known optima, 1 s", "Site", "Optimum", "Reached", "Slowest (s)");
    try (Stream<Path> files = Files.list(cases)) {
      for (Path file :
          files
              .filter(path -> path.getFileName().toString().startsWith("grid-"))
              .sorted()
              .toList()) {
        double optimum = Double.parseDouble(Files.readAllLines(file).get(0).replaceAll(".* ", ""));
        List<Result> runs = runs(read(file), limit(1).withTarget(optimum + 1e-6), CASE_SEEDS);
        long hits = runs.stream().filter(run -> Math.abs(cost(run) - optimum) <= 1e-6).count();
        table.row(file.getFileName(), optimum, hits + " of " + CASE_SEEDS, slowest(runs));
      }
    }
  }

  private void wang() {
    List<Result> runs = runs(read(Path.of("examples/wang-17.site")), limit(2), seeds);
    double best = runs.stream().mapToDouble(GridBench::cost).min().orElseThrow();
    long hits = runs.stream().filter(run -> cost(run) - best <= 1e-6).count();
    new Table("The Wang example, 2 s", "Best", "Reached", "Slowest (s)")
        .row(Table.number(best, 3), hits + " of " + seeds, slowest(runs));
  }

  /** Odd seeds have the row lying, and even ones have it upright. A run ends at the known value. */
  private void rows() throws IOException {
    if (!Files.isDirectory(rows)) {
      System.err.println("Skipping the rows: there is no folder " + rows + ". Give --rows.");
      return;
    }
    Table table =
        new Table(
            "Full rows, 10 s",
            "Instance",
            "Best known",
            "Reached",
            "Worst gap, lying",
            "Upright",
            "Slowest (s)");
    Matcher listed = LISTED_ROW.matcher(Files.readString(rows.resolve("README.md")));
    while (listed.find()) {
      double best = Double.parseDouble(listed.group(2));
      List<Result> runs = new ArrayList<>();
      double[] worst = new double[2];
      for (int seed = 1; seed <= seeds; seed++) {
        Problem problem = GridSites.row(rows.resolve(listed.group(1) + ".txt"), seed % 2 == 0);
        Result run = Solver.solve(problem, limit(10).withTarget(best).withSeed(seed));
        worst[seed % 2] = Math.max(worst[seed % 2], cost(run));
        runs.add(run);
      }
      long hits = runs.stream().filter(run -> cost(run) <= best).count();
      table.row(
          listed.group(1),
          listed.group(2),
          hits + " of " + seeds,
          gap(worst[1], best),
          gap(worst[0], best),
          slowest(runs));
    }
  }

  private void sixty() {
    Problem problem = GridSites.open(draw + 4, 60, 200, 0.3);
    double[] brief =
        runs(problem, limit(10), seeds).stream().mapToDouble(GridBench::cost).sorted().toArray();
    double[] slow =
        IntStream.range(0, longRuns)
            .mapToDouble(run -> cost(Solver.solve(problem, limit(60).withSeed(seeds + 1L + run))))
            .sorted()
            .toArray();
    double best = Math.min(brief[0], longRuns == 0 ? brief[0] : slow[0]);
    Table table =
        new Table(
            "60 rectangles on an open plot, above the best of all runs, " + Table.number(best, 0),
            "Seconds",
            "Best",
            "Median",
            "Worst");
    table.row(10, gap(brief[0], best), gap(Table.median(brief), best), gap(brief[seeds - 1], best));
    if (longRuns > 0) {
      table.row(
          60, gap(slow[0], best), gap(Table.median(slow), best), gap(slow[longRuns - 1], best));
    }
  }

  private static String gap(double cost, double best) {
    return Table.number(100 * (cost / best - 1), 3) + "%";
  }

  private void tight() {
    Table table =
        new Table(
            "Tight sites, 10 s",
            "Facilities",
            "Cells",
            "Full",
            "Feasible",
            "Median (s)",
            "Slowest (s)");
    for (int percent : new int[] {85, 95}) {
      for (int[] shape :
          new int[][] {{12, 40}, {18, 200}, {25, 30}, {40, 200}, {60, 100}, {100, 120}}) {
        Problem problem = GridSites.tight(draw, shape[0], shape[1], percent / 100.0);
        List<Result> runs = runs(problem, limit(10).withTarget(Double.MAX_VALUE), seeds);
        double[] times = runs.stream().mapToDouble(GridBench::feasibleAfter).sorted().toArray();
        table.row(
            shape[0],
            shape[1] + " x " + shape[1],
            percent + "%",
            Arrays.stream(times).filter(Double::isFinite).count() + " of " + seeds,
            Table.number(Table.median(times), 2),
            Table.number(times[seeds - 1], 2));
      }
    }
  }

  private void large() {
    Map<String, Problem> all = new LinkedHashMap<>();
    all.put("built", GridSites.built(draw, 40, 0.3));
    all.put("sparse", GridSites.built(draw + 1, 40, 0.1));
    all.put("open", GridSites.open(draw + 2, 40, 200, 0.2));
    all.put("dense", GridSites.open(draw + 3, 40, 200, 1));
    all.keySet().retainAll(sites);
    Table table =
        new Table(
            "40 facilities on 200 x 200 cells, " + seconds + " s",
            "Site",
            "Prepared (s)",
            "Feasible (s)",
            "Best",
            "Mean",
            "Worst",
            "Spread",
            "Peak heap (MB)");
    all.forEach(
        (name, problem) -> {
          heap().forEach(MemoryPoolMXBean::resetPeakUsage);
          long start = System.nanoTime();
          double searched = Solver.solve(problem, Settings.DEFAULTS.withIterations(1)).seconds();
          double prepared = (System.nanoTime() - start) / 1e9 - searched;
          List<Result> runs = runs(problem, limit(seconds), seeds);
          DoubleSummaryStatistics costs =
              runs.stream().mapToDouble(GridBench::cost).summaryStatistics();
          table.row(
              name,
              Table.number(prepared, 2),
              Table.number(
                  runs.stream().mapToDouble(GridBench::feasibleAfter).max().orElseThrow(), 2),
              Table.number(costs.getMin(), 0),
              Table.number(costs.getAverage(), 0),
              Table.number(costs.getMax(), 0),
              Table.number(100 * (costs.getMax() / costs.getMin() - 1), 2) + "%",
              heap().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
        });
  }

  private static Stream<MemoryPoolMXBean> heap() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }

  private static Problem read(Path file) {
    return Sites.read(file)
        .problem()
        .orElseThrow(() -> new IllegalArgumentException(file + " has errors."));
  }

  private static Settings limit(double seconds) {
    return Settings.DEFAULTS.withTime(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private static List<Result> runs(Problem problem, Settings settings, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(seed -> Solver.solve(problem, settings.withSeed(seed)))
        .toList();
  }

  private static double cost(Result run) {
    return run.score().feasible() ? run.score().cost() : Double.POSITIVE_INFINITY;
  }

  private static double feasibleAfter(Result run) {
    return run.convergence().stream()
        .filter(point -> point.hard() == 0)
        .mapToDouble(Improvement::seconds)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static String slowest(List<Result> runs) {
    return Table.number(runs.stream().mapToDouble(Result::secondsToBest).max().orElseThrow(), 2);
  }
}
