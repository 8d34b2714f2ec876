package org.laydown.dsl.input.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.dsl.input.text.Excerpt;

/** One cell as the file has it, before it is known to be a name or a value. */
record SheetCell(Kind kind, String text) {
  static final SheetCell BLANK = new SheetCell(Kind.TEXT, "");

  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]{1,3}");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}(?:\\.0?)?");
  private static final Pattern OWN_NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d");
  private static final Pattern RATING =
      Pattern.compile("(?i)[AEIOUX]|XX|[AEIOUX] ?[/(]?\\d[\\d ,]*\\)?");
  private static final int LONGEST_AMOUNT = 24;

  enum Kind {
    /** Everything in a CSV file, and a workbook's text. */
    TEXT,
    /** A workbook's number, whose spelling does not depend on a locale. */
    NUMBER,
    /** A workbook's number in a date or time format. */
    DATE,
    /** A letter of the scale that the table is read with. */
    RATING,
    /** A formula that was saved without its value. */
    UNCALCULATED
  }

  static SheetCell text(String text) {
    String trimmed = CellText.trimmed(text);
    return trimmed.isEmpty() ? BLANK : new SheetCell(Kind.TEXT, trimmed);
  }

  boolean blank() {
    return text.isEmpty();
  }

  /** Whether it is meant as a value: it has digits, and no word. */
  boolean numeric() {
    if (kind != Kind.TEXT) {
      return true;
    }
    boolean digit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isLetter(c) && !(digit && (c == 'e' || c == 'E') && i + 1 < text.length())) {
        return false;
      }
      digit |= Character.isDigit(c);
    }
    return digit;
  }

  /** Whether it is meant as a value, and is no date. */
  boolean plainNumber() {
    return kind == Kind.TEXT ? numeric() && !NumberReader.looksLikeDate(text) : kind != Kind.DATE;
  }

  /** Whether it is a number with a word or two, such as "5 t" or "about 40". */
  boolean amountInWords() {
    return !numeric() && text.length() <= LONGEST_AMOUNT && OWN_NUMBER.matcher(text).find();
  }

  /** Whether it could be meant as a value in any way, a closeness letter included. */
  boolean amountOrRating() {
    return numeric() || amountInWords() || looksRated();
  }

  /** Whether it is one of the usual closeness letters, perhaps with a reason code. */
  boolean looksRated() {
    return kind == Kind.RATING
        || (text.length() <= LONGEST_AMOUNT && RATING.matcher(text).matches());
  }

  /** Whether it is a dash of any length, which stands for no value. */
  boolean dash() {
    return kind == Kind.TEXT && DASH.matcher(text).matches();
  }

  boolean whole() {
    return kind != Kind.DATE && WHOLE.matcher(text).matches();
  }

  /** The number in an entry that is {@link #whole}. */
  int wholeValue() {
    return (int) Double.parseDouble(text);
  }

  /** Whether these number their rows: 0, 1, 2 or 1, 2, 3. */
  static boolean countUp(List<SheetCell> entries) {
    return entries.size() > 1
        && entries.stream().allMatch(SheetCell::whole)
        && entries.get(0).wholeValue() <= 1
        && IntStream.range(1, entries.size())
            .allMatch(i -> entries.get(i).wholeValue() == entries.get(0).wholeValue() + i);
  }

  // Written out, since a long table asks a million times before the JIT has seen a record's own.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SheetCell cell && kind == cell.kind && text.equals(cell.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  String quoted() {
    return Excerpt.quoted(text);
  }
}
