package org.laydown.dsl.input.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A block of numbers without names, or with names along only one edge.
 *
 * @param top its first row
 * @param left its first column
 * @param names what stands above it or before it; empty if nothing does
 */
record BareBlock(Sheet sheet, int top, int left, int height, int width, List<SheetCell> names) {
  /** The block, if it holds all the rows of numbers that the sheet has. */
  static Optional<BareBlock> find(Sheet sheet) {
    int[] rows = IntStream.range(0, sheet.height()).filter(r -> holdsValues(sheet, r)).toArray();
    if (rows.length < 2 || rows[rows.length - 1] - rows[0] >= rows.length) {
      return Optional.empty();
    }
    int left = sheet.width();
    int right = 0;
    for (int row : rows) {
      int[] filled = sheet.columns(row, entry -> !entry.blank());
      left = Math.min(left, filled[0]);
      right = Math.max(right, filled[filled.length - 1]);
    }
    BareBlock block = new BareBlock(sheet, rows[0], left, rows.length, right - left + 1, List.of());
    return block.withoutPreamble().withNames();
  }

  private static boolean holdsValues(Sheet sheet, int row) {
    int values = sheet.columns(row, entry -> entry.plainNumber() || entry.dash()).length;
    return 2 * values > sheet.columns(row, entry -> !entry.blank()).length
        || (values > 0
            && sheet.columns(row, e -> !e.numeric() && e.text().length() > 1).length == 0);
  }

  /** A square may follow a line with its size, or with the numbers of its columns. */
  private BareBlock withoutPreamble() {
    List<SheetCell> first = row(top).stream().filter(entry -> !entry.blank()).toList();
    boolean size = first.size() == 1 && first.get(0).text().equals(Integer.toString(width));
    BareBlock rest = new BareBlock(sheet, top + 1, left, height - 1, width, names);
    return rest.hollow() && (size || (first.size() == width && SheetCell.countUp(first)))
        ? rest
        : this;
  }

  private Optional<BareBlock> withNames() {
    boolean above =
        top > 0
            && !holdsValues(sheet, top - 1)
            && row(top - 1).stream().filter(e -> !e.blank()).count() > 1;
    List<SheetCell> side = firstColumn();
    if (side.stream().noneMatch(entry -> entry.blank() || entry.numeric() || entry.dash())) {
      boolean headed =
          IntStream.range(0, top).anyMatch(r -> sheet.columns(r, side::contains).length > 1);
      return above || headed
          ? Optional.empty()
          : Optional.of(new BareBlock(sheet, top, left + 1, height, width - 1, side));
    }
    if (above && row(top - 1).stream().noneMatch(SheetCell::blank)) {
      return Optional.of(new BareBlock(sheet, top, left, height, width, row(top - 1)));
    }
    return above && width > 3 && row(top - 1).stream().filter(SheetCell::blank).count() == 1
        ? Optional.empty()
        : Optional.of(this);
  }

  /** Whether it is square, with nothing but zeros and marks on its diagonal. */
  boolean hollow() {
    return height == width
        && IntStream.range(0, width)
            .mapToObj(i -> sheet.at(top + i, left + i))
            .allMatch(entry -> !entry.numeric() || NumberReader.isSum(entry, 0, 0));
  }

  /** Whether it can be nothing else: neither from/to/value rows nor a chart with numbered names. */
  boolean plain() {
    if (!hollow() || width < 2) {
      return false;
    }
    if (!names.isEmpty() || sheet.at(top, left).numeric()) {
      return true;
    }
    List<SheetCell> first = row(top).subList(1, width);
    boolean rising =
        first.stream().allMatch(SheetCell::whole)
            && IntStream.range(1, first.size())
                .allMatch(i -> first.get(i - 1).wholeValue() < first.get(i).wholeValue());
    return markedAlike() && !(rising && first.equals(firstColumn().subList(1, height)));
  }

  /** Whether the first cell is like the rest of the diagonal, and so may be no corner. */
  boolean markedAlike() {
    return hollow()
        && IntStream.range(0, width)
            .allMatch(i -> sheet.at(top + i, left + i).equals(sheet.at(top, left)));
  }

  /** Whether its size is sure. A triangle without its diagonal has lost a row and a column. */
  boolean whole() {
    return hollow()
        || IntStream.range(top, top + height)
            .allMatch(r -> row(r).stream().noneMatch(SheetCell::blank));
  }

  /** Its names, or else 1 to n. */
  List<String> ownNames() {
    return names.isEmpty()
        ? IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList()
        : names.stream().map(SheetCell::text).toList();
  }

  /** The block as a table of these rows and columns, if it has their size and no other names. */
  Optional<TableForm> as(NameIndex rows, NameIndex columns) {
    boolean same = rows.kind().equals(columns.kind());
    boolean fits =
        names.isEmpty()
            ? height == rows.size() && width == columns.size()
            : same && height == width && names.stream().allMatch(rows::knows);
    return fits ? Optional.of(() -> read(rows, columns, same)) : Optional.empty();
  }

  private TableValues read(NameIndex rows, NameIndex columns, boolean same) throws TableException {
    int[] order = IntStream.range(0, Math.max(height, width)).toArray();
    boolean above = top > 0 && names.equals(row(top - 1));
    for (int i = 0; i < names.size(); i++) {
      int row = above ? top - 1 : top + i;
      int column = above ? left + i : left - 1;
      int index = rows.index(sheet, row, column);
      if (IntStream.of(order).limit(i).anyMatch(earlier -> earlier == index)) {
        throw sheet.fault(row, column, rows.name(index) + " is named twice. Remove one.");
      }
      order[i] = index;
    }
    NumberReader values = new NumberReader(sheet);
    IntStream.range(top, top + height).forEach(row -> row(row).forEach(values::observe));
    TableValues table = new TableValues(sheet, rows.size(), columns.size());
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        table.put(
            order[i], order[j], values.shown(top + i, left + j, same && i == j), top + i, left + j);
      }
    }
    for (int row = 0; row < sheet.height(); row++) {
      if (row < (above ? top - 1 : top) || row >= top + height) {
        sheet.leaveOutRow(row, row > top);
      }
    }
    sheet.warnOfShortRow(IntStream.range(top, top + height).toArray(), left + width);
    tellOrder(rows, columns, same);
    String range = sheet.range(top, left, top + height - 1, left + width - 1);
    return table.described(
        range,
        (same ? "rows are \"from\" and columns \"to\"" : "rows are facilities, columns locations")
            + (names.isEmpty() ? ", in the order of their declaration" : ", in the same order"),
        range);
  }

  private void tellOrder(NameIndex rows, NameIndex columns, boolean same) {
    String from = same ? ", with rows as \"from\"." : ".";
    if (!names.isEmpty()) {
      sheet.warn(
          sheet.name(),
          "The table has names along one edge only, so the other was taken in the same order"
              + (from + " Name both rows and columns to be sure."));
    } else if (rows.declared()) {
      sheet.warn(
          sheet.name(),
          "The table has no names, so its rows and columns were taken in the order that the site"
              + (" declares (" + rows.examples() + (same ? "" : " by " + columns.examples()) + ")")
              + (from + " Name them to be sure."));
    } else if (!hollow()) {
      sheet.warn(
          sheet.name(),
          "The table has no names and its diagonal is not 0. All of it was read as values"
              + (from + " If it has a header or totals, name its rows and columns."));
    } else {
      sheet.note("The table has no names, so it was numbered 1 to " + width + from);
    }
  }

  private List<SheetCell> row(int row) {
    return IntStream.range(left, left + width).mapToObj(column -> sheet.at(row, column)).toList();
  }

  private List<SheetCell> firstColumn() {
    return IntStream.range(top, top + height).mapToObj(row -> sheet.at(row, left)).toList();
  }
}
