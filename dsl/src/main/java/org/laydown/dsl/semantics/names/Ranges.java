package org.laydown.dsl.semantics.names;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.laydown.dsl.semantics.diagnostics.Code;
import org.laydown.dsl.semantics.diagnostics.Issues;
import org.laydown.dsl.syntax.ast.NameRange;
import org.laydown.dsl.wording.Words;

/** Spells out {@code 2..11}, {@code L1..L9} and {@code 01..12}. */
final class Ranges {
  private static final int MOST_DIGITS = 100;

  private Ranges() {}

  /** The names; none if the range is at fault, which is reported. */
  static List<String> names(NameRange range, int limit, String inventory, Issues issues) {
    String first = range.getFirst().getText();
    if (range.getLast() == null) {
      return List.of(first);
    }
    String last = range.getLast().getText();
    String written = Words.name(first) + ".." + Words.name(last);
    String stem = stem(first);
    if (!stem.equals(stem(last)) || stem.equals(first) || stem.equals(last)) {
      issues.add(
          Code.BAD_RANGE,
          range,
          written + " is not a range. Count from one number to another, as in 2..11 or L1..L9.");
      return List.of();
    }
    String digits = first.substring(stem.length());
    BigInteger from = new BigInteger(digits);
    BigInteger steps = new BigInteger(last.substring(stem.length())).subtract(from);
    if (steps.signum() < 0) {
      issues.add(
          Code.BAD_RANGE,
          range,
          written + " counts down. Write " + Words.name(last) + ".." + Words.name(first) + ".");
      return List.of();
    }
    if (steps.compareTo(BigInteger.valueOf(limit)) >= 0) {
      issues.add(
          Code.LIMIT,
          range,
          (written + " is past the limit of " + Words.grouped(limit) + " " + inventory)
              + ". Use a shorter range.");
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (int i = 0; i <= steps.intValue(); i++) {
      String number = from.add(BigInteger.valueOf(i)).toString();
      names.add(stem + "0".repeat(Math.max(0, digits.length() - number.length())) + number);
    }
    return names;
  }

  /** The name without the number at its end. */
  private static String stem(String name) {
    int end = name.length();
    int stop = Math.max(0, end - MOST_DIGITS);
    while (end > stop && name.charAt(end - 1) >= '0' && name.charAt(end - 1) <= '9') {
      end--;
    }
    return name.substring(0, end);
  }
}
