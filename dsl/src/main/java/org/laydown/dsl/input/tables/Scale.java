package org.laydown.dsl.input.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laydown.dsl.input.text.Cell;
import org.laydown.dsl.input.text.Excerpt;
import org.laydown.dsl.wording.Words;

/**
 * What each letter or word of a rating is worth. Letter case and reason codes make no difference.
 */
public final class Scale {
  /** {@code E2}, {@code A/1,2}, {@code I (3)}, {@code O-4} or {@code A/b}. */
  private static final Pattern WITH_REASON =
      Pattern.compile("(.*?[^\\d ])(?: ?[-/:,(]? ?\\d[\\d ,;/+&.]*\\)?| ?[/(] ?[^/()]+\\)?)");

  private static final int LONGEST = 80;

  private final String name;
  private final List<String> letters;
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, Cell.Value> values;

  /** The letters come in the order of their declaration. */
  public Scale(String name, Map<String, Cell.Value> values) {
    this.name = name;
    this.values = Map.copyOf(values);
    letters = List.copyOf(values.keySet());
    letters.forEach(letter -> spellings.put(key(letter), letter));
  }

  /** The same for two letters that no cell could tell apart. */
  public static String key(String letter) {
    return CellText.folded(letter);
  }

  public String name() {
    return name;
  }

  public List<String> letters() {
    return letters;
  }

  public Map<String, Cell.Value> values() {
    return values;
  }

  /** The letter in a cell, as the scale writes it. */
  public Optional<String> letter(String cell) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String key = key(cell);
    String letter = spellings.get(key);
    if (letter != null) {
      return Optional.of(letter);
    }
    Matcher reason = WITH_REASON.matcher(key);
    if (!reason.matches()) {
      return Optional.empty();
    }
    // A/E is two ratings, and not one with a reason.
    boolean twoRatings =
        Stream.of(key.substring(reason.end(1)).split("[ /()]+"))
            .anyMatch(part -> spellings.containsKey(part) && !part.matches("\\d+"));
    return twoRatings ? Optional.empty() : Optional.ofNullable(spellings.get(reason.group(1)));
  }

  /** What the letter in a cell is worth. */
  public Optional<Cell.Value> rating(String cell) {
    return letter(cell).map(values::get);
  }

  /** Whether the ratings are numbers themselves, so that any other but 0 is a slip. */
  public boolean numbered() {
    return letters.stream().anyMatch(letter -> letter.matches("\\d+"));
  }

  /** A letter's value, or else a plain number as it stands. */
  public Cell read(String cell) {
    Optional<Cell.Value> rating = rating(cell);
    if (rating.isPresent()) {
      return rating.get();
    }
    Cell plain = Cell.parse(cell);
    return plain instanceof Cell.Empty
            || (plain instanceof Cell.Value value
                && (!numbered() || value.equals(Cell.Value.of(0))))
        ? plain
        : refusal(cell);
  }

  Cell.Invalid refusal(String cell) {
    return new Cell.Invalid(
        (Excerpt.quoted(cell) + " is not in the scale " + Words.name(name) + ". Write ")
            + (Words.or(letters) + ", or add it to the scale."),
        false);
  }

  /** The message for a letter where no scale is used; empty if the text looks like no rating. */
  public static Optional<Cell.Invalid> lacking(String cell) {
    return Optional.of(cell)
        .filter(text -> SheetCell.text(text).looksRated())
        .map(
            text ->
                new Cell.Invalid(
                    Excerpt.quoted(text)
                        + " is not a number. If it is a rating, declare \"scale closeness { A = 81, E = 27, I = 9, O = 3, U = 0, X = -81 }\" and end the matrix in \"using closeness\".",
                    false));
  }
}
