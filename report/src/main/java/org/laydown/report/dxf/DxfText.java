package org.laydown.report.dxf;

import java.util.Locale;
import org.laydown.report.notation.PlainText;

/** Turns a name into a DXF string that a CAD program shows as it is. */
final class DxfText {
  /** Release 12 reads no longer string. */
  private static final int LONGEST = 255;

  private static final String CUT = "...";

  private DxfText() {}

  /**
   * One line in Latin-1, with other scripts as Unicode escapes. A caret would start a control
   * character, and has an escape. Two percent signs would start a symbol and a backslash an escape
   * of its own; readers agree on no way to quote those, so a blank parts them.
   */
  static String of(String name) {
    String plain = PlainText.of(name).replaceAll("%(?=[%<])|\\\\(?=[UuMm]\\+)", "$0 ");
    StringBuilder text = new StringBuilder();
    for (int c : plain.codePoints().toArray()) {
      String code = encode(c);
      if (text.length() + code.length() > LONGEST - CUT.length()) {
        return text + CUT;
      }
      text.append(code);
    }
    return text.toString();
  }

  private static String encode(int c) {
    if (c <= 0xFF) {
      return c == '^' ? "^ " : Character.toString(c);
    }
    StringBuilder escapes = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      escapes.append(String.format(Locale.ROOT, "\\U+%04X", (int) unit));
    }
    return escapes.toString();
  }
}
