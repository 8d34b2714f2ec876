package org.laydown.dsl.compile.matrices;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableFile;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.FileReference;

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
                  TableFile.read(
                      file.get(),
                      reference.getSheet() == null ? null : reference.getSheet().getText(),
                      rows,
                      columns));
    } catch (TableException e) {
      issues.add(Code.TABLE_FILE, reference, e.getMessage());
      return Optional.empty();
    }
    List<String> warnings =
        frame.statement().isSymmetric() ? table.warningsIfSymmetric() : table.warnings();
    if (!warnings.isEmpty()) {
      issues.add(Code.TABLE_FILE_NOTE, reference, String.join(" ", warnings));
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
