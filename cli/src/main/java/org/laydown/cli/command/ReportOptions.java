package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.cli.command.Arguments.ResultFormat;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.report.api.Format;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Problem;
import picocli.CommandLine.Option;

/** Where the report of {@code solve} or {@code score} goes. */
final class ReportOptions {
  @Option(
      names = "--format",
      order = 10,
      paramLabel = "text|json",
      description = "The form of standard output (default: text).")
  private ResultFormat format = ResultFormat.TEXT;

  @Option(
      names = "--out",
      order = 11,
      paramLabel = "FILE",
      description =
          "Also write a file, by its extension: html, svg, dxf, xlsx, csv, json, txt or sln. May be repeated.")
  private List<Path> files = new ArrayList<>();

  /** Refuses files that could not be written, or that are among the inputs. */
  void check(Problem problem, List<Path> inputs) throws IOException {
    for (Path file : files) {
      OutputPaths.check(file, inputs);
      Format.of(file).checkFor(problem);
    }
  }

  /** Prints the report and writes each file that can be written. Gives the exit status. */
  int deliver(Report report, boolean feasible, Console console) throws IOException {
    console.endProgress();
    report.write(format == ResultFormat.JSON ? Format.JSON : Format.TEXT, console.out());
    return Math.max(
        feasible ? Exit.DONE : Exit.INFEASIBLE,
        OutputPaths.writeEach(files, report::write, console));
  }

  /** Reports a site that is infeasible and has no layout. Only text and JSON can say that. */
  int deliverProof(CheckedSite site, List<Path> inputs, Console console) throws IOException {
    List<Path> possible = new ArrayList<>();
    for (Path file : files) {
      OutputPaths.check(file, inputs);
      if (Format.of(file) == Format.TEXT || Format.of(file) == Format.JSON) {
        possible.add(file);
      } else {
        console.warning(file.toString(), "There is no layout, so this file was not written.");
      }
    }
    files = possible;
    return deliver(Report.infeasible(site.name(), site.proofs()), false, console);
  }
}
