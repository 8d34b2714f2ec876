package org.laydown.ui.launch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.PlatformUI;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.text.BadFileException;
import org.laydown.dsl.text.TextFile;
import org.laydown.report.explain.Numbers;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.OpenSites;

/** A site as the user sees it: the text in its editor, saved or not, or else the file. */
public record Reading(Path file, String text, Site site) {
  /** Reads and checks a site. Not for the UI thread. */
  public static Reading of(Path file) {
    Optional<String> typed =
        PlatformUI.getWorkbench()
            .getDisplay()
            .syncCall(() -> OpenSites.editor(file).map(editor -> editor.document().get()));
    return typed
        .map(text -> new Reading(file, text, Sites.parse(text, file)))
        .orElseGet(() -> new Reading(file, saved(file), Sites.read(file)));
  }

  /** The text that an editor would show. What is wrong with the file, the site says. */
  private static String saved(Path file) {
    try {
      return TextFile.read(file).text();
    } catch (BadFileException e) {
      return "";
    }
  }

  /** The first error. If the site has a problem all the same, it says why that is infeasible. */
  public Optional<Notice> notice() {
    List<Diagnostic> errors =
        site.diagnostics().stream()
            .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
            .sorted(Comparator.comparing(Diagnostic::provesInfeasible))
            .toList();
    if (errors.isEmpty()) {
      return Optional.empty();
    }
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
