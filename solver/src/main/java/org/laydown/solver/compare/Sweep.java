package org.laydown.solver.compare;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that one parameter takes in turn. */
public record Sweep(String parameter, List<Double> values) {
  private static final int MOST_VALUES = 100;
  private static final String NUMBER =
      "\\s*([-+]?(?:\\d{1,18}(?:\\.\\d{1,18})?|\\.\\d{1,18})(?:[eE][-+]?\\d{1,2})?)\\s*";

  /** One number, or first..last with an optional step. */
  private static final Pattern ITEM =
      Pattern.compile(NUMBER + "(?:\\.\\." + NUMBER + "(?::" + NUMBER + ")?)?");

  /** Drops repeated values, and refuses none or too many. */
  public Sweep {
    values = values.stream().distinct().toList();
    if (values.isEmpty() || values.size() > MOST_VALUES) {
      throw wrongCount(parameter, values.isEmpty() ? "no" : "too many");
    }
  }

  /**
   * Reads {@code alpha=0.5,1,2} or {@code alpha=0..2:0.5}. A range's step is 1 unless given, and
   * numbers and ranges may be mixed.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public static Sweep parse(String text) {
    int equals = text.indexOf('=');
    String name = text.substring(0, Math.max(0, equals)).strip();
    if (name.isEmpty()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is no sweep. Write alpha=0.5,1,2 or alpha=0..2:0.5.");
    }
    List<Double> values = new ArrayList<>();
    for (String item : text.substring(equals + 1).split(",", -1)) {
      expand(name, item.strip(), values);
    }
    return new Sweep(name, values);
  }

  /** A value as users write it: 2, not 2.0. */
  public static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static void expand(String name, String item, List<Double> values) {
    Matcher parts = ITEM.matcher(item);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          String.format(
              "\"%s\" in the sweep of %s is no number or range. Write %s=0.5,1,2 or %s=0..2:0.5.",
              item, name, name, name));
    }
    // Decimal arithmetic, so that 0..0.3:0.1 ends on 0.3.
    BigDecimal first = new BigDecimal(parts.group(1));
    BigDecimal last = parts.group(2) == null ? first : new BigDecimal(parts.group(2));
    BigDecimal step = parts.group(3) == null ? BigDecimal.ONE : new BigDecimal(parts.group(3));
    if (step.signum() <= 0 || last.compareTo(first) < 0) {
      throw new IllegalArgumentException(
          String.format(
              "The range %s of %s never gets to its end. Put the smaller number first, and give a step above 0.",
              item, name));
    }
    for (BigDecimal value = first; value.compareTo(last) <= 0; value = value.add(step)) {
      if (values.size() == MOST_VALUES) {
        throw wrongCount(name, "too many");
      }
      values.add(value.doubleValue());
    }
  }

  private static IllegalArgumentException wrongCount(String name, String count) {
    return new IllegalArgumentException(
        "The sweep of " + name + " has " + count + " values. Give 1 to " + MOST_VALUES + ".");
  }
}
