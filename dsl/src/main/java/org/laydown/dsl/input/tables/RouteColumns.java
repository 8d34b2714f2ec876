package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the columns that hold the routes of a table of part routings. */
final class RouteColumns {
  /** With fewer columns of names, the rows are pairs. */
  private static final int FEWEST_STEPS = 3;

  private RouteColumns() {}

  /** Routes with a column for each step. */
  static Optional<TableForm> across(Sheet sheet, NameIndex names) {
    int[] named = head(sheet).filter(row -> sheet.columns(row, names::knows).length > 1).toArray();
    if (named.length == 0 || !mayBeRoutes(sheet, named, names)) {
      return Optional.empty();
    }
    int header = header(sheet, named[0], names);
    List<Integer> steps = new ArrayList<>();
    boolean headed = false;
    for (int column = 0; column < sheet.width(); column++) {
      SheetCell heading = header < 0 ? SheetCell.BLANK : sheet.at(header, column);
      boolean follows = steps.contains(column - 1);
      // Only a heading tells names that are numbers from amounts.
      headed = Headings.step(heading) || (headed && follows && heading.blank());
      boolean numbers = headed;
      long filled = sheet.rows(header + 1, column, cell -> !cell.blank()).count();
      long known =
          sheet
              .rows(header + 1, column, cell -> (numbers || !cell.numeric()) && names.knows(cell))
              .count();
      boolean open = headed || heading.blank() || heading.whole();
      boolean end =
          steps.isEmpty() ? Headings.from(heading) : Headings.to(heading) && steps.size() > 1;
      boolean words = sheet.rows(header + 1, column, SheetCell::numeric).findAny().isEmpty();
      // A last step that few parts take may have nothing but a slip in it.
      if (((open || end) && 2 * known > filled)
          || (Headings.step(heading) && words && known > 0)
          || (follows && open && filled > 0 && (Headings.step(heading) || words))) {
        steps.add(column);
      }
    }
    if (steps.size() < FEWEST_STEPS
        || (header < 0
            && head(sheet).allMatch(row -> sheet.columns(row, SheetCell::numeric).length == 0))) {
      return Optional.empty();
    }
    // In a chart, only the header has several names.
    long legs =
        head(sheet)
            .filter(
                row ->
                    steps.stream().filter(column -> names.knows(sheet.at(row, column))).count() > 1)
            .count();
    boolean stepHeadings =
        header >= 0 && steps.stream().allMatch(column -> Headings.step(sheet.at(header, column)));
    long withName = head(sheet).filter(row -> sheet.columns(row, names::knows).length > 0).count();
    return stepHeadings || (2 * legs > withName && (legs > 1 || withName == 1))
        ? Optional.of(new Routings(sheet, names, header, inOrder(sheet, header, steps)))
        : Optional.empty();
  }

  private static boolean mayBeRoutes(Sheet sheet, int[] named, NameIndex names) {
    return IntStream.of(named)
            .anyMatch(row -> sheet.columns(row, names::knows).length >= FEWEST_STEPS)
        || IntStream.range(0, named[0])
            .anyMatch(row -> sheet.columns(row, Headings::step).length >= FEWEST_STEPS);
  }

  /** Steps follow the numbers in their headings, wherever their columns stand. */
  private static List<Integer> inOrder(Sheet sheet, int header, List<Integer> steps) {
    Map<Long, Integer> numbered = new TreeMap<>();
    for (int column : steps) {
      String digits = header < 0 ? "" : sheet.at(header, column).text().replaceAll("\\D", "");
      if (!digits.isEmpty() && digits.length() < 10) {
        numbered.put(Long.parseLong(digits), column);
      }
    }
    return numbered.size() == steps.size() ? List.copyOf(numbered.values()) : steps;
  }

  /** Routes that each stand in one cell, under a heading such as Route. */
  static Optional<TableForm> headed(Sheet sheet, NameIndex names) {
    for (int row = 0;
        row < Math.min(sheet.height(), Sheet.HEAD) && sheet.columns(row, names::knows).length == 0;
        row++) {
      for (int column : sheet.columns(row, Headings::route)) {
        Predicate<SheetCell> route =
            cell -> cell.kind() == SheetCell.Kind.DATE || Routes.isRoute(cell.text(), names);
        if (sheet.columns(row, cell -> !cell.blank()).length > 1
            && sheet.countNear(row + 1, column, route) > 0) {
          return Optional.of(new Routings(sheet, names, row, List.of(column)));
        }
      }
    }
    return Optional.empty();
  }

  /** The same under any heading or none, where most cells of a column are routes. */
  static Optional<TableForm> byNames(Sheet sheet, NameIndex names) {
    for (int column = 0; column < sheet.width(); column++) {
      int at = column;
      int[] full =
          head(sheet)
              .filter(
                  row ->
                      !sheet.at(row, at).blank()
                          && sheet.columns(row, SheetCell::numeric).length > 0)
              .toArray();
      int[] routes =
          IntStream.of(full)
              .filter(
                  row ->
                      !sheet.at(row, at).numeric() || sheet.at(row, at).text().matches(".*[>→].*"))
              .filter(row -> Routes.isRoute(sheet.at(row, at).text(), names))
              .toArray();
      if (routes.length > 0 && 2 * routes.length >= full.length) {
        return Optional.of(
            new Routings(sheet, names, header(sheet, routes[0], names), List.of(column)));
      }
    }
    return Optional.empty();
  }

  /** The nearest row above a route with several headings and no amount, or -1. */
  private static int header(Sheet sheet, int route, NameIndex names) {
    for (int row = route - 1; row >= 0; row--) {
      int at = row;
      List<SheetCell> numbers =
          IntStream.of(sheet.columns(row, SheetCell::numeric))
              .mapToObj(column -> sheet.at(at, column))
              .toList();
      if (sheet.columns(row, cell -> !cell.blank()).length > 1
          && sheet.columns(row, names::knows).length == 0
          && (numbers.isEmpty() || SheetCell.countUp(numbers))) {
        return row;
      }
    }
    return -1;
  }

  private static IntStream head(Sheet sheet) {
    return IntStream.range(0, Math.min(sheet.height(), Sheet.HEAD));
  }
}
