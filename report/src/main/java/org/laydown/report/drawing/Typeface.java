package org.laydown.report.drawing;

import org.laydown.solver.text.DisplayWidth;

/** Estimates the length of text in Helvetica or Arial, so that no font has to be loaded. */
final class Typeface {
  private Typeface() {}

  /** The length at font size 1. */
  static double length(String text, boolean bold) {
    double length = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      length += advance(c);
      i += Character.charCount(c);
    }
    return bold ? 1.08 * length : length;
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
