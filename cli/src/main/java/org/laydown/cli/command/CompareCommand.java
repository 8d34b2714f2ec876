package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.cli.command.Arguments.ComparisonFormat;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.report.api.Format;
import org.laydown.report.compare.ComparisonReport;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.compare.ContestListener;
import org.laydown.solver.compare.Sweep;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code laydown compare}. */
@Command(
    description = {
      "Compare algorithms, or a parameter's values, over several seeds.",
      "Every run has the same limits: 1s, unless options or the solver block say otherwise. Ctrl-C"
          + " stops and keeps the finished runs."
    })
final class CompareCommand extends SiteCommand {
  @Option(
      names = "--algorithms",
      order = -3,
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      description = "Which to compare (default: all but exact). A sweep takes one.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--runs",
      order = -2,
      paramLabel = "N",
      description = "Seeds for each (default: " + Contest.STANDARD_RUNS + ").")
  private Integer runs = Contest.STANDARD_RUNS;

  @Option(
      names = "--sweep",
      order = 0,
      paramLabel = "NAME=VALUES",
      description = "Vary a parameter, or with two of these two:%nalpha=0.5,1,2 or alpha=0..2:0.5.")
  private List<String> sweeps = new ArrayList<>();

  @Mixin private SearchOptions search = new SearchOptions();

  @Option(
      names = "--format",
      order = 10,
      paramLabel = "text|csv|json",
      description = "The form of standard output (default: text).")
  private ComparisonFormat format = ComparisonFormat.TEXT;

  @Option(
      names = "--out",
      order = 11,
      paramLabel = "FILE",
      description =
          "Also write a file, by its extension: html, svg (the plot or heat map), csv, json or txt."
              + " May be repeated.")
  private List<Path> files = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    CheckedSite site = site(console);
    if (site.status() != Exit.DONE) {
      return site.status();
    }
    Problem problem = site.problem().orElseThrow();
    Contest contest = Refusal.unless(() -> contest(site.settings()));
    for (Path file : files) {
      OutputPaths.check(file, site.inputs());
      ComparisonReport.check(Format.of(file));
    }
    console.cancellation().listen();
    Comparison comparison =
        Refusal.unless(() -> Comparison.run(problem, contest, new Watcher(console)));
    console.endProgress();
    ComparisonReport report = ComparisonReport.of(comparison, site.name());
    report.write(Format.valueOf(format.name()), console.out());
    boolean feasible = comparison.standings().stream().anyMatch(s -> s.feasibleRuns() > 0);
    return Math.max(
        feasible || comparison.cancelled() ? Exit.DONE : Exit.INFEASIBLE,
        OutputPaths.writeEach(files, file -> report.write(Format.of(file), file), console));
  }

  private Contest contest(Settings written) {
    List<String> names = algorithms.stream().map(String::strip).toList();
    if (sweeps.isEmpty()) {
      return Contest.of(
          written.overriddenBy(search.limits()),
          names.isEmpty() ? Contest.standardAlgorithms() : names,
          search.settings().parameters(),
          runs);
    }
    if (names.size() > 1) {
      throw new Refusal("A sweep varies the parameters of one algorithm. Name only one.");
    }
    Settings flags =
        names.isEmpty() ? search.settings() : search.settings().withAlgorithm(names.get(0));
    return Contest.sweep(
        written.overriddenBy(flags), sweeps.stream().map(Sweep::parse).toList(), runs);
  }

  private record Watcher(Console console) implements ContestListener {
    @Override
    public void starting(Step step) {
      console.progress(
          ("run " + (step.done() + 1) + " of " + step.total() + "  " + step.entrant().label())
              + (step.warmUp() ? ", warming up" : ", seed " + step.seed())
              + "  Ctrl-C stops");
    }

    @Override
    public boolean cancelled() {
      return console.cancellation().requested();
    }
  }
}
