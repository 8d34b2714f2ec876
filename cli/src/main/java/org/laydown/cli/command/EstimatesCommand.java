package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.command.Arguments.ComparisonFormat;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.report.api.EstimatesReport;
import org.laydown.report.api.Format;
import org.laydown.report.content.Wording;
import org.laydown.report.estimates.EstimateTables;
import org.laydown.solver.api.EstimateComparison;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laydown estimates}. */
@Command(
    description = {
      "Solve an uncertain site at its low, mid and high estimate.",
      "The three layouts are set side by side, each scored at each estimate. Every search has the"
          + " whole of the limits. Ctrl-C stops and keeps the layouts so far."
    })
final class EstimatesCommand extends Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "A .site file with uncertain cells.")
  private Path file = Path.of("");

  @Mixin private SearchOptions search = new SearchOptions();

  @Option(
      names = "--algorithm",
      order = 6,
      paramLabel = "NAME",
      description = "One of \"laydown algorithms\" (default: auto).")
  private @Nullable String algorithm;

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
      description = "Also write a file, by its extension: html, csv, json or txt. May be repeated.")
  private List<Path> outputs = new ArrayList<>();

  @Override
  int run(Console console) throws IOException {
    Settings flags = Refusal.unless(this::flags);
    CheckedSite site = CheckedSite.read(file, null, console);
    // A proof of infeasibility rests on one estimate's numbers, so the searches go ahead.
    if (site.faulty() || site.problem().isEmpty()) {
      return site.status();
    }
    for (Path output : outputs) {
      OutputPaths.check(output, site.inputs());
      EstimatesReport.check(Format.of(output));
    }
    Problem problem = site.problem().get();
    Settings settings = site.settings().overriddenBy(flags);
    console.cancellation().listen();
    EstimateComparison comparison =
        Refusal.unless(
            () ->
                EstimateComparison.solve(
                    problem,
                    settings,
                    estimate ->
                        new SearchWatcher(console, settings, Wording.word(estimate) + ": ")));
    console.endProgress();
    EstimatesReport report = EstimatesReport.of(comparison, site.name());
    report.write(Format.valueOf(format.name()), console.out());
    return Math.max(
        new EstimateTables(comparison).feasible() ? Exit.DONE : Exit.INFEASIBLE,
        OutputPaths.writeEach(outputs, report::write, console));
  }

  private Settings flags() {
    return algorithm == null ? search.settings() : search.settings().withAlgorithm(algorithm);
  }
}
