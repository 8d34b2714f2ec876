package org.laydown.report.explain;

import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Term;

/** The user's names, made safe to show. */
public final class Names {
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
