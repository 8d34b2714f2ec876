package org.laydown.dsl.semantics.tables;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.tables.Scale;
import org.laydown.dsl.input.tables.TableOptions;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.Text;

/** What {@code "site.xlsx" sheet "Q3" range "B4:K14"} means, in whichever statement it stands. */
public final class TableReferences {
  private TableReferences() {}

  /** The file that a reference names; empty if its text is no path. */
  public static Optional<Path> path(FileReference reference, Path site) {
    try {
      // A backslash is a separator everywhere, so that a site from Windows finds its files.
      String written = reference.getPath().getText().replace('\\', '/');
      return Optional.of(site.toAbsolutePath().resolveSibling(written).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The same, where a text that is no path is reported. */
  public static Optional<Path> found(FileReference reference, Path site, Issues issues) {
    Optional<Path> file = path(reference, site);
    if (file.isEmpty()) {
      issues.add(
          Code.TABLE_FILE,
          reference,
          Excerpt.quoted(reference.getPath().getText())
              + " cannot be the name of a file on this system. Rename the file.");
    }
    return file;
  }

  /** What the clauses after the file's name say. */
  public static TableOptions options(FileReference reference) {
    return options(reference, null, null);
  }

  /** The same for a matrix, which may have a scale and a unit. */
  public static TableOptions options(
      FileReference reference, @Nullable Scale scale, @Nullable MeasureUnit unit) {
    return new TableOptions(
        text(reference.getSheet()),
        text(reference.getRange()),
        text(reference.getColumn()),
        reference.isSummed(),
        scale,
        unit);
  }

  private static @Nullable String text(@Nullable Text written) {
    return written == null ? null : written.getText();
  }

  /** Adds a quick fix for each other way to read a file. */
  public static void offer(
      Issues.Draft draft, ParsedSite parsed, FileReference reference, List<TableOptions> offers) {
    String path = parsed.span(reference.getPath()).of(parsed.text());
    offers.forEach(
        offer ->
            draft.fix(new Fix.Replace(List.of(parsed.span(reference)), path + offer.clauses())));
  }
}
