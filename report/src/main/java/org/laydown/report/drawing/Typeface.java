package org.laydown.report.drawing;

import org.laydown.solver.text.DisplayWidth;

/** Estimates the length of text in Helvetica or Arial, so that no font has to be loaded. */
public final class Typeface {
  private Typeface() {}

  /** The length at font size 1. */
  public static double length(String text, boolean bold) {
    double length = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      length += advance(c);
      i += Character.charCount(c);
    }
    return bold ? 1.08 * length : length;
  }

  /** The text, or as much of it as fits a length at font size 1 with an ellipsis after it. */
  public static String cut(String text, boolean bold, double length) {
    if (length(text, bold) <= length) {
      return text;
    }
    double used = length("…", bold);
    int end = 0;
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      used += length(text.substring(end, next), bold);
      if (used > length) {
        break;
      }
      end = next;
    }
    return text.substring(0, end).stripTrailing() + "…";
  }

  private static double advance(int c) {
    if (c > '~') {
      int columns = DisplayWidth.of(c);
      return columns == 1 ? (Character.isUpperCase(c) ? 0.75 : 0.6) : columns / 2.0;
    } else if (" ijlI.,:;'!|/".indexOf(c) >= 0) {
      return 0.27;
    } else if ("ftr()[]-\"".indexOf(c) >= 0) {
      return 0.33;
    } else if ("mwMW%@".indexOf(c) >= 0) {
      return 0.87;
    }
    return Character.isUpperCase(c) ? 0.71 : 0.56;
  }
}
