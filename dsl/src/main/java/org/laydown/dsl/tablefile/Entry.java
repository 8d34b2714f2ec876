package org.laydown.dsl.tablefile;

import org.laydown.dsl.text.Excerpt;

/** One cell as the file has it, before it is known to be a name or a value. */
record Entry(Kind kind, String text) {
  static final Entry BLANK = new Entry(Kind.TEXT, "");

  enum Kind {
    /** Everything in a CSV file, and a workbook's text. */
    TEXT,
    /** A workbook's number, whose spelling does not depend on a locale. */
    NUMBER,
    /** A workbook's number in a date or time format. */
    DATE,
    /** A formula that was saved without its value. */
    UNCALCULATED
  }

  static Entry text(String text) {
    String trimmed = Words.trimmed(text);
    return trimmed.isEmpty() ? BLANK : new Entry(Kind.TEXT, trimmed);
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

  String quoted() {
    return Excerpt.quoted(text);
  }
}
