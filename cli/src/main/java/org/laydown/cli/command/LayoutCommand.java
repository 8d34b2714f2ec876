package org.laydown.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Problem;
import picocli.CommandLine.Mixin;

/** A command that reports on one layout of a site: {@code solve} or {@code score}. */
abstract class LayoutCommand extends SiteCommand {
  @Mixin private ReportOptions output = new ReportOptions();

  /** The report on a layout, and whether that layout meets every constraint. */
  record Reported(Report report, boolean feasible) {}

  /** Finds or reads the layout. The site has no faults, and every output can be written. */
  abstract Reported report(CheckedSite site, Problem problem, Console console);

  /** The files that are read besides the site and its tables. */
  List<Path> otherInputs() {
    return List.of();
  }

  @Override
  int run(Console console) throws IOException {
    CheckedSite site = site(console);
    if (site.faulty()) {
      return Exit.REFUSED;
    }
    List<Path> inputs = new ArrayList<>(site.inputs());
    inputs.addAll(otherInputs());
    if (site.problem().isEmpty()) {
      return output.deliverProof(site, inputs, console);
    }
    Problem problem = site.problem().get();
    output.check(problem, inputs);
    Reported reported = report(site, problem, console);
    Report report = reported.report();
    return output.deliver(
        site.proofs().isEmpty() ? report : report.provedInfeasible(site.proofs()),
        reported.feasible(),
        console);
  }
}
