package org.laydown.dsl.compile.matrices;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableFile;
import org.laydown.dsl.input.tables.TableOptions;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.semantics.Context;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.FileSource;
import org.laydown.dsl.syntax.ast.Text;

/** A table in a CSV, TSV or XLSX file. What is wrong in it is reported where the file is named. */
record FileTable(
    MatrixDeclaration frame, FileReference reference, TableValues table, MatrixCells cells)
    implements GivenCells {
  /** The file that a reference names; empty if its text is no path. */
  static Optional<Path> path(FileReference reference, Path site) {
    try {
      // A backslash is a separator everywhere, so that a site from Windows finds its files.
      String written = reference.getPath().getText().replace('\\', '/');
      return Optional.of(site.toAbsolutePath().resolveSibling(written).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Reads the file; empty if it is at fault. */
  static Optional<GivenCells> read(MatrixDeclaration frame, FileReference reference, Path site) {
    Issues issues = frame.context().issues();
    Optional<Path> file = path(reference, site);
    if (file.isEmpty()) {
      issues.add(
          Code.TABLE_FILE,
          reference,
          Excerpt.quoted(reference.getPath().getText())
              + " cannot be the name of a file on this system. Rename the file.");
      return Optional.empty();
    }
    TableValues table;
    try {
      table =
          PhasedTable.read(
              frame,
              reference,
              (rows, columns) ->
                  TableFile.read(file.get(), options(frame, reference), rows, columns));
    } catch (TableException e) {
      offer(
          issues.add(Code.TABLE_FILE, reference, e.getMessage()),
          frame.context(),
          reference,
          e.offers());
      return Optional.empty();
    }
    List<String> warnings =
        frame.statement().isSymmetric() ? table.warningsIfSymmetric() : table.warnings();
    if (!warnings.isEmpty()) {
      offer(
          issues.add(Code.TABLE_FILE_NOTE, reference, String.join(" ", warnings)),
          frame.context(),
          reference,
          table.offers());
    }
    MatrixCells cells = frame.cells();
    for (int row = 0; row < cells.rows(); row++) {
      for (int column = 0; column < cells.columns(); column++) {
        if (table.at(row, column) instanceof Cell.Value value) {
          cells.put(row, column, value);
        }
      }
    }
    return Optional.of(new FileTable(frame, reference, table, cells));
  }

  private static TableOptions options(MatrixDeclaration frame, FileReference reference) {
    return new TableOptions(
        text(reference.getSheet()),
        text(reference.getRange()),
        text(reference.getColumn()),
        reference.isSummed(),
        frame.scale().orElse(null),
        frame.unit().orElse(null));
  }

  private static @Nullable String text(@Nullable Text written) {
    return written == null ? null : written.getText();
  }

  /** A quick fix for each other way to read a file. */
  private static void offer(
      Issues.Draft draft, Context context, FileReference reference, List<TableOptions> offers) {
    String path = context.parsed().span(reference.getPath()).of(context.parsed().text());
    offers.forEach(
        offer ->
            draft.fix(
                new Fix.Replace(
                    List.of(context.parsed().span(reference)), path + offer.clauses())));
  }

  /** Whoever writes "summed" after several files may expect the files to add up too. */
  static void checkSeveral(MatrixDeclaration frame, FileSource source) {
    if (source.getFiles().size() > 1
        && source.getFiles().stream().anyMatch(FileReference::isSummed)) {
      frame
          .context()
          .issues()
          .add(
              Code.TABLE_FILE_NOTE,
              frame.statement().getName(),
              "Several files are several people's ratings, and give their mean. \"summed\" adds up within one file. To add files up, give each a matrix and write (january + february) in the term.");
    }
  }

  @Override
  public boolean rated(int row, int column) {
    return table.rated(row, column);
  }

  ReadTable summary() {
    return new ReadTable(frame.name(), frame.context().parsed().span(reference), table.summary());
  }

  @Override
  public Span span(int row, int column) {
    return frame.context().parsed().span(reference);
  }

  @Override
  public String place(int row, int column) {
    return table.place(row, column) + ": ";
  }

  @Override
  public void reportMissing(int row, int column, int count) {
    String message = place(row, column) + missing(frame, row, column, count);
    frame.context().issues().add(Code.MISSING_CELL, reference, message);
  }
}
