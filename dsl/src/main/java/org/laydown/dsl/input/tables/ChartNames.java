package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.laydown.dsl.syntax.Spelling;

/** The names of a chart that no site gives them for: those of its rows and of its columns. */
final class ChartNames {
  /** What tells "Dock 1" from "Dock 2", and "Bay A" from "Bay B". */
  private static final Pattern SUFFIX = Pattern.compile("\\d+$|[ _-]\\p{L}$");

  /** How many columns of row numbers and banners may come before the names. */
  private static final int MARGIN = 2;

  private final Sheet sheet;
  private final int header;
  private final int side;

  /** The sheet's column and row for each folded name. */
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private final Map<String, Integer> rows = new LinkedHashMap<>();

  private ChartNames(Sheet sheet, int header, int side) {
    this.sheet = sheet;
    this.header = header;
    this.side = side;
  }

  /** The names, if this row is a chart's header. */
  static Optional<List<String>> under(Sheet sheet, int header) throws TableException {
    int[] filled = sheet.columns(header, entry -> !entry.blank() && !Headings.total(entry));
    if (filled.length < 2) {
      return Optional.empty();
    }
    int[] headings = sheet.columns(header, entry -> !entry.blank());
    int last = headings[headings.length - 1];
    // The names stand before the numbers, or else after them, with or without a heading.
    IntStream sides =
        IntStream.concat(
            IntStream.rangeClosed(0, filled[0] + MARGIN), IntStream.of(last, last + 1));
    for (int side : sides.distinct().toArray()) {
      ChartNames chart = new ChartNames(sheet, header, side);
      if (chart.collect(filled)) {
        chart.dropTotals();
        chart.checkOneSided();
        return Optional.of(chart.names());
      }
    }
    return Optional.empty();
  }

  private boolean collect(int[] filled) {
    Set<String> below =
        sheet
            .rows(header + 1, side, entry -> !entry.blank())
            .mapToObj(row -> key(row, side))
            .collect(Collectors.toSet());
    boolean cornerless = below.contains(key(header, side));
    if (side > filled[0] && (cornerless || sheet.at(header, filled[0]).numeric())) {
      return false;
    }
    boolean namesLast = side >= filled[filled.length - 1];
    int repeated = 0;
    for (int at : filled) {
      if (below.contains(key(header, at))) {
        repeated++;
        columns.putIfAbsent(key(header, at), at);
      } else if ((namesLast ? at < side : at > side)
          && !Headings.aside(sheet.at(header, at))
          && sheet.rows(header + 1, at, SheetCell::plainNumber).findAny().isPresent()) {
        columns.putIfAbsent(key(header, at), at);
      }
    }
    boolean mostlyRepeated = repeated > 1 && 2 * repeated >= filled.length;
    if (mostlyRepeated && !isChart()) {
      return false;
    }
    collectRows();
    return mostlyRepeated || (looksLikeChart(filled, repeated) && isChart());
  }

  /** A name that only a row has must be part of the chart, not of the notes after a gap. */
  private void collectRows() {
    int[] named = sheet.rows(header + 1, side, e -> columns.containsKey(key(e))).toArray();
    int last = named.length == 0 ? header + 1 : named[named.length - 1];
    for (int row = header + 1; row < sheet.height(); row++) {
      if (row > last && sheet.number(row) > sheet.number(row - 1) + 1) {
        break;
      }
      int at = row;
      SheetCell name = sheet.at(row, side);
      if (columns.containsKey(key(name))
          || (!name.blank()
              && !Headings.total(name)
              && !Headings.aside(name)
              && columns.values().stream().anyMatch(c -> sheet.at(at, c).plainNumber()))) {
        rows.putIfAbsent(key(name), row);
      }
    }
  }

  /** Where rows and columns share few names: words on both edges, and only values between. */
  private boolean looksLikeChart(int[] filled, int repeated) {
    SheetCell corner = sheet.at(header, side);
    return columns.size() > 1
        && !rows.isEmpty()
        && columns.containsValue(side + 1)
        && (repeated > 0
            || corner.blank()
            || Headings.words(corner).stream().anyMatch(Headings::meansFrom))
        && IntStream.of(filled).noneMatch(column -> sheet.at(header, column).numeric())
        && rows.values().stream().noneMatch(row -> sheet.at(row, side).numeric())
        && sheet.at(header + 1, side + 1).text().chars().filter(Character::isLetter).count() < 2
        && columns.values().stream().allMatch(column -> column > side);
  }

  private boolean isChart() {
    NameIndex axis = NameIndex.of("name", names());
    return Chart.at(sheet, axis, axis, false, header).isPresent();
  }

  /** Totals are known by their numbers. They come last or first. */
  private void dropTotals() {
    NumberReader values = NumberReader.tentative(sheet);
    List<String> lastRows = ends(rows);
    List<String> lastColumns = ends(columns);
    for (String row : lastRows) {
      for (String column : lastColumns) {
        boolean oneName = row.equals(column);
        if ((oneName || !(columns.containsKey(row) || rows.containsKey(column)))
            && fit(values, row, column, true, true)) {
          rows.remove(row);
          columns.remove(column);
          return;
        }
      }
    }
    warnOfPossibleTotals(values, lastColumns.get(0), lastRows.get(0));
  }

  /** Totals that were not kept up to date, or that add up other cells, cannot be told for sure. */
  private void warnOfPossibleTotals(NumberReader values, String lastColumn, String lastRow) {
    boolean half =
        lastRow.equals(lastColumn)
            && (fit(values, lastRow, lastRow, true, false)
                || fit(values, lastRow, lastRow, false, true));
    for (String name : names()) {
      SheetCell entry = SheetCell.text(name);
      if (Headings.mentionsTotal(entry) || (half && key(entry).equals(lastRow))) {
        sheet.warn(
            sheet.name(),
            (entry.quoted() + " was read as a name, as its numbers are not all sums of the others.")
                + " If they are meant as totals, head them Total.");
      }
    }
  }

  /** The keys that totals could have. The empty one stands for none. */
  private static List<String> ends(Map<String, Integer> lines) {
    List<String> keys = List.copyOf(lines.keySet());
    return keys.size() < 3 ? List.of("") : List.of(keys.get(keys.size() - 1), keys.get(0), "");
  }

  /** Whether a row and a column hold the sums of the rest, as far as each is asked about. */
  private boolean fit(
      NumberReader values, String rowKey, String columnKey, boolean askRow, boolean askColumn) {
    int totalRow = rows.getOrDefault(rowKey, -1);
    int totalColumn = columns.getOrDefault(columnKey, -1);
    int[] down = rows.values().stream().mapToInt(r -> r).filter(r -> r != totalRow).toArray();
    int[] across =
        columns.values().stream().mapToInt(c -> c).filter(c -> c != totalColumn).toArray();
    Sums ofRows = new Sums(sheet.height());
    Sums ofColumns = new Sums(sheet.width());
    for (int row : down) {
      for (int column : across) {
        double amount = values.amount(row, column);
        ofRows.add(row, amount);
        ofColumns.add(column, amount);
      }
    }
    boolean rowFits =
        totalRow < 0
            || IntStream.of(across)
                .allMatch(c -> ofColumns.shownBy(sheet.at(totalRow, c), c, Sums.EXACT));
    boolean columnFits =
        totalColumn < 0
            || IntStream.of(down)
                .allMatch(r -> ofRows.shownBy(sheet.at(r, totalColumn), r, Sums.EXACT));
    boolean telling =
        (totalRow >= 0
                && (ofColumns.telling(across) || Headings.mentionsTotal(sheet.at(totalRow, side))))
            || (totalColumn >= 0
                && (ofRows.telling(down) || Headings.mentionsTotal(sheet.at(header, totalColumn))));
    return (rowFits || !askRow) && (columnFits || !askColumn) && telling;
  }

  /** A name with only a row, beside a like one with only a column, is more likely a slip. */
  private void checkOneSided() throws TableException {
    List<String> onlyColumns = new ArrayList<>();
    for (var column : columns.entrySet()) {
      sheet.refuseDateAsName(header, column.getValue());
      if (!rows.containsKey(column.getKey())) {
        onlyColumns.add(sheet.at(header, column.getValue()).text());
        tellOneSided(header, column.getValue(), "column");
      }
    }
    for (var row : rows.entrySet()) {
      SheetCell name = sheet.at(row.getValue(), side);
      if (columns.containsKey(row.getKey())) {
        continue;
      }
      sheet.refuseDateAsName(row.getValue(), side);
      Optional<String> like =
          Spelling.closest(name.text(), onlyColumns.subList(0, Math.min(onlyColumns.size(), 100)));
      if (like.isPresent() && !stem(like.get()).equals(stem(name.text()))) {
        throw sheet.fault(
            row.getValue(),
            side,
            (name.quoted() + " has only a row, and \"" + like.get() + "\" only a column. Did you")
                + (" mean \"" + like.get() + "\"? If they differ, give one of them both."));
      }
      tellOneSided(row.getValue(), side, "row");
    }
  }

  private void tellOneSided(int row, int column, String line) {
    sheet.note(sheet.at(row, column).quoted() + " has only a " + line + ".");
  }

  private static String stem(String name) {
    return SUFFIX.matcher(CellText.folded(name)).replaceFirst("");
  }

  /** The rows that come before the header's names, then those, then the other rows. */
  private List<String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    rows.entrySet().stream()
        .takeWhile(row -> !columns.containsKey(row.getKey()))
        .forEach(row -> names.put(row.getKey(), sheet.at(row.getValue(), side).text()));
    columns.forEach((key, column) -> names.put(key, sheet.at(header, column).text()));
    rows.forEach((key, row) -> names.putIfAbsent(key, sheet.at(row, side).text()));
    return List.copyOf(names.values());
  }

  private String key(int row, int column) {
    return key(sheet.at(row, column));
  }

  private static String key(SheetCell entry) {
    return CellText.folded(entry.text());
  }
}
