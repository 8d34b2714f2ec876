package org.laydown.dsl.input.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells a sheet's letters from its names, which may be letters too, so that they count as values.
 */
final class Ratings {
  private final Sheet sheet;
  private final NameIndex rows;
  private final NameIndex columns;

  /** A chart's row of names, or -1. */
  private int header = -1;

  private final Set<Integer> nameColumns = new HashSet<>();

  private Ratings(Sheet sheet, NameIndex rows, NameIndex columns) {
    this.sheet = sheet;
    this.rows = rows;
    this.columns = columns;
  }

  /** Marks the cells that hold a letter of a scale, and tells whether there are any. */
  static boolean mark(Sheet sheet, Scale scale, NameIndex rows, NameIndex columns) {
    Ratings ratings = new Ratings(sheet, rows, columns);
    ratings.nameNumberedColumns();
    ratings.findNames();
    Map<String, Boolean> rated = new HashMap<>();
    boolean any = scale.numbered();
    for (int row = ratings.header + 1; row < sheet.height(); row++) {
      for (int column : sheet.columns(row, cell -> !cell.blank() && !cell.numeric())) {
        SheetCell cell = sheet.at(row, column);
        boolean name =
            ratings.nameColumns.isEmpty()
                ? ratings.named(cell)
                : ratings.nameColumns.contains(column);
        if (!name && rated.computeIfAbsent(cell.text(), text -> scale.letter(text).isPresent())) {
          sheet.replace(row, column, new SheetCell(SheetCell.Kind.RATING, cell.text()));
          any = true;
        }
      }
    }
    return any;
  }

  /** A relationship chart often numbers its rows, and heads its columns with those numbers only. */
  private void nameNumberedColumns() {
    for (int row = 0; row < Math.min(sheet.height() - 1, Sheet.HEAD); row++) {
      int[] numbered = sheet.columns(row, SheetCell::whole);
      if (sheet.columns(row, this::named).length > 0) {
        return;
      }
      int[] side = sheet.columns(row + 1, cell -> !cell.numeric() && rows.knows(cell));
      if (numbered.length < 2 || side.length == 0 || side[0] == 0 || side[0] >= numbered[0]) {
        continue;
      }
      Map<Integer, SheetCell> names = new HashMap<>();
      sheet
          .rows(row + 1, side[0] - 1, SheetCell::whole)
          .forEach(
              at ->
                  names.putIfAbsent(sheet.at(at, side[0] - 1).wholeValue(), sheet.at(at, side[0])));
      int at = row;
      if (IntStream.of(numbered)
          .allMatch(column -> names.containsKey(sheet.at(at, column).wholeValue()))) {
        IntStream.of(numbered)
            .forEach(
                column ->
                    sheet.replace(
                        at,
                        column,
                        names.getOrDefault(sheet.at(at, column).wholeValue(), SheetCell.BLANK)));
      }
    }
  }

  private void findNames() {
    if (PairRows.byHeadings(sheet, rows, columns).orElse(null) instanceof PairRows pairs) {
      nameColumns.addAll(List.of(pairs.from(), pairs.to()));
      return;
    }
    for (int row = 0; row < Math.min(sheet.height() - 1, Sheet.HEAD); row++) {
      int[] named = sheet.columns(row, this::named);
      if (named.length < 2) {
        continue;
      }
      int below = row + 1;
      OptionalInt side =
          IntStream.range(0, named[0])
              .filter(column -> sheet.countNear(below, column, this::named) > 0)
              .max();
      if (side.isPresent()) {
        header = row;
        nameColumns.add(side.getAsInt());
      } else if (sheet.countNear(below, named[1], this::named)
          == sheet.countNear(below, named[0], this::named)) {
        nameColumns.addAll(List.of(named[0], named[1]));
      }
      return;
    }
  }

  private boolean named(SheetCell cell) {
    return rows.knows(cell) || columns.knows(cell);
  }
}
