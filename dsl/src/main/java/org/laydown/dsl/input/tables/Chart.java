package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.laydown.dsl.input.text.Cell;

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
record Chart(
    Sheet sheet, NameIndex down, NameIndex across, boolean turned, int header, int side, int shift)
    implements TableForm {

  static Optional<TableForm> find(Sheet sheet, NameIndex rows, NameIndex columns) {
    // A title may hold one name, so a header with a single column is the last resort.
    for (int least = 2; least >= 1; least--) {
      for (int row = 0; row < Math.min(sheet.height(), Sheet.HEAD); row++) {
        boolean straight = sheet.columns(row, columns::knows).length >= least;
        boolean turned =
            !rows.kind().equals(columns.kind()) && sheet.columns(row, rows::knows).length >= least;
        Optional<TableForm> found =
            straight ? at(sheet, rows, columns, false, row) : Optional.empty();
        if (found.isEmpty() && turned) {
          found = at(sheet, columns, rows, true, row);
        }
        if (found.isPresent()) {
          return found;
        }
        // Once values have begun, a later row of them could pass for a header of numbered names.
        if ((straight || turned)
            && sheet.columns(row, SheetCell::numeric).length > 0
            && sheet.columns(row, entry -> !entry.blank()).length > 2) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  /** The table whose header is this row, if it is one. */
  static Optional<TableForm> at(
      Sheet sheet, NameIndex down, NameIndex across, boolean turned, int header) {
    int[] named = sheet.columns(header, across::knows);
    if (named.length == 0 || header + 1 == sheet.height()) {
      return Optional.empty();
    }
    if (sheet.delimited()
        && named.length == sheet.length(header)
        && down.knows(sheet.at(header + 1, 0))
        && sheet.rows(header + 1, named.length, entry -> !entry.blank()).findAny().isPresent()) {
      return new Chart(sheet, down, across, turned, header, 0, 1).ifValues(named[0] + 1);
    }
    int side = -1;
    long most = 0;
    for (int column = 0; column < sheet.width(); column++) {
      SheetCell corner = sheet.at(header, column);
      if (!across.knows(corner) && !down.knows(corner) && !Headings.total(corner)) {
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
    return new Chart(sheet, down, across, turned, header, side, 0).ifValues(named[0]);
  }

  private static boolean numbersOnly(Sheet sheet, int header, int column) {
    return sheet.rows(header + 1, column, e -> !e.blank() && !e.numeric()).findAny().isEmpty();
  }

  /** In from/to/value rows, what stands below a name is more names. */
  private Optional<TableForm> ifValues(int column) {
    long names = sheet.countNear(header + 1, column, e -> !e.numeric() && across.knows(e));
    return names > sheet.countNear(header + 1, column, SheetCell::numeric)
        ? Optional.empty()
        : Optional.of(this);
  }

  @Override
  public TableValues read() throws TableException {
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
    NumberReader values = new NumberReader(sheet);
    for (int row : sheetRows) {
      Arrays.stream(sheetColumns).forEach(column -> values.observe(sheet.at(row, column)));
    }
    boolean same = down.kind().equals(across.kind());
    Direction direction = Direction.of(sheet, down, header, side);
    boolean swap = same ? direction.fromAcross() : turned;
    TableValues table =
        new TableValues(sheet, (swap ? across : down).size(), (swap ? down : across).size());
    Sums rowSums = new Sums(sheet.height());
    Sums columnSums = new Sums(sheet.width() + 1);
    for (var row : rows.entrySet()) {
      for (var column : columns.entrySet()) {
        int at = column.getValue() + shift;
        Cell cell = values.shown(row.getValue(), at, same && row.getKey().equals(column.getKey()));
        table.put(
            swap ? column.getKey() : row.getKey(),
            swap ? row.getKey() : column.getKey(),
            cell,
            row.getValue(),
            at);
        double amount = cell instanceof Cell.Value value ? value.mid() : 0;
        rowSums.add(row.getValue(), amount);
        columnSums.add(at, amount);
      }
    }
    var beside = new ChartMargins(sheet, across, false, columns.keySet(), sheetRows, rowSums);
    for (int column : otherColumns) {
      if (column < side && side < sheetColumns[0]) {
        beside.judgeOutside(column, sheet.at(header, column));
      } else {
        beside.judge(column, header, column - shift);
      }
    }
    var around = new ChartMargins(sheet, down, true, rows.keySet(), sheetColumns, columnSums);
    for (int row = 0; row < header; row++) {
      around.judgeOutside(row, sheet.firstIn(row));
    }
    for (int row : otherRows) {
      around.judge(row, row, side);
    }
    sheet.warnOfShortRow(sheetRows, sheetColumns[sheetColumns.length - 1] + 1);
    if (same) {
      direction.doubt().ifPresent(table::doubtDirection);
    }
    return described(table, sheetRows, sheetColumns, same ? ends(direction) : kinds());
  }

  private static String ends(Direction direction) {
    return (direction.fromAcross()
            ? "columns are \"from\" and rows \"to\""
            : "rows are \"from\" and columns \"to\"")
        + direction.reason();
  }

  private String kinds() {
    return "each row is a " + down.kind() + " and each column a " + across.kind();
  }

  private TableValues described(TableValues table, int[] rows, int[] columns, String direction) {
    int bottom = rows[rows.length - 1];
    int right = columns[columns.length - 1];
    return table.described(
        sheet.range(header, Math.min(side, columns[0]), bottom, Math.max(side, right)),
        direction,
        sheet.range(rows[0], columns[0], bottom, right));
  }

  /** Notes which row or column of the sheet belongs to the name in a cell. */
  private void claim(
      Map<Integer, Integer> claimed, NameIndex axis, int row, int column, boolean isRow)
      throws TableException {
    int index = axis.index(sheet, row, column);
    Integer earlier = claimed.put(index, isRow ? row : column);
    if (earlier != null) {
      String first = isRow ? sheet.address(earlier, column) : sheet.address(row, earlier);
      throw sheet.fault(
          row,
          column,
          (axis.name(index) + " has a second " + (isRow ? "row" : "column") + "; the first is at ")
              + (first + ". Keep only one of them in the table."));
    }
  }
}
