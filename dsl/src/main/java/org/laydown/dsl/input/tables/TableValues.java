package org.laydown.dsl.input.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.Cell;

/** A file's values in the site's order. What the file leaves out is empty. */
public final class TableValues {
  private final Sheet sheet;
  private final Cell[][] cells;

  /** For each cell, the sheet's row times its width plus its column, plus 1; 0 if left out. */
  private final int[][] origins;

  private final int columns;
  private @Nullable TableValues whole;
  private String range = "";
  private String direction = "";
  private String values = "";
  private Optional<String> directionDoubt = Optional.empty();

  TableValues(Sheet sheet, int rows, int columns) {
    this.sheet = sheet;
    this.columns = columns;
    cells = new Cell[rows][0];
    origins = new int[rows][0];
  }

  /** A {@link Cell.Value} or the empty cell; never an invalid one. */
  public Cell at(int row, int column) {
    return has(row, column) ? cells[row][column] : Cell.EMPTY;
  }

  /** The file and, if it has one for this pair, the cell: {@code hauls.csv, cell C4}. */
  public String place(int row, int column) {
    if (!has(row, column)) {
      return sheet.name();
    }
    int origin = origins[row][column] - 1;
    return sheet.place(origin / sheet.width(), origin % sheet.width());
  }

  /** What was guessed or left out, each with its place. */
  public List<String> warnings() {
    return Stream.concat(sheet.warnings().stream(), directionDoubt.stream()).toList();
  }

  /** The same for a matrix that is symmetric, so that its direction does not matter. */
  public List<String> warningsIfSymmetric() {
    return sheet.warnings();
  }

  /** What was settled without doubt, for a user who has no site to show the summary. */
  public List<String> notes() {
    return sheet.notes();
  }

  /** Some of the rows and columns, in this order. Warnings and summary stay those of the file. */
  public TableValues select(int[] someRows, int[] someColumns) {
    TableValues part = new TableValues(sheet, someRows.length, someColumns.length);
    for (int row = 0; row < someRows.length; row++) {
      int from = someRows[row];
      if (origins[from].length > 0) {
        part.cells[row] =
            Arrays.stream(someColumns).mapToObj(column -> cells[from][column]).toArray(Cell[]::new);
        part.origins[row] =
            Arrays.stream(someColumns).map(column -> origins[from][column]).toArray();
      }
    }
    part.directionDoubt = directionDoubt;
    part.whole = this;
    return part;
  }

  public TableSummary summary() {
    if (whole != null) {
      return whole.summary();
    }
    var numbers =
        Stream.of(cells)
            .flatMap(Stream::of)
            .filter(Cell.Value.class::isInstance)
            .mapToDouble(cell -> ((Cell.Value) cell).mid())
            .summaryStatistics();
    return new TableSummary(
        sheet.name(),
        range,
        direction,
        values,
        sheet.leftOut(),
        numbers.getCount(),
        numbers.getSum());
  }

  TableValues described(String range, String direction, String values) {
    this.range = range;
    this.direction = direction;
    this.values = values;
    return this;
  }

  /** Warns that "from" and "to" may be the other way round, if that would change anything. */
  void doubtDirection(String warning) {
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < row; column++) {
        if (!at(row, column).equals(at(column, row))) {
          directionDoubt = Optional.of(warning);
          return;
        }
      }
    }
  }

  boolean has(int row, int column) {
    return origins[row].length > 0 && origins[row][column] > 0;
  }

  void put(int row, int column, Cell cell, int sheetRow, int sheetColumn) {
    if (origins[row].length == 0) {
      cells[row] = new Cell[columns];
      origins[row] = new int[columns];
    }
    cells[row][column] = cell;
    origins[row][column] = sheetRow * sheet.width() + sheetColumn + 1;
  }
}
