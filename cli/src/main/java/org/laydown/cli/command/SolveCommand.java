package org.laydown.cli.command;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Refusal;
import org.laydown.report.api.Report;
import org.laydown.report.api.ReportException;
import org.laydown.report.json.FrontJson;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Tradeoff;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code laydown solve}. */
@Command(
    description = {
      "Search for the best layout of a site.",
      "Without a limit the search stops by itself, within 60 s. Ctrl-C stops it and keeps the best"
          + " layout so far. Options override the file's solver block."
    })
final class SolveCommand extends LayoutCommand {
  /** How long to look for the least-broken layout of a site that is known to be infeasible. */
  private static final Duration SHORT_SEARCH = Duration.ofSeconds(1);

  @Mixin private SearchOptions search = new SearchOptions();

  @Option(
      names = "--algorithm",
      order = 6,
      paramLabel = "NAME",
      description = "One of \"laydown algorithms\" (default: auto).")
  private @Nullable String algorithm;

  @Option(
      names = "--alternatives",
      order = 9,
      paramLabel = "K",
      description = "Also show the K next best layouts that really differ.")
  private @Nullable Integer alternatives;

  @Option(
      names = "--point",
      order = 9,
      paramLabel = "N",
      description =
          "With a tradeoff: report on point N of the front, counted from 1, and not on the cheapest layout.")
  private @Nullable Integer point;

  @Override
  int run(Console console) throws IOException {
    Refusal.unless(this::flags); // a bad option is refused before the site is read
    return super.run(console);
  }

  @Override
  Reported report(CheckedSite site, Problem problem, Console console) {
    if (point != null && problem.tradeoff().isEmpty()) {
      throw new Refusal(
          site.name(), "The site has no front to take a --point from. Add a tradeoff statement.");
    } else if (point != null && (point < 1 || point > Tradeoff.MOST_POINTS)) {
      throw new Refusal("--point cannot be " + point + ". Give 1 to " + Tradeoff.MOST_POINTS + ".");
    }
    Settings asked = site.settings().overriddenBy(flags());
    Settings settings = site.proofs().isEmpty() ? asked : shortened(asked);
    console.cancellation().listen();
    Result result =
        Refusal.unless(() -> Solver.solve(problem, settings, new SearchWatcher(console, settings)));
    if (point != null && !result.front().isEmpty()) {
      return new Reported(reportOn(point, result, site.name(), console), true);
    }
    return new Reported(Report.of(result, site.name()), result.score().feasible());
  }

  /**
   * If the front has no such point, the ordinary report is shown, so that the search is not lost.
   */
  private static Report reportOn(int number, Result result, String name, Console console) {
    try {
      FrontJson.checkNumber(number, result.front().size());
    } catch (ReportException missing) {
      console.endProgress();
      console.out().print(Report.of(result, name).text());
      console.out().flush();
      throw new Refusal(missing.getMessage() + " No file was written.");
    }
    return Report.of(result.problem(), result.front().get(number - 1).layout(), name);
  }

  private Settings flags() {
    Settings flags = search.settings();
    flags = algorithm == null ? flags : flags.withAlgorithm(algorithm);
    return alternatives == null ? flags : flags.withAlternatives(alternatives);
  }

  private static Settings shortened(Settings settings) {
    boolean brief = settings.time().filter(time -> time.compareTo(SHORT_SEARCH) < 0).isPresent();
    return brief ? settings : settings.withTime(SHORT_SEARCH);
  }
}
