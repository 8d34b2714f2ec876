package org.laydown.dsl.input.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes lengths of time: {@code 500ms}, {@code 10s}, {@code 2min}, {@code 1h}. */
public final class Durations {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30}) ?(ms|s|min|h|)");
  private static final long MILLISECOND = 1_000_000;
  private static final long SECOND = 1000 * MILLISECOND;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;

  private Durations() {}

  /**
   * Reads a number and its unit. A number alone is seconds.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public static Duration parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a length of time. Write it like 500ms, 10s, 2min or 1h.");
    }
    long unit =
        switch (parts.group(2)) {
          case "ms" -> MILLISECOND;
          case "min" -> MINUTE;
          case "h" -> HOUR;
          default -> SECOND;
        };
    BigDecimal nanos = new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(unit));
    return Duration.ofNanos(
        nanos.min(BigDecimal.valueOf(Long.MAX_VALUE)).setScale(0, RoundingMode.UP).longValue());
  }

  /** Writes a duration so that {@link #parse} gives it back. */
  public static String print(Duration duration) {
    long nanos = duration.toNanos();
    if (nanos > 0 && nanos % HOUR == 0) {
      return nanos / HOUR + "h";
    }
    if (nanos > MINUTE && nanos % MINUTE == 0) {
      return nanos / MINUTE + "min";
    }
    return nanos >= SECOND ? decimal(nanos, 9) + "s" : decimal(nanos, 6) + "ms";
  }

  private static String decimal(long digits, int scale) {
    return BigDecimal.valueOf(digits, scale).stripTrailingZeros().toPlainString();
  }
}
