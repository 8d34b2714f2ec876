package org.laydown.report.explain;

import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Term;

/** The user's names, made safe to show and measured for alignment. */
public final class Names {
  /** First and last code points of the ranges that take two columns. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
    {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  private Names() {}

  /**
   * The text on one line, with a blank for each character that would steer a terminal, reverse the
   * text after it, or be illegal in XML.
   */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      plain.appendCodePoint(steers(c) ? ' ' : c);
      i += Character.charCount(c);
    }
    return plain.toString();
  }

  /** Whether {@link #plain} replaces this code point. */
  public static boolean steers(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  /** The columns that the text takes in a terminal. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      width += width(c);
      i += Character.charCount(c);
    }
    return width;
  }

  /** The columns that a code point takes: none for an accent, two in East Asian scripts. */
  public static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    for (int[] range : WIDE) {
      if (c <= range[1]) {
        return c >= range[0] ? 2 : 1;
      }
    }
    return 1;
  }

  /** A location's name, or a footprint's corner such as {@code (30, 10)}. */
  public static String of(Placement placement) {
    return placement instanceof Footprint at
        ? "(" + Numbers.text(at.x()) + ", " + Numbers.text(at.y()) + ")"
        : ((Location) placement).name();
  }

  /** Like {@link #of(Placement)}, and says if the facility stands on its side. */
  public static String of(Facility facility, Placement placement) {
    Size size = facility.size();
    boolean rotated =
        placement instanceof Footprint at && size != null && at.width() != size.width();
    return of(placement) + (rotated ? " rotated" : "");
  }

  /** A term's name, and its line if it has one. */
  public static String withLine(Term term) {
    return term.name() + (term.source().known() ? " (line " + term.source().line() + ")" : "");
  }
}
