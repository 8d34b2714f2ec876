package org.laydown.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.input.qaplib.SolutionFile;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.dsl.input.text.TextFile;
import org.laydown.report.api.LayoutJson;
import org.laydown.report.api.Report;
import org.laydown.report.api.ReportException;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code laydown score}. */
@Command(
    description = {
      "Show what a given layout costs, term by term.",
      "The exit status is 1 if it breaks a hard constraint."
    })
final class ScoreCommand extends LayoutCommand {
  private static final int MOST_NAMED = 5;
  private static final String NO_RESULT =
      "--point takes a layout from a result's JSON. Name one after the site, or use solve --point.";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "LAYOUT",
      description = "A result's JSON, or a QAPLIB .sln (default: the site's current block).")
  private @Nullable Path layoutFile;

  @Option(
      names = "--point",
      order = 9,
      paramLabel = "N",
      description = "Take point N of the front in the result's JSON, counted from 1.")
  private @Nullable Integer point;

  @Option(
      names = "--layout",
      order = 1,
      paramLabel = "NAME",
      description = "Score this named layout of the site.")
  private @Nullable String layoutName;

  @Override
  List<Path> otherInputs() {
    return layoutFile == null ? List.of() : List.of(layoutFile);
  }

  @Override
  Reported report(CheckedSite site, Problem problem, Console console) {
    if (point != null && layoutFile == null) {
      throw new Refusal(NO_RESULT);
    }
    Layout layout =
        layoutName != null
            ? named(layoutName, problem, site.name())
            : layoutFile == null
                ? current(problem, site.name())
                : read(layoutFile, problem, console);
    return new Reported(Report.of(problem, layout, site.name()), problem.score(layout).feasible());
  }

  private Layout named(String layout, Problem problem, String site) {
    if (layoutFile != null) {
      throw new Refusal(
          "Name a layout of the site with --layout, or a layout's file, but not both.");
    }
    return Refusal.unless(() -> problem.layout(layout))
        .orElseThrow(
            () ->
                new Refusal(
                    site,
                    "The layout \""
                        + layout
                        + "\" leaves out some facilities. Place every facility in it."));
  }

  private static Layout current(Problem problem, String name) {
    List<String> missing =
        IntStream.range(0, problem.facilities().size())
            .filter(facility -> problem.current(facility).isEmpty())
            .mapToObj(facility -> problem.facilities().get(facility).name())
            .toList();
    if (missing.size() == problem.facilities().size()) {
      throw new Refusal(
          name,
          "There is no layout to score. Add a current block, or name a result's JSON or a .sln"
              + " file after the site.");
    }
    if (!missing.isEmpty()) {
      String some = String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())));
      String more =
          missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
      throw new Refusal(
          name, "The current block leaves out " + some + more + ". Place every facility in it.");
    }
    return problem.current().orElseThrow();
  }

  private Layout read(Path file, Problem problem, Console console) {
    try {
      String text = TextFile.read(file).text();
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
          || text.stripLeading().startsWith("{")) {
        return point == null
            ? LayoutJson.read(problem, text)
            : LayoutJson.readPoint(problem, text, point);
      }
      if (point != null) {
        throw new Refusal(file.toString(), NO_RESULT);
      }
      if (problem.phases().isPresent()) {
        throw new Refusal(
            file.toString(),
            "A QAPLIB .sln file holds one layout, and this site has one for each phase. Give a result's JSON.");
      }
      SolutionFile solution = SolutionFile.parse(text, file, problem);
      solution.warning().ifPresent(warning -> console.warning(file.toString(), warning));
      return solution.layout();
    } catch (BadFileException e) {
      throw new Refusal(e);
    } catch (ReportException e) {
      throw new Refusal(file.toString(), String.valueOf(e.getMessage()));
    }
  }
}
