package org.laydown.dsl.input.drawings.dxf;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words of a text, without the codes that format them. */
final class PlainText {
  private static final Pattern SPECIAL = Pattern.compile("%%([cdpuokCDPUOK%]|\\d{3})|\\^([ IJM])");

  /** The codes of MTEXT that take an argument, which ends at a semicolon. */
  private static final String WITH_ARGUMENT = "ACcFfHQTWpS";

  private PlainText() {}

  static String ofText(String text) {
    boolean special = text.contains("%%") || text.indexOf('^') >= 0;
    String plain = special ? SPECIAL.matcher(text).replaceAll(PlainText::character) : text;
    return plain.indexOf('\n') < 0
        ? plain.strip()
        : plain
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
  }

  static String ofMtext(String text) {
    StringBuilder plain = new StringBuilder();
    int lastSemicolon = text.lastIndexOf(';');
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at++);
      if (c == '\\' && at < text.length()) {
        char code = text.charAt(at++);
        if (WITH_ARGUMENT.indexOf(code) >= 0 && at <= lastSemicolon) {
          int end = text.indexOf(';', at);
          if (code == 'S') {
            appendStack(plain, text.substring(at, end));
          }
          at = end + 1;
        } else {
          plain.append(escaped(code));
        }
      } else if (c != '{' && c != '}') {
        plain.append(c);
      }
    }
    return ofText(plain.toString());
  }

  /** A fraction, or with one side empty a raised or lowered text. */
  private static void appendStack(StringBuilder plain, String stack) {
    String[] parts = stack.split("[/#^]", 2);
    boolean fraction = parts.length == 2 && !parts[0].isBlank() && !parts[1].isBlank();
    if (fraction && !plain.isEmpty() && Character.isDigit(plain.charAt(plain.length() - 1))) {
      plain.append(' ');
    }
    plain.append(parts[0].strip()).append(fraction ? "/" : "");
    plain.append(parts.length == 2 ? parts[1].strip() : "");
  }

  private static String escaped(char code) {
    return switch (code) {
      case 'P', 'N', 'X' -> "\n";
      case '~' -> " ";
      case 'L', 'l', 'O', 'o', 'K', 'k' -> "";
      case '\\', '{', '}' -> String.valueOf(code);
      default -> "\\" + code;
    };
  }

  private static String character(MatchResult code) {
    if (code.group(1) == null) {
      return switch (code.group(2)) {
        case " " -> "^";
        case "I" -> " ";
        default -> "\n";
      };
    }
    return switch (code.group(1).toLowerCase(Locale.ROOT)) {
      case "c" -> "Ø";
      case "d" -> "°";
      case "p" -> "±";
      case "%" -> "%";
      case "u", "o", "k" -> "";
      default -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1))));
    };
  }
}
