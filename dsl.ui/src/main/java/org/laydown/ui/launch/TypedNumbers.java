package org.laydown.ui.launch;

import java.math.BigDecimal;

/** Reads numbers from fields. A refusal is an {@link IllegalArgumentException} for users. */
public final class TypedNumbers {
  private TypedNumbers() {}

  /** A whole number that counts something. */
  public static int count(String what, String text) {
    long count = whole(what, text);
    if (count != (int) count) {
      throw refusal(what, text, "a smaller number");
    }
    return (int) count;
  }

  static long whole(String what, String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw refusal(what, text, "a whole number");
    }
  }

  static double number(String what, String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw refusal(what, text, "a number, such as 2 or 0.5");
    }
  }

  private static IllegalArgumentException refusal(String what, String text, String wanted) {
    return new IllegalArgumentException(what + " cannot be \"" + text + "\". Give " + wanted + ".");
  }
}
