package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.wording.Words;

/**
 * A table of from/to/value rows.
 *
 * @param header the row of headings, or -1 if none was recognised
 * @param from the column that names the matrix's row
 * @param to the column that names the matrix's column
 */
record PairRows(Sheet sheet, NameIndex rows, NameIndex columns, int header, int from, int to)
    implements ListRows {

  /** Finds headings such as From and To, or Facility and Location, in any order. */
  static Optional<TableForm> byHeadings(Sheet sheet, NameIndex rows, NameIndex columns) {
    boolean mixed = !rows.kind().equals(columns.kind());
    for (int row = 0; row < Math.min(sheet.height(), Sheet.HEAD); row++) {
      if (sheet.columns(row, entry -> rows.knows(entry) || columns.knows(entry)).length > 1) {
        break;
      }
      int[] from =
          sheet.columns(
              row, e -> Headings.from(e) || (mixed && Headings.first(e).equals(rows.kind())));
      int[] to =
          sheet.columns(
              row, e -> Headings.to(e) || (mixed && Headings.first(e).equals(columns.kind())));
      from = withNames(sheet, row, from, rows);
      to = withNames(sheet, row, to, columns);
      boolean plain =
          sheet.columns(row, entry -> !entry.blank()).length >= 3
              && sheet.columns(row, SheetCell::numeric).length == 0;
      if (from.length == 1 && to.length == 1 && (plain || sheet.options().rows())) {
        return Optional.of(new PairRows(sheet, rows, columns, row, from[0], to[0]));
      }
    }
    return Optional.empty();
  }

  /** A ticket may have a start and an end time beside its two names. */
  private static int[] withNames(Sheet sheet, int header, int[] headed, NameIndex axis) {
    int[] named =
        IntStream.of(headed)
            .filter(column -> sheet.countNear(header + 1, column, axis::knows) > 0)
            .toArray();
    return named.length > 0 || sheet.options().rows() ? named : headed;
  }

  /** Takes the first two columns that mostly hold names. */
  static Optional<TableForm> byNames(Sheet sheet, NameIndex rows, NameIndex columns) {
    boolean square =
        !sheet.options().rows()
            && IntStream.range(0, sheet.height())
                .anyMatch(row -> sheet.columns(row, SheetCell::numeric).length > 4);
    if (square) {
      return Optional.empty();
    }
    Optional<PairRows> found = fromColumn(sheet, rows, columns, 0);
    // Row numbers can pass for numbered names.
    return found
        .filter(pairs -> pairs.header >= 0 && pairs.from == 0)
        .filter(pairs -> pairs.heading(0).blank() || Headings.index(pairs.heading(0)))
        .flatMap(pairs -> fromColumn(sheet, rows, columns, 1))
        .or(() -> found)
        .filter(pairs -> !pairs.listsThings())
        .map(PairRows::turnedByHeadings);
  }

  /** In a list of facilities, each name stands beside its own label. */
  private boolean listsThings() {
    return header >= 0
        && sameKind()
        && IntStream.of(namedRows())
            .filter(row -> known(row) == 2)
            .allMatch(row -> rows.same(sheet.shown(row, from), sheet.shown(row, to)));
  }

  private static Optional<PairRows> fromColumn(
      Sheet sheet, NameIndex rows, NameIndex columns, int start) {
    int from = namesIn(sheet, rows, start, -1);
    int to = namesIn(sheet, columns, start, from);
    if (from < 0 || to < 0) {
      return Optional.empty();
    }
    int[] named = new PairRows(sheet, rows, columns, -1, from, to).namedRows();
    if (named.length == 0
        || (!sheet.options().summed()
            && IntStream.of(named)
                .flatMap(row -> IntStream.of(sheet.columns(row, SheetCell::numeric)))
                .noneMatch(column -> column >= start && column != from && column != to))) {
      return Optional.empty();
    }
    int above = named[0] - 1;
    boolean headed =
        above >= 0
            && !sheet.at(above, from).blank()
            && !sheet.at(above, to).blank()
            && !columns.knows(sheet.at(above, to))
            && (sheet.columns(above, e -> !e.blank() && Character.isDigit(e.text().charAt(0)))
                        .length
                    == 0
                || hasChosenHeading(sheet, above));
    return Optional.of(new PairRows(sheet, rows, columns, headed ? above : -1, from, to));
  }

  private static boolean hasChosenHeading(Sheet sheet, int row) {
    String chosen = sheet.options().column();
    return chosen != null && sheet.columns(row, cell -> Headings.is(cell, chosen)).length > 0;
  }

  /** Headings such as "Deliver to" and "Sender" put the columns the other way round. */
  private TableForm turnedByHeadings() {
    return sameKind() && leaning(from) < leaning(to)
        ? new PairRows(sheet, rows, columns, header, to, from)
        : this;
  }

  /** 1 if a column's heading speaks of "from", -1 if of "to", and 0 if of neither or both. */
  private int leaning(int column) {
    List<String> telling = Headings.directionWords(heading(column));
    return (telling.stream().anyMatch(Headings::meansFrom) ? 1 : 0)
        - (telling.stream().anyMatch(Headings::meansTo) ? 1 : 0);
  }

  private static int namesIn(Sheet sheet, NameIndex axis, int start, int taken) {
    boolean counted = sheet.options().summed();
    int[] full =
        IntStream.range(0, Math.min(sheet.height(), Sheet.HEAD))
            .filter(row -> sheet.columns(row, entry -> !entry.blank()).length >= (counted ? 2 : 3))
            .filter(row -> counted || sheet.columns(row, SheetCell::numeric).length > 0)
            .toArray();
    for (int column = start; column < sheet.width(); column++) {
      int at = column;
      long names = IntStream.of(full).filter(row -> axis.knows(sheet.shown(row, at))).count();
      if (column != taken && names > 0 && 2 * names >= full.length) {
        return column;
      }
    }
    return -1;
  }

  @Override
  public TableValues read() throws TableException {
    NameIndex inner = from < to ? columns : rows;
    GroupedRows.fillIn(
        sheet,
        header + 1,
        from,
        to,
        row -> {
          SheetCell name = sheet.shown(row, Math.max(from, to));
          return inner.knows(name) || inner.resemblesOneBesides(name, Set.of());
        });
    if (namedRows().length == 0) {
      throw new TableException(sheet.name(), "There are no rows below the header. Fill them in.");
    }
    int value = ValueColumn.of(this);
    List<Integer> lines = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    NumberReader values = new NumberReader(sheet);
    for (int row = 0; row < sheet.height(); row++) {
      if (row < header) {
        sheet.leaveOutRow(row, sheet.at(row, value).plainNumber() && known(row) > 0);
      } else if (row > header && known(row) == 2) {
        lines.add(row);
        values.observe(sheet.at(row, value));
      } else if (row > header) {
        others.add(row);
      }
    }
    TableValues table = new TableValues(sheet, rows.size(), columns.size());
    Map<String, Double> subtotals = new HashMap<>();
    double sum = 0;
    for (int line : lines) {
      Cell cell =
          sheet.options().summed()
              ? add(table, values, line, value)
              : put(table, values, line, value);
      double amount = cell instanceof Cell.Value v ? v.mid() : 0;
      sum += amount;
      if (!others.isEmpty()) {
        subtotals.merge("from " + sheet.shown(line, from).text(), amount, Double::sum);
        subtotals.merge("to " + sheet.shown(line, to).text(), amount, Double::sum);
      }
    }
    for (int row : others) {
      if (value < 0) {
        judgeUncounted(row);
        continue;
      }
      SheetCell amount = sheet.at(row, value);
      boolean total = NumberReader.isSum(amount, sum, Sums.EXACT);
      if (headsGroup(row, amount, subtotals)) {
        sheet.leaveOutNumbers("the total in row " + sheet.number(row));
      } else if (!leftOutAsTotal(row, amount, total, subtotals.values(), lines.size())) {
        judge(row, amount, lines.isEmpty() || row > lines.get(0));
      }
    }
    if (lines.isEmpty()) {
      throw new TableException(sheet.name(), "No row has two of the site's names. Fill them in.");
    }
    if (sheet.options().summed() && value >= 0) {
      warnOfEmptyAmounts(lines, value);
    }
    warnOfMoreNames(lines);
    return described(table, lines, value);
  }

  /** Without a column of values, each row counts once. */
  private Cell add(TableValues table, NumberReader values, int line, int value)
      throws TableException {
    int row = rows.index(sheet, line, from);
    int column = columns.index(sheet, line, to);
    Cell cell =
        value < 0 ? Cell.Value.of(1) : values.shown(line, value, sameKind() && row == column);
    if (cell instanceof Cell.Value amount) {
      table.add(row, column, amount, line, value < 0 ? from : value);
    }
    return cell;
  }

  /** Where rows are counted, any row with two words in the columns of names is meant as a pair. */
  private void judgeUncounted(int row) throws TableException {
    boolean twoWords = !sheet.shown(row, from).blank() && !sheet.at(row, to).blank();
    boolean aside =
        sheet.shown(row, from).equals(heading(from))
            || sheet.columns(row, Headings::total).length > 0;
    if (!aside && (known(row) == 1 || (twoWords && header >= 0))) {
      throw rows.knows(sheet.shown(row, from))
          ? columns.unknown(sheet, row, to)
          : rows.unknown(sheet, row, from);
    }
    sheet.leaveOutRow(row, false);
  }

  /** A third column of names may be a further step of a route. */
  private void warnOfMoreNames(List<Integer> lines) {
    int next = Math.max(from, to) + 1;
    long known = sheet.countNear(lines.get(0), next, cell -> !cell.numeric() && rows.knows(cell));
    boolean stated =
        Headings.from(heading(from))
            && Headings.to(heading(to))
            && next - 1 == Math.min(from, to) + 1;
    if (sameKind()
        && rows.declared()
        && !stated
        && 2 * known > sheet.countNear(lines.get(0), next, cell -> !cell.blank())) {
      sheet.warn(
          sheet.place(lines.get(0), next),
          (Words.capital(called(next))
                  + " holds names too, and was left out. If the rows are routes, head")
              + " their columns Step 1, Step 2 and so on; if not, head two of them From and To.");
    }
  }

  private Cell put(TableValues table, NumberReader values, int line, int value)
      throws TableException {
    int row = rows.index(sheet, line, from);
    int column = columns.index(sheet, line, to);
    if (table.has(row, column)) {
      String first = table.place(row, column).substring(sheet.name().length() + 2);
      throw sheet
          .fault(
              line,
              value,
              (rows.name(row)
                      + " to "
                      + columns.name(column)
                      + " is given a second time; the first")
                  + (" is in "
                      + first
                      + ". Keep one row, or write \"summed\" after the file's name to add them up."))
          .offering(List.of(sheet.options().withSummed()));
    }
    Cell cell = values.shown(line, value, sameKind() && row == column);
    table.put(row, column, cell, line, value);
    return cell;
  }

  /** A pivot table in outline form puts a name and the sum of its rows above them. */
  private boolean headsGroup(int row, SheetCell amount, Map<String, Double> subtotals) {
    SheetCell name = sheet.shown(row, Math.min(from, to));
    Double sum = subtotals.get((from < to ? "from " : "to ") + name.text());
    return sum != null
        && sheet.shown(row, Math.max(from, to)).blank()
        && row + 1 < sheet.height()
        && sheet.shown(row + 1, Math.min(from, to)).equals(name)
        && NumberReader.isSum(amount, sum, Sums.EXACT);
  }

  private boolean leftOutAsTotal(
      int row, SheetCell amount, boolean total, Collection<Double> subtotals, int parts) {
    List<SheetCell> ends = List.of(sheet.shown(row, from), sheet.shown(row, to));
    boolean headed = ends.stream().anyMatch(Headings::total);
    boolean mentioned = ends.stream().anyMatch(Headings::mentionsTotal);
    boolean adds =
        total
            || (mentioned
                && subtotals.stream().anyMatch(sum -> NumberReader.isSum(amount, sum, Sums.EXACT)));
    boolean unnamed = known(row) == 0 && ends.stream().anyMatch(SheetCell::blank);
    boolean guessed = known(row) == 0 && parts > 1 && !misspelt(row);
    if (!headed && !(adds && (mentioned || unnamed || guessed))) {
      return false;
    }
    sheet.leaveOutNumbers("the total in row " + sheet.number(row));
    if (adds
        ? !mentioned && !(unnamed && parts > 1)
        : amount.numeric() && amount.kind() != SheetCell.Kind.UNCALCULATED) {
      sheet.warn(
          sheet.place(row, from),
          adds
              ? "This row holds the sum of the others, so it was left out. If it is that, head it Total."
              : "This row was left out as a total, but it is not the sum of the rows that were read."
                  + " Check both.");
    }
    return true;
  }

  /** A row that lacks a name is a mistake if it has a value, and otherwise a title or a note. */
  private void judge(int row, SheetCell amount, boolean amongRows) throws TableException {
    boolean twoWords = !sheet.shown(row, from).blank() && !sheet.shown(row, to).blank();
    if ((known(row) == 1 && !amount.blank())
        || (amount.numeric() && (twoWords || amongRows))
        || (amount.amountOrRating() && misspelt(row))) {
      throw rows.knows(sheet.shown(row, from))
          ? columns.unknown(sheet, row, to)
          : rows.unknown(sheet, row, from);
    }
    if (amount.amountInWords() && (header >= 0 || amongRows)) {
      sheet.warn(
          sheet.place(row, from),
          ("This row has none of the site's names, so its " + amount.quoted() + " was left out.")
              + " Mend the row, or remove it.");
    }
    // A name that is a number is no value.
    boolean values =
        IntStream.of(sheet.columns(row, SheetCell::plainNumber))
            .anyMatch(c -> c > Math.min(from, to) && !columns.knows(sheet.at(row, c)));
    sheet.leaveOutRow(row, (values || amount.numeric()) && (header >= 0 || amongRows));
  }

  private TableValues described(TableValues table, List<Integer> lines, int value) {
    if (sameKind() && header >= 0 && leaning(from) == leaning(to) && !directionIsHeaded()) {
      table.doubtDirection(
          (sheet.place(header, from) + ": The headings do not tell the direction, so ")
              + (called(from) + " was read as \"from\". Head the columns From and To."));
    }
    return table.described(
        sheet.range(
            header >= 0 ? header : lines.get(0),
            value < 0 ? Math.min(from, to) : Math.min(value, Math.min(from, to)),
            lines.get(lines.size() - 1),
            Math.max(value, Math.max(from, to))),
        sameKind()
            ? called(from) + " is \"from\" and " + called(to) + " \"to\""
            : called(from)
                + " is the "
                + rows.kind()
                + " and "
                + called(to)
                + " the "
                + columns.kind(),
        (value < 0 ? "1 for each row" : called(value))
            + (sheet.options().summed()
                ? ", summed over " + Words.count(lines.size(), "row", "rows")
                : ""));
  }

  /** From and To, or headings in an order of their own: A and B, or Facility 1 and Facility 2. */
  private boolean directionIsHeaded() {
    String first = CellText.folded(heading(from).text());
    String second = CellText.folded(heading(to).text());
    return Headings.from(heading(from))
        || (first.endsWith("1") && first.replace('1', '2').equals(second))
        || (first.endsWith("a") && second.equals(first.substring(0, first.length() - 1) + "b"));
  }

  @Override
  public List<Integer> nameColumns() {
    return List.of(Math.min(from, to), Math.max(from, to));
  }

  @Override
  public int[] namedRows() {
    return IntStream.range(header + 1, sheet.height())
        .filter(row -> header >= 0 || rows.knows(sheet.shown(row, from)))
        .filter(row -> !sheet.shown(row, from).blank())
        .filter(row -> known(row) > 0 || !sheet.shown(row, to).blank())
        .toArray();
  }

  private int known(int row) {
    // A title that is merged across both columns is one name, not a pair.
    boolean one =
        sheet
            .covering(row, Math.max(from, to))
            .filter(m -> m.left() <= Math.min(from, to))
            .isPresent();
    return (rows.knows(sheet.shown(row, from)) ? 1 : 0)
        + (!one && columns.knows(sheet.shown(row, to)) ? 1 : 0);
  }

  private boolean misspelt(int row) {
    return rows.resemblesOneBesides(sheet.shown(row, from), Set.of())
        || columns.resemblesOneBesides(sheet.shown(row, to), Set.of());
  }

  private boolean sameKind() {
    return rows.kind().equals(columns.kind());
  }
}
