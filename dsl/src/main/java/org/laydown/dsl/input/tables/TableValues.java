package org.laydown.dsl.input.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.wording.Words;

/** A file's values in the site's order. What the file leaves out is empty. */
public final class TableValues {
  private final Sheet sheet;
  private final Cell[][] cells;

  /** For each cell, the sheet's row times its width plus its column, plus 1; 0 if left out. */
  private final int[][] origins;

  private final int columns;
  private @Nullable TableValues whole;
  private List<TableOptions> offers = List.of();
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

  /** Whether a cell was given as a letter of the scale. */
  public boolean rated(int row, int column) {
    int origin = has(row, column) ? origins[row][column] - 1 : -1;
    Scale scale = sheet.options().scale();
    return origin >= 0
        && scale != null
        && scale
            .letter(sheet.shown(origin / sheet.width(), origin % sheet.width()).text())
            .isPresent();
  }

  /** Other ways to read the file, which would settle a warning. */
  public List<TableOptions> offers() {
    return offers;
  }

  void offer(List<TableOptions> others) {
    offers = others;
  }

  Sheet sheet() {
    return sheet;
  }

  /** What was guessed or left out, each with its place. */
  public List<String> warnings() {
    return Stream.concat(sheet.warnings().stream(), directionDoubt.stream()).toList();
  }

  /** The same for a matrix that is symmetric, so that its direction does not matter. */
  public List<String> warningsIfSymmetric() {
    return sheet.warnings();
  }

  /**
   * A warning if a title or heading names another unit than the one that the values are taken in.
   */
  public Optional<String> unitDoubt() {
    if (whole != null) {
      return whole.unitDoubt();
    }
    OptionalInt first = Stream.of(origins).flatMapToInt(IntStream::of).filter(at -> at > 0).min();
    return first.isEmpty()
        ? Optional.empty()
        : HeadingUnit.doubt(sheet, (first.getAsInt() - 1) / sheet.width());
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
    part.offers = offers;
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
    Scale scale = sheet.options().scale();
    this.values = values + (scale == null ? "" : ", by the scale " + Words.name(scale.name()));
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

  /** Adds to a cell, which keeps the place of its first part. */
  void add(int row, int column, Cell.Value amount, int sheetRow, int sheetColumn)
      throws TableException {
    if (at(row, column) instanceof Cell.Value sofar) {
      Cell.Value sum = sofar.plus(amount);
      if (Math.max(-sum.low(), sum.high()) > Cell.LARGEST) {
        throw sheet.fault(
            sheetRow,
            sheetColumn,
            "With this amount, a pair's sum is past the limit of 1e15. Use a larger unit.");
      }
      cells[row][column] = sum;
    } else {
      put(row, column, amount, sheetRow, sheetColumn);
    }
  }
}
