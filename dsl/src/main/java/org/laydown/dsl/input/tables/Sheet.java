package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file or a worksheet that are not empty. Rows and columns count from 0. */
final class Sheet {
  /** The most cells in one file, empty ones between others included. */
  static final int MOST_CELLS = 5_000_000;

  /** The most columns; a spreadsheet has as many. */
  static final int MOST_COLUMNS = 16_384;

  /** How far down a header is looked for. */
  static final int HEAD = 100;

  private static final int MOST_WARNINGS = 10;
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

  /** Merged cells. Rows are numbered as a spreadsheet shows them. */
  record Merge(long top, int left, long bottom, int right) {}

  private record Row(long number, SheetCell[] entries) {}

  private final String name;
  private final Point point;
  private final boolean delimited;
  private final List<Row> rows = new ArrayList<>();
  private final Map<SheetCell, SheetCell> shared = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> numbersLeftOut = new ArrayList<>();
  private final List<String> textLeftOut = new ArrayList<>();
  private final Map<Integer, @Nullable Merge[]> merged = new HashMap<>();
  private long mergedCells;
  private int width;
  private long cells;
  private String codePage = "";
  private String title = "";
  private TableOptions options = TableOptions.NONE;
  private final List<Merge> merges = new ArrayList<>();

  /** How many columns of the file lie before this sheet's first, where it is a part of one. */
  private int offset;

  /** The name is the file's and, in a workbook, the sheet's. */
  Sheet(String name, Point point, boolean delimited) {
    this.name = name;
    this.point = point;
    this.delimited = delimited;
  }

  /** The cells in a range, as a sheet of their own. They keep their addresses. */
  Sheet within(CellRange range) throws TableException {
    Sheet part = new Sheet(name, point, delimited);
    part.offset = Math.max(offset, range.left());
    part.codePage = codePage;
    part.title = title;
    part.options = options;
    part.warnings.addAll(warnings);
    part.textLeftOut.addAll(textLeftOut);
    int first = part.offset - offset;
    int last = range.right() - offset;
    for (int row = rowFrom(range.top()); row < height() && number(row) <= range.bottom(); row++) {
      int end = Math.min(length(row), last + 1);
      if (first < end) {
        part.add(number(row), Arrays.copyOfRange(rows.get(row).entries(), first, end));
      }
    }
    for (Merge merge : merges) {
      if (merge.top() >= range.top()
          && merge.top() <= range.bottom()
          && merge.left() >= first
          && merge.left() <= last) {
        part.merge(
            new Merge(
                merge.top(),
                merge.left() - first,
                Math.min(merge.bottom(), range.bottom()),
                Math.min(merge.right(), last) - first));
      }
    }
    return part;
  }

  /** The range that has these rows and columns at its edges. */
  CellRange cells(int top, int left, int bottom, int right) {
    return new CellRange(number(top), offset + left, number(bottom), offset + right);
  }

  /** A worksheet's own name; empty for a CSV file. */
  String title() {
    return title;
  }

  void setTitle(String text) {
    title = text;
  }

  /** How its table is to be read. */
  TableOptions options() {
    return options;
  }

  void readAs(TableOptions chosen) {
    options = chosen;
  }

  /** Adds a row under the number that a spreadsheet shows for it. */
  void add(long number, SheetCell[] entries) throws TableException {
    cells += entries.length;
    if (cells > MOST_CELLS || entries.length > MOST_COLUMNS) {
      throw tooLarge(name);
    }
    boolean empty = true;
    for (int column = 0; column < entries.length; column++) {
      empty &= entries[column].blank();
      // Large tables repeat a few values, so equal entries are kept once.
      SheetCell known = shared.get(entries[column]);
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

  SheetCell at(int row, int column) {
    SheetCell[] entries = rows.get(row).entries();
    return column >= 0 && column < entries.length ? entries[column] : SheetCell.BLANK;
  }

  /** Puts what is meant in place of a cell that the row has. */
  void replace(int row, int column, SheetCell entry) {
    rows.get(row).entries()[column] = entry;
  }

  /** Notes merged cells, once all rows have been added. */
  void merge(Merge merge) throws TableException {
    merges.add(merge);
    width = Math.max(width, Math.min(merge.right() + 1, width + HEAD));
    for (int row = rowFrom(merge.top()); row < height() && number(row) <= merge.bottom(); row++) {
      int end = Math.min(merge.right() + 1, width);
      @Nullable Merge[] known = merged.getOrDefault(row, new Merge[0]);
      @Nullable Merge[] wider = known.length < end ? Arrays.copyOf(known, width) : known;
      mergedCells += Math.max(1, end - merge.left()) + wider.length - known.length;
      if (mergedCells > MOST_CELLS || (long) width * height() > 4L * MOST_CELLS) {
        throw tooLarge(name);
      }
      Arrays.fill(wider, Math.max(0, Math.min(merge.left(), end)), end, merge);
      merged.put(row, wider);
    }
  }

  /** The merged cells that cover this one, unless it is their first. */
  Optional<Merge> covering(int row, int column) {
    @Nullable Merge[] inRow = merged.isEmpty() ? null : merged.get(row);
    if (inRow == null || column < 0 || column >= inRow.length) {
      return Optional.empty();
    }
    return Optional.ofNullable(inRow[column])
        .filter(merge -> merge.top() != number(row) || merge.left() != column);
  }

  /** What a spreadsheet shows in a cell: under merged cells, the first of them. */
  SheetCell shown(int row, int column) {
    Optional<Merge> merge = covering(row, column);
    if (merge.isEmpty()) {
      return at(row, column);
    }
    int first = rowFrom(merge.get().top());
    return number(first) == merge.get().top() ? at(first, merge.get().left()) : SheetCell.BLANK;
  }

  /** The first row with this number or a higher one. */
  int rowFrom(long number) {
    int found =
        Collections.binarySearch(
            rows, new Row(number, new SheetCell[0]), Comparator.comparingLong(Row::number));
    return found < 0 ? -found - 1 : found;
  }

  /** The number that a spreadsheet shows for a row. */
  long number(int row) {
    return rows.get(row).number();
  }

  /** The columns in which a row's entry passes a test. */
  int[] columns(int row, Predicate<SheetCell> test) {
    return IntStream.range(0, length(row)).filter(column -> test.test(at(row, column))).toArray();
  }

  /** The rows, from one on, in which a column's entry passes a test. */
  IntStream rows(int first, int column, Predicate<SheetCell> test) {
    return IntStream.range(first, height()).filter(row -> test.test(at(row, column)));
  }

  /** How many of the next {@link #HEAD} entries of a column pass a test. */
  long countNear(int first, int column, Predicate<SheetCell> test) {
    return IntStream.range(first, Math.min(height(), first + HEAD))
        .filter(row -> test.test(at(row, column)))
        .count();
  }

  /** A cell as a spreadsheet calls it: C4. */
  String address(int row, int column) {
    return letter(column) + number(row);
  }

  /** A column as a spreadsheet calls it. */
  String letter(int column) {
    return letters(offset + column);
  }

  String range(Merge merge) {
    return letter(merge.left()) + merge.top() + ":" + letter(merge.right()) + merge.bottom();
  }

  String range(int top, int left, int bottom, int right) {
    return address(top, left) + ":" + address(bottom, right);
  }

  static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString();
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

  /** A spreadsheet makes a date of a name such as 1-2, and its serial number is no name. */
  void refuseDateAsName(int row, int column) throws TableException {
    if (shown(row, column).kind() == SheetCell.Kind.DATE) {
      throw fault(
          row, column, "This name is a date or a time. Format the cell as text and type it again.");
    }
  }

  /** A triangle's rows grow by one cell each. Any other short row may have lost a cell. */
  void warnOfShortRow(int[] body, int full) {
    boolean triangle =
        body.length > 2
            && IntStream.range(1, body.length)
                .allMatch(i -> length(body[i]) == length(body[i - 1]) + 1);
    if (delimited && !triangle) {
      IntStream.of(body)
          .filter(row -> length(row) < full)
          .limit(1)
          .forEach(
              row ->
                  warn(
                      place(row, length(row)),
                      "The row ends before the header does, so its last cells count as empty."
                          + " Check that none was left out, and write - for an empty one."));
    }
  }

  List<String> warnings() {
    if (warnings.size() <= MOST_WARNINGS) {
      return List.copyOf(warnings);
    }
    String more = name + ": Warnings not shown: " + (warnings.size() - MOST_WARNINGS) + ".";
    return Stream.concat(warnings.stream().limit(MOST_WARNINGS), Stream.of(more)).toList();
  }

  /** Records something that is no cause for doubt, but that an import should mention. */
  void note(String sentence) {
    notes.add(sentence);
  }

  List<String> notes() {
    Stream<String> leftOut = numbersLeftOut.stream().map(what -> "Left out " + what + ".");
    return Stream.concat(notes.stream(), leftOut).map(note -> name + ": " + note).toList();
  }

  void leaveOutNumbers(String what) {
    numbersLeftOut.add(what);
  }

  void leaveOutText(String what) {
    textLeftOut.add(what);
  }

  /** Leaves out a title or a note, with a warning if it has numbers that could be values. */
  void leaveOutRow(int row, boolean couldBeValues) {
    String called = "row " + number(row) + " (" + firstIn(row).quoted() + ")";
    if (columns(row, SheetCell::plainNumber).length == 0) {
      leaveOutText(called);
      return;
    }
    leaveOutNumbers(called);
    if (couldBeValues) {
      warn(
          name,
          "The numbers in "
              + called
              + " were left out. Make them part of the table, or remove them.");
    }
  }

  SheetCell firstIn(int row) {
    return at(row, columns(row, entry -> !entry.blank())[0]);
  }

  /** What holds numbers comes first. */
  List<String> leftOut() {
    return Stream.concat(numbersLeftOut.stream(), textLeftOut.stream()).toList();
  }
}
