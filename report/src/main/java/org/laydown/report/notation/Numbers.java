package org.laydown.report.notation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.laydown.solver.score.Sum;

/** Numbers as people write them: no floating-point noise, no exponent, the same in any locale. */
public final class Numbers {
  /** A double holds almost 16 digits. Sums and products of decimals spoil the last two. */
  private static final int TRUSTED_DIGITS = 14;

  private static final int SHORT_DIGITS = 4;
  private static final double LARGEST_EXACT = 0x1p53;

  private Numbers() {}

  /** Every digit that can be trusted, for programs: {@code 0.3} for 0.1 + 0.2. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return whole(value) ? Long.toString((long) value) : plain(trusted(value, value));
  }

  /** For readers: short decimals in full, others to two places or three significant digits. */
  public static String text(double value) {
    if (whole(value) || !Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal trusted = trusted(value, value).stripTrailingZeros();
    if (trusted.scale() <= SHORT_DIGITS) {
      return plain(trusted);
    }
    return brief(value);
  }

  /** To two places or three significant digits, even if that drops the end of a short decimal. */
  public static String brief(double value) {
    return whole(value) ? exact(value) : rounded(value, Math.max(2, 3 - digitsBeforePoint(value)));
  }

  /** Like {@link #text}, with a plus before what is positive. */
  public static String signed(double value) {
    return (value > 0 ? "+" : "") + text(value);
  }

  /** To at most this many decimal places. */
  public static String rounded(double value, int places) {
    return Double.isFinite(value)
        ? plain(BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP))
        : Double.toString(value);
  }

  /** A fraction such as 0.024 as {@code 2.4%}. Only 0 gives {@code 0%}. */
  public static String percent(double fraction) {
    double percent = 100 * fraction;
    return rounded(percent, Math.max(1, 1 - digitsBeforePoint(percent))) + "%";
  }

  /** A duration such as {@code 0.042 s}. */
  public static String seconds(double seconds) {
    return rounded(seconds, seconds < 1 ? 3 : seconds < 10 ? 2 : 1) + " s";
  }

  /** A count and its noun, such as {@code 1 facility} or {@code 2 facilities}. */
  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** {@code a - b} as it would come out on paper. */
  public static double minus(double a, double b) {
    return clean(a - b, Math.max(Math.abs(a), Math.abs(b)));
  }

  /** A sum without the noise that parts as large as {@code scale} leave when they cancel. */
  public static double clean(double sum, double scale) {
    return whole(sum) || !Double.isFinite(sum + scale)
        ? sum + 0.0
        : trusted(sum, scale).doubleValue();
  }

  /** A sum without the noise in the last digits of its decimal parts. */
  public static double clean(Sum sum) {
    return clean(sum.value(), Math.max(sum.decimals(), Math.abs(sum.value())));
  }

  private static boolean whole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_EXACT;
  }

  private static BigDecimal trusted(double value, double scale) {
    int places = Math.max(2, TRUSTED_DIGITS - digitsBeforePoint(scale));
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
  }

  private static int digitsBeforePoint(double value) {
    return value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
