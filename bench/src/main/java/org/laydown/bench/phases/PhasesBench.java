package org.laydown.bench.phases;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.laydown.bench.support.KnownOptima;
import org.laydown.bench.support.Memory;
import org.laydown.bench.support.Table;
import org.laydown.dsl.api.Site;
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

/** Prints the figures in docs/phases.md. */
@Command(name = "bench/run phases", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class PhasesBench implements Callable<Integer> {
  private static final Pattern KNOWN = Pattern.compile("^\\| ([^|]+) \\|[^|]+\\| ([\\d, ]+) \\|");
  private static final double CLOSE = 1.001;

  private enum Part {
    LARGE,
    CASES,
    DFLP,
    GROWTH
  }

  @Parameters(description = "What to run: large, cases, dflp, growth.")
  private Set<Part> parts = EnumSet.allOf(Part.class);

  @Option(
      names = "--cases",
      description = "The folder of phases-, phasegrid- and rosenblatt .site files.")
  private Path cases = Path.of("../shared/cases");

  @Option(
      names = "--dflp",
      description = "The folder of instances, with their values in README.md.")
  private Path dflp = Path.of("../shared/dflp");

  @Option(names = "--draw", description = "The seed that generates the large site.")
  private long draw = 2;

  private PhasesBench() {}

  /** Runs the parts that the arguments name, or all. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new PhasesBench())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    for (Part part : parts) {
      switch (part) {
        case LARGE -> large();
        case CASES -> KnownOptima.run(cases, "phases-.*|phasegrid-.*|rosenblatt", 10, 1);
        case DFLP -> dflp();
        case GROWTH -> growth();
      }
    }
    return 0;
  }

  private void dflp() throws IOException {
    if (!Files.isDirectory(dflp)) {
      System.err.println("Skipping the instances: there is no folder " + dflp + ". Give --dflp.");
      return;
    }
    Table table =
        new Table(
            "Layouts over periods, 5 seeds, at most 60 s",
            "Instance",
            "Value",
            "Reached",
            "Within 0.1% (s)",
            "At the value (s)",
            "Slowest (s)");
    for (String line : Files.readAllLines(dflp.resolve("README.md"))) {
      Matcher row = KNOWN.matcher(line);
      if (row.find()) {
        String[] names = row.group(1).split(", ", -1);
        String[] values = row.group(2).split(", ", -1);
        for (int i = 0; i < names.length; i++) {
          instance(table, names[i], Long.parseLong(values[i]));
        }
      }
    }
  }

  private void instance(Table table, String name, long value) throws IOException {
    DynamicLayout instance = DynamicLayout.read(dflp.resolve(name + ".txt"));
    Problem problem = compile(instance.text());
    List<Result> runs =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                seed -> Solver.solve(problem, limit(60).withSeed(seed).withTarget((double) value)))
            .toList();
    double[] reached = runs.stream().mapToDouble(run -> secondsTo(run, (double) value)).toArray();
    table.row(
        name,
        value,
        runs.stream().filter(run -> instance.cost(run.layout()) <= value).count() + " of 5",
        Table.number(
            Table.median(
                runs.stream().mapToDouble(run -> secondsTo(run, CLOSE * (double) value)).toArray()),
            2),
        Table.number(Table.median(reached), 2),
        Table.number(Arrays.stream(reached).max().orElseThrow(), 2));
  }

  private void large() {
    Table table =
        new Table(
            "40 facilities over 10 phases on 200 x 200 cells, 10 s",
            "Seed",
            "Feasible, from the text (s)",
            "Cost",
            "Without moves");
    for (int seed = 1; seed <= 3; seed++) {
      long start = System.nanoTime();
      Result run = Solver.solve(compile(PhasedGridSite.text(draw, 10)), limit(10).withSeed(seed));
      double prepared = (System.nanoTime() - start) / 1e9 - run.seconds();
      table.row(
          seed,
          Table.number(prepared + secondsTo(run, Double.POSITIVE_INFINITY), 2),
          Table.number(run.score().cost(), 0),
          Table.number(run.withoutMoves().map(plan -> plan.score().cost()).orElse(Double.NaN), 0));
    }
    new Table("All seeds", "Peak heap (MB)").row(Memory.peak() >> 20);
  }

  private void growth() {
    Table table =
        new Table(
            "Preparing the large site, median of 3", "Phases", "Time (s)", "Memory held (MB)");
    for (int phases : new int[] {5, 10, 20, 40}) {
      String text = PhasedGridSite.text(draw, phases);

      double[] seconds = new double[3];
      double[] bytes = new double[seconds.length];
      for (int i = 0; i < seconds.length; i++) {
        long before = Memory.held();
        long start = System.nanoTime();
        Result run = Solver.solve(compile(text), Settings.DEFAULTS.withIterations(1));
        seconds[i] = (System.nanoTime() - start) / 1e9;
        try {
          bytes[i] = (double) (Memory.held() - before);
        } finally {
          Reference.reachabilityFence(run);
        }
      }
      table.row(
          phases,
          Table.number(Table.median(seconds), 2),
          Table.number(Table.median(bytes) / (1 << 20), 0));
    }
  }

  private static Problem compile(String text) {
    Site site = Sites.parse(text, Path.of("generated.site"));
    return site.problem()
        .orElseThrow(() -> new IllegalArgumentException(site.diagnostics().toString()));
  }

  private static double secondsTo(Result run, double cost) {
    return run.convergence().stream()
        .filter(point -> point.hard() == 0 && point.cost() <= cost)
        .mapToDouble(Improvement::seconds)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Settings limit(long seconds) {
    return Settings.DEFAULTS.withTime(Duration.ofSeconds(seconds));
  }
}
