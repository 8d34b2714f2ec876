package org.laydown.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.cli.console.Console;
import org.laydown.cli.console.Exit;
import org.laydown.cli.console.Refusal;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Source;

/**
 * A site whose diagnostics have been shown.
 *
 * @param problem at the estimate that was asked for
 * @param proofs the validator's reasons why no layout is feasible
 * @param faulty whether there is an error other than those
 * @param inputs the files that were read
 */
record CheckedSite(
    String name,
    Optional<Problem> problem,
    Settings settings,
    List<Report.Reason> proofs,
    boolean faulty,
    List<Path> inputs) {

  static CheckedSite read(Path file, @Nullable Estimate estimate, Console console) {
    return of(Sites.read(file), file, estimate, console);
  }

  static CheckedSite of(Site site, Path file, @Nullable Estimate estimate, Console console) {
    Optional<Problem> problem = site.problem();
    // A proof rests on the numbers at the file's own estimate. At another, the search decides.
    boolean otherNumbers =
        estimate != null && problem.flatMap(Problem::estimate).orElse(estimate) != estimate;
    List<Report.Reason> proofs = new ArrayList<>();
    boolean faulty = false;
    for (Diagnostic diagnostic : site.diagnostics()) {
      if (!diagnostic.provesInfeasible()) {
        faulty |= diagnostic.severity() == Diagnostic.Severity.ERROR;
        show(diagnostic, file, console);
      } else if (!otherNumbers) {
        proofs.add(new Report.Reason(diagnostic.message(), diagnostic.source()));
        diagnostic
            .related()
            .forEach(part -> proofs.add(new Report.Reason(part.message(), part.source())));
        show(diagnostic, file, console);
      }
    }
    if (estimate != null && !faulty) {
      problem = Refusal.unless(() -> site.problem(estimate));
    }
    List<Path> inputs = new ArrayList<>(site.tableFiles());
    inputs.add(file);
    return new CheckedSite(file.toString(), problem, site.settings(), proofs, faulty, inputs);
  }

  /** The exit status that the diagnostics alone call for. */
  int status() {
    if (faulty) {
      return Exit.REFUSED;
    }
    return proofs.isEmpty() ? Exit.DONE : Exit.INFEASIBLE;
  }

  private static void show(Diagnostic diagnostic, Path file, Console console) {
    String place = place(file, diagnostic.source());
    if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
      console.error(place, diagnostic.message());
    } else {
      console.warning(place, diagnostic.message());
    }
    for (Diagnostic.Related related : diagnostic.related()) {
      console.tell(place(file, related.source()) + ": note: " + related.message());
    }
  }

  private static String place(Path file, Source source) {
    return source.known() ? file + ":" + source.line() + ":" + source.column() : file.toString();
  }
}
