package org.laydown.dsl.wording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.laydown.dsl.syntax.Names;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;

/** The parts that messages are made of. */
public final class Words {
  private static final int LONGEST_LIST = 25;
  private static final int LONGEST_NAME = 80;
  private static final MathContext DIGITS = new MathContext(10);

  private Words() {}

  /** A name as it would be written in the text. */
  public static String name(String name) {
    return Names.write(shortened(name));
  }

  /** The text, cut if it would fill a message. */
  public static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_NAME
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_NAME - 3)) + "...";
  }

  /** {@code A, B and C}. */
  public static String and(List<String> items) {
    return list(items, " and ");
  }

  /** {@code A, B or C}. */
  public static String or(List<String> items) {
    return list(items, " or ");
  }

  private static String list(List<String> items, String last) {
    int size = items.size();
    if (size > LONGEST_LIST) {
      int shown = LONGEST_LIST - 5;
      return String.join(", ", items.subList(0, shown)) + last + (size - shown) + " more";
    }
    return size < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, size - 1)) + last + items.get(size - 1);
  }

  /** {@code 1 cell}, {@code 2,000 cells}. */
  public static String count(long count, String one, String many) {
    return grouped(count) + " " + (count == 1 ? one : many);
  }

  /** {@code 2,000}. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** A finite number without noise in its last digits. */
  public static String number(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return (value == Math.rint(value) ? exact : exact.round(DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A length to two decimal places, or to three digits if it is small. */
  public static String rounded(double value) {
    BigDecimal exact = BigDecimal.valueOf(value);
    return number(
        (Math.abs(value) < 1
                ? exact.round(new MathContext(3))
                : exact.setScale(2, RoundingMode.HALF_UP))
            .doubleValue());
  }

  /** {@code location 3}. */
  public static String location(Location location) {
    return "location " + name(location.name());
  }

  /** {@code (20, 30)}. */
  public static String point(Point point) {
    return "(" + coordinate(point.x()) + ", " + coordinate(point.y()) + ")";
  }

  /** With enough digits for any coordinate, and few enough to write three cells of 0.1 as 0.3. */
  public static String coordinate(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(14))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** The text with a capital first letter. */
  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
