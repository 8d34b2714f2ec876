package org.laydown.dsl.tablefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The rows of a CSV file or a worksheet that are not empty. Rows and columns count from 0. */
final class Sheet {
  /** The most cells in one file, empty ones between others included. */
  static final int MOST_CELLS = 5_000_000;

  /** The most columns; a spreadsheet has as many. */
  static final int MOST_COLUMNS = 16_384;

  /** How far down a header is looked for. */
  static final int HEAD = 100;

  private static final int MOST_SHARED = 1 << 16;

  /** What the file's form says about a point in a number such as 1.234. */
  enum Point {
    /** Commas separate the cells, so the point is decimal. */
    DECIMAL,
    /** The form says nothing. */
    LIKELY_DECIMAL,
    /** Semicolons separate the cells, as they do where points group thousands. */
    DOUBTFUL
  }

  private record Row(long number, Entry[] entries) {}

  private final String name;
  private final Point point;
  private final boolean delimited;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Entry, Entry> shared = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private int width;
  private long cells;
  private String codePage = "";

  /** The name is the file's and, in a workbook, the sheet's. */
  Sheet(String name, Point point, boolean delimited) {
    this.name = name;
    this.point = point;
    this.delimited = delimited;
  }

  /** Adds a row under the number that a spreadsheet shows for it. */
  void add(long number, Entry[] entries) throws TableException {
    cells += entries.length;
    if (cells > MOST_CELLS || entries.length > MOST_COLUMNS) {
      throw tooLarge(name);
    }
    boolean empty = true;
    for (int column = 0; column < entries.length; column++) {
      empty &= entries[column].blank();
      // Large tables repeat a few values, so equal entries are kept once.
      Entry known = shared.get(entries[column]);
      if (known != null) {
        entries[column] = known;
      } else if (shared.size() < MOST_SHARED) {
        shared.put(entries[column], entries[column]);
      }
    }
    if (!empty) {
      rows.add(new Row(number, entries));
      width = Math.max(width, entries.length);
      if ((long) width * rows.size() > 4L * MOST_CELLS) {
        throw tooLarge(name);
      }
    }
  }

  static TableException tooLarge(String name) {
    return new TableException(
        name,
        "The table is past the limit of 5,000,000 cells and 16,384 columns. Delete the rows and"
            + " columns that are not part of it.");
  }

  String name() {
    return name;
  }

  Point point() {
    return point;
  }

  /** Whether separators set the cells apart, so that a cell left out shifts the rest. */
  boolean delimited() {
    return delimited;
  }

  int height() {
    return rows.size();
  }

  int width() {
    return width;
  }

  int length(int row) {
    return rows.get(row).entries().length;
  }

  Entry at(int row, int column) {
    Entry[] entries = rows.get(row).entries();
    return column >= 0 && column < entries.length ? entries[column] : Entry.BLANK;
  }

  /** The columns in which a row's entry passes a test. */
  int[] columns(int row, Predicate<Entry> test) {
    return IntStream.range(0, length(row)).filter(column -> test.test(at(row, column))).toArray();
  }

  /** The rows, from one on, in which a column's entry passes a test. */
  IntStream rows(int first, int column, Predicate<Entry> test) {
    return IntStream.range(first, height()).filter(row -> test.test(at(row, column)));
  }

  /** How many of the next {@link #HEAD} entries of a column pass a test. */
  long countNear(int first, int column, Predicate<Entry> test) {
    return IntStream.range(first, Math.min(height(), first + HEAD))
        .filter(row -> test.test(at(row, column)))
        .count();
  }

  /** A cell as a spreadsheet calls it: C4. */
  String address(int row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.append(rows.get(row).number()).toString();
  }

  String place(int row, int column) {
    return name + ", cell " + address(row, column);
  }

  TableException fault(int row, int column, String reason) {
    boolean doubtful =
        !codePage.isEmpty() && at(row, column).text().chars().anyMatch(c -> c >= 0x80);
    String doubt = " The file is not UTF-8 and was read as " + codePage + "; save it as UTF-8.";
    return new TableException(place(row, column), doubtful ? reason + doubt : reason);
  }

  /** Notes that the text rests on a guess, which may then be the cause of a fault. */
  void guessedAs(String charset) {
    codePage = charset;
  }

  void warn(String place, String reason) {
    warnings.add(place + ": " + reason);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
