package org.laydown.dsl.tablefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.dsl.text.Cell;

/**
 * A table with names along a header row and down a column.
 *
 * @param down what the sheet's rows are
 * @param across what the sheet's columns are
 * @param turned whether the sheet's rows are the matrix's columns
 * @param header the row of names
 * @param side the column of names
 * @param shift 1 if the header lacks the corner cell, so that each name is one to the left
 */
record Square(Sheet sheet, Axis down, Axis across, boolean turned, int header, int side, int shift)
    implements Form {

  static Optional<Form> find(Sheet sheet, Axis rows, Axis columns) {
    // A title may hold one name, so a header with a single column is the last resort.
    for (int least = 2; least >= 1; least--) {
      for (int row = 0; row < Math.min(sheet.height(), Sheet.HEAD); row++) {
        boolean straight = sheet.columns(row, columns::knows).length >= least;
        boolean turned =
            !rows.kind().equals(columns.kind()) && sheet.columns(row, rows::knows).length >= least;
        Optional<Form> found = straight ? at(sheet, rows, columns, false, row) : Optional.empty();
        if (found.isEmpty() && turned) {
          found = at(sheet, columns, rows, true, row);
        }
        if (found.isPresent()) {
          return found;
        }
        // Once values have begun, a later row of them could pass for a header of numbered names.
        if ((straight || turned)
            && sheet.columns(row, Entry::numeric).length > 0
            && sheet.columns(row, entry -> !entry.blank()).length > 2) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** The table whose header is this row, if it is one. */
  static Optional<Form> at(Sheet sheet, Axis down, Axis across, boolean turned, int header) {
    int[] named = sheet.columns(header, across::knows);
    if (named.length == 0 || header + 1 == sheet.height()) {
      return Optional.empty();
    }
    if (sheet.delimited()
        && named.length == sheet.length(header)
        && down.knows(sheet.at(header + 1, 0))
        && sheet.rows(header + 1, named.length, entry -> !entry.blank()).findAny().isPresent()) {
      return new Square(sheet, down, across, turned, header, 0, 1).ifValues(named[0] + 1);
    }
    int side = -1;
    long most = 0;
    for (int column = 0; column < sheet.width(); column++) {
      Entry corner = sheet.at(header, column);
      if (!across.knows(corner) && !down.knows(corner) && !Words.total(corner)) {
        long names = Math.min(down.size(), sheet.countNear(header + 1, column, down::knows));
        if (names > most) {
          most = names;
          side = column;
        }
      }
    }
    if (side < 0
        || sheet.at(header, side).numeric()
        || (side > named[0] && side < named[named.length - 1])
        || (side > named[0]
            && sheet.at(header, side).blank()
            && numbersOnly(sheet, header, side))) {
      return Optional.empty();
    }
    return new Square(sheet, down, across, turned, header, side, 0).ifValues(named[0]);
  }

  private static boolean numbersOnly(Sheet sheet, int header, int column) {
    return sheet.rows(header + 1, column, e -> !e.blank() && !e.numeric()).findAny().isEmpty();
  }

  /** In from/to/value rows, what stands below a name is more names. */
  private Optional<Form> ifValues(int column) {
    long names = sheet.countNear(header + 1, column, e -> !e.numeric() && across.knows(e));
    return names > sheet.countNear(header + 1, column, Entry::numeric)
        ? Optional.empty()
        : Optional.of(this);
  }

  @Override
  public Table read() throws TableException {
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    List<Integer> otherColumns = new ArrayList<>();
    for (int column = 0; column < sheet.width(); column++) {
      if (across.knows(sheet.at(header, column - shift))) {
        claim(columns, across, header, column - shift, false);
      } else if (column != side) {
        otherColumns.add(column);
      }
    }
    Map<Integer, Integer> rows = new LinkedHashMap<>();
    List<Integer> otherRows = new ArrayList<>();
    for (int row = header + 1; row < sheet.height(); row++) {
      if (down.knows(sheet.at(row, side))) {
        claim(rows, down, row, side, true);
      } else {
        otherRows.add(row);
      }
    }
    int[] sheetRows = rows.values().stream().mapToInt(row -> row).toArray();
    int[] sheetColumns = columns.values().stream().mapToInt(column -> column + shift).toArray();
    Values values = new Values(sheet);
    for (int row : sheetRows) {
      Arrays.stream(sheetColumns).forEach(column -> values.observe(sheet.at(row, column)));
    }
    Table table =
        new Table(sheet, (turned ? across : down).size(), (turned ? down : across).size());
    double[] rowSums = new double[sheet.height()];
    double[] columnSums = new double[sheet.width() + 1];
    for (var row : rows.entrySet()) {
      for (var column : columns.entrySet()) {
        int at = column.getValue() + shift;
        Cell cell = values.read(row.getValue(), at);
        table.put(
            turned ? column.getKey() : row.getKey(),
            turned ? row.getKey() : column.getKey(),
            cell,
            row.getValue(),
            at);
        double amount = cell instanceof Cell.Value value ? value.mid() : 0;
        rowSums[row.getValue()] += amount;
        columnSums[at] += amount;
      }
    }
    for (int column : otherColumns) {
      int[] filled = IntStream.of(sheetRows).filter(r -> sheet.at(r, column).numeric()).toArray();
      boolean sums =
          IntStream.of(sheetRows)
              .allMatch(r -> rowSums[r] == 0 || values.isSum(r, column, rowSums[r]));
      boolean margin = column < side && side < sheetColumns[0];
      if (filled.length > 0 && !margin) {
        stray(across, columns.size(), sums, header, column - shift, filled[0], column);
      }
    }
    for (int row : otherRows) {
      int[] filled = IntStream.of(sheetColumns).filter(c -> sheet.at(row, c).numeric()).toArray();
      boolean sums =
          IntStream.of(sheetColumns)
              .allMatch(c -> columnSums[c] == 0 || values.isSum(row, c, columnSums[c]));
      if (filled.length > 0) {
        stray(down, rows.size(), sums, row, side, row, filled[0]);
      }
    }
    warnOfShortRow(sheetRows, sheetColumns);
    return table;
  }

  /** Notes which row or column of the sheet belongs to the name in a cell. */
  private void claim(Map<Integer, Integer> claimed, Axis axis, int row, int column, boolean isRow)
      throws TableException {
    int index = axis.index(sheet, row, column);
    Integer earlier = claimed.put(index, isRow ? row : column);
    if (earlier != null) {
      String first = isRow ? sheet.address(earlier, column) : sheet.address(row, earlier);
      throw sheet.fault(
          row,
          column,
          (axis.name(index) + " has a second " + (isRow ? "row" : "column") + "; the first is at ")
              + (first + ". Remove one, and keep each table on a sheet of its own."));
    }
  }

  /** Judges a row or column that has numbers, but none of the site's names. */
  private void stray(
      Axis axis, int found, boolean sums, int row, int column, int valueRow, int valueColumn)
      throws TableException {
    Entry name = sheet.at(row, column);
    boolean complete = found == axis.size();
    if (Words.total(name) || (sums && (complete || name.blank()))) {
      return;
    }
    if (name.blank()) {
      throw sheet.fault(
          valueRow,
          valueColumn,
          (sheet.at(valueRow, valueColumn).quoted() + " has no " + axis.kind() + "'s name in ")
              + (sheet.address(row, column) + ". Fill that in, or look for a cell too many")
              + (sheet.point() == Sheet.Point.DECIMAL ? ", such as 2,5 for 2.5." : "."));
    }
    if (!complete) {
      axis.index(sheet, row, column); // throws, with a suggestion
    }
    sheet.warn(
        sheet.place(row, column),
        ("There is no " + axis.kind() + " " + name.quoted() + ", so its numbers were left out.")
            + " Declare it, or remove it from the table.");
  }

  /** A triangle's rows grow by one cell each. Any other short row may have lost a cell. */
  private void warnOfShortRow(int[] rows, int[] columns) {
    int full = columns[columns.length - 1] + 1;
    boolean triangle =
        rows.length > 2
            && IntStream.range(1, rows.length)
                .allMatch(i -> sheet.length(rows[i]) == sheet.length(rows[i - 1]) + 1);
    if (sheet.delimited() && !triangle) {
      IntStream.of(rows)
          .filter(row -> sheet.length(row) < full)
          .limit(1)
          .forEach(
              row ->
                  sheet.warn(
                      sheet.place(row, sheet.length(row)),
                      "The row ends before the header does, so its last cells count as empty."
                          + " Check that none was left out, and write - for an empty one."));
    }
  }
}
