package org.laydown.dsl.input.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which way "from" runs in a chart, from its corner, its banners and its notes. */
public final class Direction {
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|->|[→⇒➔➡►▶>↓⇓⬇▼]");
  private static final Pattern BACKSLASH = Pattern.compile("[\\\\＼╲⧵∖←]");
  private static final Set<String> ARROW_RIGHT = Headings.set("-> → ⇒ ➔ ➡ ► ▶ >");
  private static final Set<String> ACROSS =
      Headings.set("across top column columns col cols spalte spalten colonne colonnes columnas 列");
  private static final Set<String> DOWN =
      Headings.set("↓ ⇓ ⬇ ▼ down side left row rows zeile zeilen ligne lignes filas 行");
  private static final int LONGEST_LABEL = 3;
  private static final int BANNER_ROWS = 2;

  /** What one cell says. */
  private enum Says {
    NOTHING,
    FROM_DOWN,
    FROM_ACROSS,
    PERHAPS_FROM_ACROSS
  }

  private record Clue(Says says, int row, int column) {}

  private final Sheet sheet;
  private final NameIndex names;
  private final int header;
  private final int side;
  private final List<Clue> clues = new ArrayList<>();

  private Direction(Sheet sheet, NameIndex names, int header, int side) {
    this.names = names;
    this.header = header;
    this.side = side;
    this.sheet = sheet;
  }

  /** Whether a corner such as {@code To\From} suggests that "from" runs across the top. */
  public static boolean suggestsFromAcross(String corner) {
    Says says = corner(SheetCell.text(corner));
    return says == Says.FROM_ACROSS || says == Says.PERHAPS_FROM_ACROSS;
  }

  /** Reads the text around a chart whose rows and columns are the same things. */
  static Direction of(Sheet sheet, NameIndex names, int header, int side) {
    Direction direction = new Direction(sheet, names, header, side);
    for (int row = 0; row < sheet.height(); row++) {
      boolean named = row > header && names.knows(sheet.at(row, side));
      int end = named || row == header ? side + 1 : sheet.length(row);
      for (int column = 0; column < end; column++) {
        SheetCell entry = sheet.at(row, column);
        if (entry.blank() || entry.numeric() || names.knows(entry)) {
          continue;
        }
        Says says = statement(entry, false);
        if (says != Says.FROM_ACROSS && says != Says.FROM_DOWN) {
          Says byPlace = direction.byPlace(row, column, named);
          says = byPlace == Says.NOTHING ? says : byPlace;
        }
        if (says != Says.NOTHING) {
          direction.clues.add(new Clue(says, row, column));
        }
      }
    }
    return direction;
  }

  /** What a label means by where it stands. */
  private Says byPlace(int row, int column, boolean named) {
    SheetCell entry = sheet.at(row, column);
    if (row == header && column == side) {
      return corner(entry);
    }
    if (row < header - BANNER_ROWS || (row > header + 1 && !named)) {
      return Says.NOTHING;
    }
    if (row > header) {
      return column > side
          ? Says.NOTHING
          : label(
              entry,
              Says.FROM_DOWN,
              Says.FROM_ACROSS,
              column == side || aloneInColumn(row, column));
    }
    if (column > side
        || sheet.covering(row, side + 1).filter(m -> m.left() == column).isPresent()) {
      Says says = label(entry, Says.FROM_ACROSS, Says.FROM_DOWN, aloneInRow(row, column));
      return says == Says.NOTHING ? besideCorner(entry) : says;
    }
    if (row < header && column == side && Headings.onlyDirection(entry)) {
      // Above a corner that says "From", "To" labels the header.
      boolean overFrom = Headings.meansFrom(Headings.first(sheet.at(header, side)));
      return label(
          entry,
          Says.PERHAPS_FROM_ACROSS,
          overFrom ? Says.FROM_DOWN : Says.PERHAPS_FROM_ACROSS,
          true);
    }
    return besideCorner(entry);
  }

  /** Such a text may as well be a title, so it raises a doubt and settles none. */
  private static Says besideCorner(SheetCell entry) {
    return suggestsFromAcross(entry.text()) && Headings.words(entry).size() <= LONGEST_LABEL
        ? Says.PERHAPS_FROM_ACROSS
        : Says.NOTHING;
  }

  /** A banner has no other text beside it, as the headings of groups of facilities have. */
  private boolean aloneInRow(int row, int column) {
    SheetCell label = sheet.at(row, column);
    return IntStream.of(
            sheet.columns(row, e -> !e.blank() && !e.equals(label) && !Headings.total(e)))
        .allMatch(other -> other <= side);
  }

  private boolean aloneInColumn(int row, int column) {
    SheetCell label = sheet.at(row, column);
    return sheet
        .rows(header + 1, column, e -> !e.blank() && !e.equals(label))
        .noneMatch(other -> names.knows(sheet.at(other, side)));
  }

  /** A text with one end of a trip in it, such as "From" or "Receiving department". */
  private static Says label(SheetCell entry, Says ifFrom, Says ifTo, boolean alone) {
    List<String> words = Headings.directionWords(entry);
    boolean from = words.stream().anyMatch(Headings::meansFrom);
    boolean to = words.stream().anyMatch(Headings::meansTo);
    if (from == to) {
      return Says.NOTHING;
    }
    Says says = from ? ifFrom : ifTo;
    if (alone && Headings.onlyDirection(entry)) {
      return says;
    }
    return says == Says.FROM_ACROSS && atAnEnd(words) ? Says.PERHAPS_FROM_ACROSS : Says.NOTHING;
  }

  /** In the middle of a text, "from" or "to" is part of a title. */
  private static boolean atAnEnd(List<String> words) {
    return Stream.of(words.get(0), words.get(words.size() - 1))
        .anyMatch(word -> Headings.meansFrom(word) || Headings.meansTo(word));
  }

  private static Says corner(SheetCell entry) {
    Says stated = statement(entry, true);
    if (stated != Says.NOTHING) {
      return stated;
    }
    List<String> words = Headings.directionWords(entry);
    int from = -1;
    int to = -1;
    for (int i = words.size() - 1; i >= 0; i--) {
      from = Headings.meansFrom(words.get(i)) ? i : from;
      to = Headings.meansTo(words.get(i)) ? i : to;
    }
    to = to < 0 && from >= 0 ? words.indexOf("a") : to;
    if (from < 0 || to < 0) {
      return to >= 0 && atAnEnd(words) ? Says.PERHAPS_FROM_ACROSS : Says.NOTHING;
    }
    if (BACKSLASH.matcher(entry.text()).find()) {
      return from < to ? Says.FROM_DOWN : Says.FROM_ACROSS;
    }
    // In a corner that a diagonal line splits, the upper line belongs to the columns.
    boolean split = entry.text().contains("\n") && !entry.text().contains("/");
    return (from < to) == split ? Says.PERHAPS_FROM_ACROSS : Says.NOTHING;
  }

  /** A text that says where an end runs: "From → To ↓", or "rows are to, columns are from". */
  private static Says statement(SheetCell entry, boolean corner) {
    List<Boolean> isFrom = new ArrayList<>();
    List<Boolean> isAcross = new ArrayList<>();
    for (String token :
        TOKEN.matcher(CellText.folded(entry.text())).results().map(MatchResult::group).toList()) {
      if (Headings.meansFrom(token) || Headings.meansTo(token)) {
        addChange(isFrom, Headings.meansFrom(token));
      } else if (ACROSS.contains(token) || ARROW_RIGHT.contains(token) || DOWN.contains(token)) {
        addChange(isAcross, !DOWN.contains(token));
      }
    }
    if (isFrom.isEmpty() || isFrom.size() != isAcross.size() || isFrom.size() > 2) {
      return Says.NOTHING;
    }
    boolean across = isFrom.get(0).equals(isAcross.get(0));
    // "From row to column" is sure; "distances from the top gate" is not.
    if (corner || isFrom.size() == 2) {
      return across ? Says.FROM_ACROSS : Says.FROM_DOWN;
    }
    return across ? Says.PERHAPS_FROM_ACROSS : Says.NOTHING;
  }

  private static void addChange(List<Boolean> list, boolean next) {
    if (list.isEmpty() || list.get(list.size() - 1) != next) {
      list.add(next);
    }
  }

  /** Whether the chart plainly says that its columns are "from". */
  boolean fromAcross() {
    return first(Says.FROM_ACROSS).isPresent() && first(Says.FROM_DOWN).isEmpty();
  }

  /** The cell that settles the direction, as the end of a sentence; empty if none does. */
  String reason() {
    return first(fromAcross() ? Says.FROM_ACROSS : Says.FROM_DOWN)
        .map(clue -> ", as " + sheet.address(clue.row(), clue.column()) + " says")
        .orElse("");
  }

  /** A warning, if rows were taken for "from" although a cell may say otherwise. */
  Optional<String> doubt() {
    Optional<Clue> against =
        first(Says.FROM_DOWN).isPresent()
            ? first(Says.FROM_ACROSS)
            : first(Says.PERHAPS_FROM_ACROSS).filter(clue -> !fromAcross());
    return against.map(
        clue ->
            (sheet.place(clue.row(), clue.column()) + ": ")
                + sheet.at(clue.row(), clue.column()).quoted()
                + " may mean that \"from\" runs across the top, but rows were read as \"from\"."
                + " To settle it, label the chart only in its corner: From \\ To if rows are"
                + " \"from\", To \\ From if columns are.");
  }

  private Optional<Clue> first(Says says) {
    return clues.stream().filter(clue -> clue.says() == says).findFirst();
  }
}
