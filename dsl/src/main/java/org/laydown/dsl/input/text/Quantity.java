package org.laydown.dsl.input.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a number, and the unit that was written after it, if any. */
public record Quantity(String number, Optional<MeasureUnit> unit) {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.{0,60}?\\d)\\h*(\\p{L}[\\p{L}. ]{0,20}(?:\\^?[2²])?)");

  /** Parts {@code 15m} or {@code 2,5 sq ft}. Any other text is all number. */
  public static Quantity of(String text) {
    boolean plain = text.chars().noneMatch(Character::isLetter);
    Matcher parts = plain ? null : WITH_UNIT.matcher(text);
    Optional<MeasureUnit> unit =
        parts != null && parts.matches() ? MeasureUnit.parse(parts.group(2)) : Optional.empty();
    return new Quantity(parts != null && unit.isPresent() ? parts.group(1) : text, unit);
  }

  /** The same where the unit may be a word of its own. */
  public static Quantity of(String text, @Nullable String unit) {
    return unit == null ? of(text) : new Quantity(text, MeasureUnit.parse(unit));
  }
}
