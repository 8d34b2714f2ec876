package org.laydown.ui.launch;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.report.notation.Numbers;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;
import org.laydown.ui.storage.SiteInputs;

/** A site as the user sees it: the text in its editor, saved or not, or else the file. */
public record CheckedSite(SiteInputs inputs, Site site) {
  /** Reads and checks a site. Not for the UI thread. */
  public static CheckedSite of(Path file) {
    Optional<String> typed =
        PlatformUI.getWorkbench().getDisplay().syncCall(() -> OpenSites.text(file));
    String text = typed.orElseGet(() -> OpenSites.savedText(file));
    Supplier<Site> read = () -> typed.isPresent() ? Sites.parse(text, file) : Sites.read(file);
    Instant start = Instant.now();
    Site site = read.get();
    SiteInputs inputs = SiteInputs.of(file, text, site.tableFiles());
    // The figures must never come from older tables than those that the inputs record.
    return new CheckedSite(inputs, inputs.tableSavedSince(start) ? read.get() : site);
  }

  /**
   * A notice of the first error. If the site can be solved despite it, the error is a proof of
   * infeasibility.
   */
  public Optional<Notice> notice() {
    List<Diagnostic> errors =
        site.diagnostics().stream()
            .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
            .sorted(Comparator.comparing(Diagnostic::provesInfeasible))
            .toList();
    if (errors.isEmpty()) {
      return Optional.empty();
    }
    Path file = inputs.file();
    Diagnostic first = errors.get(0);
    boolean solvable = site.problem().isPresent();
    String start =
        solvable
            ? "No layout meets every constraint, so this is the least broken one. "
            : file.getFileName()
                + " has "
                + Numbers.count(errors.size(), "error", "errors")
                + " and was not run. ";
    Notice.Kind kind = solvable ? Notice.Kind.WARNING : Notice.Kind.ERROR;
    return Optional.of(new Notice(kind, start + first.message(), file, first.source()));
  }
}
