package org.laydown.dsl.input.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the names in a table whose rows and columns are the same things. */
final class TableNames {
  private static final NameIndex NOTHING = NameIndex.of("name", List.of());

  private TableNames() {}

  /** The names in their order of appearance; none if the sheet holds no table with names. */
  static List<String> of(Sheet sheet) throws TableException {
    if (PairRows.byHeadings(sheet, NOTHING, NOTHING).orElse(null) instanceof PairRows pairs) {
      return inPairs(sheet, pairs.header() + 1, pairs.from(), pairs.to());
    }
    for (int row = 0; row < Math.min(sheet.height() - 1, Sheet.HEAD); row++) {
      Optional<List<String>> chart = ChartNames.under(sheet, row);
      if (chart.isPresent()) {
        // A chart may number its names in a row above them.
        boolean numbering =
            sheet.columns(row, entry -> !entry.blank() && !entry.whole()).length == 0
                && sheet.columns(row + 1, SheetCell::numeric).length == 0;
        return numbering ? ChartNames.under(sheet, row + 1).orElse(chart.get()) : chart.get();
      }
      int[] filled = sheet.columns(row, entry -> !entry.blank());
      int[] words = sheet.columns(row, entry -> !entry.blank() && !entry.numeric());
      if (filled.length == 3 && sheet.at(row, filled[2]).numeric()) {
        return inPairs(sheet, row, filled[0], filled[1]);
      }
      // A value or row numbers, and then two names.
      if ((filled.length == 3 || filled.length == 4)
          && words.length == 2
          && words[0] == filled[1]
          && words[1] == filled[2]) {
        return inPairs(sheet, row, words[0], words[1]);
      }
    }
    return List.of();
  }

  /** Whether a row has a number, other than the sum of all rows in the last one. */
  private static boolean holdsValue(Sheet sheet, NumberReader values, int first, int row) {
    int[] numbers = sheet.columns(row, SheetCell::amountOrRating);
    if (numbers.length == 0) {
      return false;
    }
    int column = numbers[numbers.length - 1];
    return row < sheet.height() - 1
        || row < first + 2
        || !NumberReader.isSum(
            sheet.at(row, column),
            IntStream.range(first, row).mapToDouble(above -> values.amount(above, column)).sum(),
            Sums.EXACT);
  }

  private static List<String> inPairs(Sheet sheet, int first, int from, int to)
      throws TableException {
    Map<String, String> names = new LinkedHashMap<>();
    NumberReader values = NumberReader.tentative(sheet);
    GroupedRows.fillIn(
        sheet,
        first,
        from,
        to,
        row ->
            !Headings.mentionsTotal(sheet.shown(row, Math.max(from, to)))
                && holdsValue(sheet, values, first, row));
    Sums sums = new Sums(sheet.width());
    int count = 0;
    for (int row = first; row < sheet.height(); row++) {
      int at = row;
      List<SheetCell> ends = List.of(sheet.shown(row, from), sheet.shown(row, to));
      int[] numbers =
          IntStream.range(0, sheet.width())
              .filter(c -> c != from && c != to && sheet.shown(at, c).amountOrRating())
              .toArray();
      if (numbers.length == 0 || ends.stream().anyMatch(e -> e.blank() || Headings.total(e))) {
        continue;
      }
      int last = numbers[numbers.length - 1];
      boolean totals =
          (ends.stream().anyMatch(Headings::mentionsTotal)
                  || (count > 1 && row == sheet.height() - 1 && ends.get(0).equals(ends.get(1))))
              && ends.stream().noneMatch(end -> names.containsKey(CellText.folded(end.text())))
              && sums.shownBy(sheet.at(row, last), last, Sums.EXACT);
      if (!totals) {
        count++;
        IntStream.of(numbers).forEach(column -> sums.add(column, values.amount(at, column)));
        sheet.refuseDateAsName(row, from);
        sheet.refuseDateAsName(row, to);
        ends.forEach(end -> names.putIfAbsent(CellText.folded(end.text()), end.text()));
      }
    }
    return List.copyOf(names.values());
  }
}
