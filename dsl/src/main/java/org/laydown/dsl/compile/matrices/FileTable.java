package org.laydown.dsl.compile.matrices;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.input.tables.TableException;
import org.laydown.dsl.input.tables.TableFile;
import org.laydown.dsl.input.tables.TableValues;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.MeasureUnit;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.semantics.tables.TableReferences;
import org.laydown.dsl.syntax.Span;
import org.laydown.dsl.syntax.ast.FileReference;
import org.laydown.dsl.syntax.ast.FileSource;

/** A table in a CSV, TSV or XLSX file. What is wrong in it is reported where the file is named. */
record FileTable(
    MatrixDeclaration frame, FileReference reference, TableValues table, MatrixCells cells)
    implements GivenCells {
  /** Reads the file; empty if it is at fault. */
  static Optional<GivenCells> read(MatrixDeclaration frame, FileReference reference, Path site) {
    Issues issues = frame.context().issues();
    Optional<Path> file = TableReferences.found(reference, site, issues);
    if (file.isEmpty()) {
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
                      TableReferences.options(
                          reference, frame.scale().orElse(null), frame.unit().orElse(null)),
                      rows,
                      columns));
    } catch (TableException e) {
      TableReferences.offer(
          issues.add(Code.TABLE_FILE, reference, e.getMessage()),
          frame.context().parsed(),
          reference,
          e.offers());
      return Optional.empty();
    }
    List<String> warnings =
        new ArrayList<>(
            frame.statement().isSymmetric() ? table.warningsIfSymmetric() : table.warnings());
    if (frame.context().drawings().unitNamed() || MeasureUnit.inName(frame.name()).isPresent()) {
      table.unitDoubt().ifPresent(warnings::add);
    }
    if (!warnings.isEmpty()) {
      TableReferences.offer(
          issues.add(Code.TABLE_FILE_NOTE, reference, String.join(" ", warnings)),
          frame.context().parsed(),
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
    return new ReadTable(
        frame.name(),
        frame.context().parsed().span(reference),
        table.summary().source(),
        table.summary().lines());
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
