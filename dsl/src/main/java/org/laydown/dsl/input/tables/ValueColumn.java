package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;

/**
 * Chooses the column of values in rows of pairs or routes, and tells of any choice that is in
 * doubt.
 */
final class ValueColumn {
  private static final int MOST_OFFERS = 10;

  private final Sheet sheet;
  private final ListRows pairs;
  private final int[] lines;
  private final Map<Integer, List<SheetCell>> filledCells = new HashMap<>();
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Integer> indexes = new ArrayList<>();
  private final List<Integer> dates = new ArrayList<>();
  private final List<Integer> texts = new ArrayList<>();
  private final List<Integer> identifiers = new ArrayList<>();

  private ValueColumn(ListRows pairs) {
    this.pairs = pairs;
    sheet = pairs.sheet();
    lines = pairs.namedRows();
    for (int column = 0; column < sheet.width(); column++) {
      List<SheetCell> filled = pairs.nameColumns().contains(column) ? List.of() : in(column);
      if (addsUp() && !filled.isEmpty() && Headings.identifier(heading(column))) {
        identifiers.add(column);
      } else if (filled.stream().distinct().anyMatch(SheetCell::plainNumber)) {
        (isIndex(column, filled) ? indexes : numbers).add(column);
      } else if (filled.stream().anyMatch(SheetCell::numeric)) {
        dates.add(column);
      } else if (!filled.isEmpty()) {
        texts.add(column);
      }
    }
  }

  /**
   * The column to read. It may be one of text, so that reading it names the first bad cell. It is
   * -1 where the rows are to be counted.
   */
  static int of(ListRows pairs) throws TableException {
    ValueColumn columns = new ValueColumn(pairs);
    int chosen = columns.choose();
    columns.refuseSplitNumbers();
    columns.leaveOutAllBut(chosen);
    return chosen;
  }

  private boolean addsUp() {
    return sheet.options().summed() || pairs instanceof Routings;
  }

  /** The column that the site names, by its heading or else by its letter. */
  private int named(String wanted) throws TableException {
    List<Integer> others =
        IntStream.range(0, sheet.width())
            .boxed()
            .filter(c -> !pairs.nameColumns().contains(c))
            .toList();
    List<Integer> found =
        Stream.<Predicate<Integer>>of(
                c -> heading(c).text().equals(wanted),
                    c ->
                        CellText.folded(heading(c).text()).equals(CellText.folded(wanted))
                            && !wanted.isBlank(),
                c -> Headings.is(heading(c), wanted), c -> sheet.letter(c).equals(wanted))
            .map(test -> others.stream().filter(test).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.size() == 1 && !in(found.get(0)).isEmpty()) {
      return found.get(0);
    }
    if (found.size() == 1) {
      throw new TableException(
              sheet.name(),
              Words.capital(pairs.called(found.get(0))) + " is empty. Fill it in, or name another.")
          .offering(offers(numbers));
    }
    List<Integer> choices =
        found.isEmpty()
            ? (numbers.isEmpty() ? others.stream().filter(c -> !in(c).isEmpty()).toList() : numbers)
            : found;
    String cause =
        found.isEmpty() ? "No column of values is headed " : "Several columns are headed ";
    throw new TableException(
            sheet.name(),
            cause
                + Excerpt.quoted(wanted)
                + ". "
                + (choices.isEmpty()
                    ? "Add it, or leave out \"column\"."
                    : "Write " + written(choices) + "."))
        .offering(offers(choices));
  }

  /** What a site would call a column: its heading if no other has it, and else its letter. */
  private String nameOf(int column) {
    boolean own =
        !heading(column).blank()
            && IntStream.range(0, sheet.width())
                    .filter(c -> heading(c).equals(heading(column)))
                    .count()
                == 1;
    return own ? heading(column).text() : sheet.letter(column);
  }

  private String written(List<Integer> columns) {
    return Words.or(
        columns.stream().map(c -> "column " + Names.quote(Words.shortened(nameOf(c)))).toList());
  }

  private List<TableOptions> offers(List<Integer> columns) {
    return columns.stream()
        .limit(MOST_OFFERS)
        .map(c -> sheet.options().withColumn(nameOf(c)))
        .toList();
  }

  private int choose() throws TableException {
    String wanted = sheet.options().column();
    if (wanted != null) {
      return named(wanted);
    }
    List<Integer> rated =
        numbers.stream()
            .filter(c -> in(c).stream().anyMatch(cell -> cell.kind() == SheetCell.Kind.RATING))
            .toList();
    if (rated.size() == 1) {
      return rated.get(0);
    }
    List<Integer> titled =
        IntStream.range(0, sheet.width()).filter(c -> Headings.value(heading(c))).boxed().toList();
    if (numbers.size() > 1) {
      List<Integer> marked = numbers.stream().filter(titled::contains).toList();
      if (marked.size() == 1 && numbers.stream().noneMatch(c -> heading(c).blank())) {
        return marked.get(0);
      }
      throw secondColumn(numbers.get(1));
    }
    Optional<Integer> rival =
        first(titled, c -> !numbers.contains(c) && !pairs.nameColumns().contains(c))
            .or(() -> first(texts, this::holdsAmounts))
            .or(() -> first(dates, c -> Headings.amount(heading(c))));
    return numbers.isEmpty() ? withoutNumbers(rival) : besideText(numbers.get(0), rival);
  }

  private int besideText(int only, Optional<Integer> rival) {
    SheetCell heading = heading(only);
    if (Headings.value(heading)) {
      return only;
    }
    boolean amount = Headings.amount(heading);
    if (rival.isPresent()
        && !in(rival.get()).isEmpty()
        && (Headings.code(heading) || (!amount && isJustValue(heading(rival.get()))))) {
      return rival.get();
    }
    Optional<Integer> other =
        rival
            .or(() -> first(indexes, c -> !heading(c).blank() && !Headings.index(heading(c))))
            .or(() -> first(dates, c -> !amount))
            .or(() -> first(texts, c -> !amount && isFull(c) && (c < only || countsUp(only))));
    if (other.isPresent() || Headings.code(heading)) {
      warn(only, other);
    }
    return only;
  }

  /** "Value" or "Value (t)", but not "Value stream". */
  private static boolean isJustValue(SheetCell heading) {
    return Headings.value(heading)
        && (Headings.words(heading).size() == 1 || heading.text().contains("("));
  }

  private int withoutNumbers(Optional<Integer> rival) throws TableException {
    boolean unfilled =
        IntStream.range(0, sheet.width())
            .anyMatch(c -> Headings.amount(heading(c)) && !pairs.nameColumns().contains(c));
    if (sheet.options().summed()
        && rival.isEmpty()
        && !unfilled
        && indexes.stream().allMatch(c -> heading(c).blank() || Headings.index(heading(c)))) {
      return -1;
    }
    Optional<Integer> other = rival.or(() -> first(dates, c -> true));
    if (other.isPresent() && !in(other.get()).isEmpty()) {
      return other.get();
    }
    if (indexes.isEmpty() || other.isPresent()) {
      return first(texts, c -> other.isEmpty() && isFull(c) && !(pairs instanceof Routings))
          .orElseThrow(
              () ->
                  new TableException(
                      sheet.name(),
                      pairs instanceof Routings
                          ? "No column beside the routes holds an amount. Add the amounts, or write \"summed\" to count each route once."
                          : "No column beside the two of names holds a value. Add the values."));
    }
    int only = indexes.get(0);
    Optional<Integer> text = first(texts, this::isFull);
    if (text.isPresent() && countsUp(only) && Headings.index(heading(only))) {
      return text.get();
    }
    if (countsUp(only) || Headings.index(heading(only)) || !texts.isEmpty()) {
      warn(only, first(texts, c -> true));
    }
    return only;
  }

  /** Row numbers stand before the names. Sorting or filtering may have broken their order. */
  private boolean isIndex(int column, List<SheetCell> filled) {
    SheetCell heading = heading(column);
    if (Headings.amount(heading)) {
      return false;
    }
    if (column > Collections.min(pairs.nameColumns())) {
      return Headings.index(heading) && SheetCell.countUp(filled);
    }
    boolean distinct =
        filled.stream().allMatch(SheetCell::whole)
            && filled.stream().distinct().count() == filled.size();
    return Headings.index(heading)
        || SheetCell.countUp(filled)
        || (pairs.header() >= 0 && heading.blank() && distinct);
  }

  /** Whether a column of text looks meant as the values: "5 t", or the ratings A, E and X. */
  private boolean holdsAmounts(int column) {
    List<SheetCell> filled = in(column);
    return !Headings.remark(heading(column))
        && (Headings.amount(heading(column))
            || 2 * filled.stream().filter(SheetCell::amountOrRating).count() > filled.size());
  }

  private void warn(int chosen, Optional<Integer> other) {
    sheet.warn(
        sheet.name(),
        ("The values were read from " + pairs.called(chosen))
            + other.map(column -> ", and " + pairs.called(column) + " was left out").orElse("")
            + ". Head the right column Value, and fill it with plain numbers.");
  }

  private TableException secondColumn(int column) {
    int row = IntStream.of(lines).filter(r -> sheet.at(r, column).numeric()).min().orElseThrow();
    boolean split = sheet.point() == Sheet.Point.DECIMAL && heading(column).blank();
    if (pairs instanceof Routings || numbers.stream().noneMatch(c -> heading(c).blank())) {
      return sheet
          .fault(
              row,
              column,
              ("There is a second column of numbers here. Name the one to read after the file's name: "
                      + written(numbers))
                  + (split ? ". Or look for a cell too many, such as 2,5 for 2.5." : "."))
          .offering(offers(numbers));
    }
    return sheet.fault(
        row,
        column,
        "Rows of from, to and value have a second column of numbers here. Head the columns From,"
            + " To and Value"
            + (split ? ", or look for a cell too many, such as 2,5 for 2.5." : "."));
  }

  /** An unquoted 2,5 between commas gives its row a cell more than the header has. */
  private void refuseSplitNumbers() throws TableException {
    if (sheet.point() != Sheet.Point.DECIMAL
        || pairs.header() < 0
        || sheet.options().column() == null) {
      return;
    }
    int width = sheet.length(pairs.header());
    for (int row : lines) {
      if (!sheet.at(row, width).blank() && !pairs.nameColumns().contains(width)) {
        throw sheet.fault(
            row,
            width,
            "This row has more cells than the header. Head this column, or look for a cell too many, such as 2,5 for 2.5.");
      }
    }
  }

  private void leaveOutAllBut(int chosen) {
    for (int column = 0; column < sheet.width(); column++) {
      if (column == chosen) {
        continue;
      }
      if (indexes.contains(column)) {
        sheet.leaveOutNumbers("the numbering in " + pairs.called(column));
      } else if (numbers.contains(column) || dates.contains(column)) {
        sheet.leaveOutNumbers(pairs.called(column));
      } else if (texts.contains(column) || identifiers.contains(column)) {
        sheet.leaveOutText(pairs.called(column));
      }
    }
  }

  private boolean countsUp(int column) {
    return SheetCell.countUp(in(column));
  }

  private boolean isFull(int column) {
    return in(column).size() == lines.length && !Headings.remark(heading(column));
  }

  private List<SheetCell> in(int column) {
    return filledCells.computeIfAbsent(
        column,
        c -> IntStream.of(lines).mapToObj(r -> sheet.at(r, c)).filter(e -> !e.blank()).toList());
  }

  private SheetCell heading(int column) {
    return pairs.heading(column);
  }

  private static Optional<Integer> first(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).findFirst();
  }
}
