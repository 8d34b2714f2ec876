package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.wording.Words;

/**
 * A row for each part, with its route and an amount, which is added to each leg of the route.
 *
 * @param nameColumns one for each step, or one with the whole route
 */
record Routings(Sheet sheet, NameIndex names, int header, List<Integer> nameColumns)
    implements ListRows {
  @Override
  public int[] namedRows() {
    Map<String, Boolean> known = new HashMap<>();
    return IntStream.range(header + 1, sheet.height())
        .filter(
            row ->
                nameColumns.stream()
                    .anyMatch(
                        column ->
                            known.computeIfAbsent(sheet.shown(row, column).text(), this::hasName)))
        .toArray();
  }

  private boolean hasName(String text) {
    List<String> steps = Routes.split(text, names);
    long known = steps.stream().filter(step -> names.knows(SheetCell.text(step))).count();
    // A note may mention a name among other words.
    return steps.isEmpty() || 2 * known >= steps.size();
  }

  @Override
  public TableValues read() throws TableException {
    List<Integer> lines = IntStream.of(namedRows()).boxed().toList();
    for (int column : nameColumns) {
      for (int row :
          sheet.rows(header + 1, column, cell -> cell.kind() == SheetCell.Kind.DATE).toArray()) {
        throw sheet.fault(
            row,
            column,
            "This route is a date or a time. Spreadsheets make one of a cell such as 1-2-3. Format the cell as text and type it again, or write 1 > 2 > 3.");
      }
    }
    int value = ValueColumn.of(this);
    NumberReader values = new NumberReader(sheet);
    lines.forEach(row -> values.observe(sheet.at(row, value)));
    TableValues table = new TableValues(sheet, names.size(), names.size());
    Map<String, List<String>> splits = new HashMap<>();
    double sum = 0;
    long legs = 0;
    for (int row : lines) {
      List<Integer> route = route(row, splits);
      if ((value < 0 ? Cell.Value.of(1) : values.shown(row, value, false))
          instanceof Cell.Value amount) {
        sum += amount.mid();
        for (int leg = 1; leg < route.size(); leg++, legs++) {
          table.add(
              route.get(leg - 1),
              route.get(leg),
              amount,
              row,
              value < 0 ? nameColumns.get(0) : value);
        }
      }
      if (route.size() < 2) {
        sheet.leaveOutNumbers("row " + sheet.number(row) + ", whose route has one step");
      }
    }
    Set<Integer> read = new HashSet<>(lines);
    for (int row = 0; row < sheet.height(); row++) {
      if (row != header && !read.contains(row)) {
        judge(row, value, sum, splits);
      }
    }
    if (value >= 0) {
      warnOfEmptyAmounts(lines, value);
    }
    int first = Collections.min(nameColumns);
    int last = Collections.max(nameColumns);
    return table.described(
        sheet.range(
            header < 0 ? lines.get(0) : header,
            value < 0 ? first : Math.min(first, value),
            lines.get(lines.size() - 1),
            Math.max(last, value)),
        "along the routes in "
            + (first == last
                ? called(first)
                : "columns " + sheet.letter(first) + " to " + sheet.letter(last)),
        (value < 0 ? "1 for each row" : called(value))
            + (", added to each of the " + Words.count(legs, "leg", "legs"))
            + (" of " + Words.count(lines.size(), "route", "routes")));
  }

  private List<Integer> route(int row, Map<String, List<String>> splits) throws TableException {
    List<Integer> route = new ArrayList<>();
    for (int column : nameColumns) {
      SheetCell cell = sheet.shown(row, column);
      // A step that is merged across columns is one step.
      if (cell.blank()
          || cell.dash()
          || sheet.covering(row, column).filter(merge -> merge.left() != column).isPresent()) {
        continue;
      }
      List<String> steps =
          splits.computeIfAbsent(
              cell.text(),
              text -> nameColumns.size() == 1 ? Routes.split(text, names) : List.of(text));
      if (steps.isEmpty()) {
        throw sheet.fault(
            row,
            column,
            cell.quoted()
                + " can be parted into names in more than one way. Put > between its steps.");
      }
      for (String step : steps) {
        route.add(names.index(SheetCell.text(step), sheet, row, column));
      }
    }
    return route;
  }

  /** A row without a route is a total, a title or a note, unless it has an amount. */
  private void judge(int row, int value, double sum, Map<String, List<String>> splits)
      throws TableException {
    SheetCell amount = sheet.at(row, value);
    boolean headed = sheet.columns(row, Headings::mentionsTotal).length > 0;
    boolean adds = NumberReader.isSum(amount, sum, Sums.EXACT);
    boolean alone = sheet.columns(row, cell -> !cell.blank()).length == 1;
    if (row > header
        && amount.numeric()
        && (sheet.columns(row, Headings::total).length > 0 || (adds && (headed || alone)))) {
      sheet.leaveOutNumbers("the total in row " + sheet.number(row));
      if (!adds && amount.kind() != SheetCell.Kind.UNCALCULATED) {
        sheet.warn(
            sheet.place(row, value),
            "This row was left out as a total, but it is not the sum of the rows that were read. Check both.");
      }
    } else if (row > header
        && !alone
        && (value < 0 ? !headed : amount.amountOrRating())
        && !(header >= 0 && amount.equals(heading(value)) && value >= 0)) {
      route(row, splits);
      throw sheet.fault(
          row, nameColumns.get(0), "This row has no route. Fill it in, or remove the row.");
    } else {
      sheet.leaveOutRow(row, amount.numeric() && (row > header || !alone));
    }
  }
}
