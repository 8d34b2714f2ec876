package org.laydown.dsl.tablefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laydown.dsl.text.Cell;

/**
 * A table of from/to/value rows.
 *
 * @param header the row of headings, or -1 if none was recognised
 * @param from the column that names the matrix's row
 * @param to the column that names the matrix's column
 */
record Pairs(Sheet sheet, Axis rows, Axis columns, int header, int from, int to) implements Form {

  /** Finds headings such as From and To, or Facility and Location, in any order. */
  static Optional<Form> byHeadings(Sheet sheet, Axis rows, Axis columns) {
    boolean mixed = !rows.kind().equals(columns.kind());
    for (int row = 0; row < Math.min(sheet.height(), Sheet.HEAD); row++) {
      if (sheet.columns(row, entry -> rows.knows(entry) || columns.knows(entry)).length > 1) {
        break;
      }
      int[] from =
          sheet.columns(row, e -> Words.from(e) || (mixed && Words.first(e).equals(rows.kind())));
      int[] to =
          sheet.columns(row, e -> Words.to(e) || (mixed && Words.first(e).equals(columns.kind())));
      if (from.length == 1
          && to.length == 1
          && sheet.columns(row, entry -> !entry.blank()).length >= 3
          && sheet.columns(row, Entry::numeric).length == 0) {
        return Optional.of(new Pairs(sheet, rows, columns, row, from[0], to[0]));
      }
    }
    return Optional.empty();
  }

  /** Takes the first two columns that mostly hold names. */
  static Optional<Form> byNames(Sheet sheet, Axis rows, Axis columns) {
    int from = namesIn(sheet, rows, -1);
    int to = namesIn(sheet, columns, from);
    boolean square =
        IntStream.range(0, sheet.height())
            .anyMatch(row -> sheet.columns(row, Entry::numeric).length > 4);
    if (from < 0 || to < 0 || square) {
      return Optional.empty();
    }
    Pairs pairs = new Pairs(sheet, rows, columns, -1, from, to);
    return pairs.valueColumns().isEmpty() ? Optional.empty() : Optional.of(pairs);
  }

  private static int namesIn(Sheet sheet, Axis axis, int taken) {
    int[] full =
        IntStream.range(0, Math.min(sheet.height(), Sheet.HEAD))
            .filter(row -> sheet.columns(row, entry -> !entry.blank()).length >= 3)
            .filter(row -> sheet.columns(row, Entry::numeric).length > 0)
            .toArray();
    for (int column = 0; column < sheet.width(); column++) {
      int at = column;
      long names = IntStream.of(full).filter(row -> axis.knows(sheet.at(row, at))).count();
      if (column != taken && names > 0 && 2 * names >= full.length) {
        return column;
      }
    }
    return -1;
  }

  @Override
  public Table read() throws TableException {
    int value = valueColumn();
    List<Integer> lines = new ArrayList<>();
    List<Integer> nameless = new ArrayList<>();
    Values values = new Values(sheet);
    for (int row = header + 1; row < sheet.height(); row++) {
      Entry source = sheet.at(row, from);
      Entry target = sheet.at(row, to);
      Entry amount = sheet.at(row, value);
      int known = (rows.knows(source) ? 1 : 0) + (columns.knows(target) ? 1 : 0);
      if (known < 2 && (Words.total(source) || Words.total(target))) {
        continue;
      }
      if (known == 0 && amount.numeric() && (source.blank() || target.blank())) {
        nameless.add(row);
      } else if (known == 2 || amount.numeric() || (known == 1 && !amount.blank())) {
        lines.add(row);
        values.observe(amount);
      }
    }
    if (lines.isEmpty()) {
      throw new TableException(sheet.name(), "There are no rows below the header. Fill them in.");
    }
    Table table = new Table(sheet, rows.size(), columns.size());
    double sum = 0;
    for (int line : lines) {
      int row = rows.index(sheet, line, from);
      int column = columns.index(sheet, line, to);
      if (table.has(row, column)) {
        String first = table.place(row, column).substring(sheet.name().length() + 2);
        throw sheet.fault(
            line,
            value,
            (rows.name(row) + " to " + columns.name(column) + " is given a second time; the first")
                + (" is in " + first + ". Keep one row, with the sum if both count."));
      }
      Cell cell = values.read(line, value);
      table.put(row, column, cell, line, value);
      sum += cell instanceof Cell.Value number ? number.mid() : 0;
    }
    for (int line : nameless) {
      if (line > lines.get(0) && !values.isSum(line, value, sum)) {
        rows.index(sheet, line, from); // throws, with a suggestion
      }
    }
    return table;
  }

  /** The other columns that hold numbers beside names. */
  List<Integer> valueColumns() {
    return IntStream.range(0, sheet.width())
        .filter(column -> column != from && column != to && firstNumber(column) >= 0)
        .boxed()
        .toList();
  }

  private int firstNumber(int column) {
    return sheet
        .rows(header + 1, column, Entry::numeric)
        .filter(row -> header >= 0 || rows.knows(sheet.at(row, from)))
        .filter(row -> !sheet.at(row, from).blank())
        .findFirst()
        .orElse(-1);
  }

  private int valueColumn() throws TableException {
    List<Integer> candidates = valueColumns();
    if (candidates.isEmpty()) {
      throw new TableException(
          sheet.name(), "No column beside the two of names holds a number. Add the values.");
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (header >= 0 && candidates.stream().noneMatch(c -> sheet.at(header, c).blank())) {
      var titled = candidates.stream().filter(c -> Words.value(sheet.at(header, c))).toList();
      if (titled.size() == 1) {
        return titled.get(0);
      }
    }
    int second = candidates.get(1);
    throw sheet.fault(
        firstNumber(second),
        second,
        "Rows of from, to and value have a second column of numbers here. Head the columns From,"
            + " To and Value, or look for a cell too many"
            + (sheet.point() == Sheet.Point.DECIMAL ? ", such as 2,5 for 2.5." : "."));
  }
}
