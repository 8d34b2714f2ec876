package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Chooses the column of values in from/to/value rows, and tells of any choice that is in doubt. */
final class ValueColumn {
  private final Sheet sheet;
  private final PairRows pairs;
  private final int[] lines;
  private final List<Integer> numbers = new ArrayList<>();
  private final List<Integer> indexes = new ArrayList<>();
  private final List<Integer> dates = new ArrayList<>();
  private final List<Integer> texts = new ArrayList<>();

  private ValueColumn(PairRows pairs) {
    this.pairs = pairs;
    sheet = pairs.sheet();
    lines = pairs.namedRows();
    for (int column = 0; column < sheet.width(); column++) {
      List<SheetCell> filled =
          column == pairs.from() || column == pairs.to() ? List.of() : in(column);
      if (filled.stream().anyMatch(SheetCell::plainNumber)) {
        (isIndex(column, filled) ? indexes : numbers).add(column);
      } else if (filled.stream().anyMatch(SheetCell::numeric)) {
        dates.add(column);
      } else if (!filled.isEmpty()) {
        texts.add(column);
      }
    }
  }

  /** The column to read. It may be one of text, so that reading it names the first bad cell. */
  static int of(PairRows pairs) throws TableException {
    ValueColumn columns = new ValueColumn(pairs);
    int chosen = columns.choose();
    columns.leaveOutAllBut(chosen);
    return chosen;
  }

  private int choose() throws TableException {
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
        first(titled, c -> !numbers.contains(c) && c != pairs.from() && c != pairs.to())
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
    Optional<Integer> other = rival.or(() -> first(dates, c -> true));
    if (other.isPresent() && !in(other.get()).isEmpty()) {
      return other.get();
    }
    if (indexes.isEmpty() || other.isPresent()) {
      return first(texts, c -> other.isEmpty() && isFull(c))
          .orElseThrow(
              () ->
                  new TableException(
                      sheet.name(),
                      "No column beside the two of names holds a value. Add the values."));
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
    if (column > Math.min(pairs.from(), pairs.to())) {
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
    return sheet.fault(
        row,
        column,
        "Rows of from, to and value have a second column of numbers here. Head the columns From,"
            + " To and Value"
            + (split ? ", or look for a cell too many, such as 2,5 for 2.5." : "."));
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
      } else if (texts.contains(column)) {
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
    return IntStream.of(lines).mapToObj(r -> sheet.at(r, column)).filter(e -> !e.blank()).toList();
  }

  private SheetCell heading(int column) {
    return pairs.heading(column);
  }

  private static Optional<Integer> first(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().filter(test).findFirst();
  }
}
