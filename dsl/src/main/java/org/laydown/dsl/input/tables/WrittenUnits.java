package org.laydown.dsl.input.tables;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.laydown.dsl.input.text.MeasureUnit;

/** Finds a unit of length or of area in a heading, a cell or a note. */
final class WrittenUnits {
  private static final Pattern WORD = Pattern.compile("(?:(?:sq|square)[. ]*)?\\p{L}+(?:\\^?2)?");
  private static final Pattern AROUND = Pattern.compile("^\\W*in (?=\\S)|[()\\[\\]]");

  private WrittenUnits() {}

  /** The unit that is all of a text: {@code m²}, {@code (in ft)}, or the sign for feet. */
  static Optional<MeasureUnit> of(String text) {
    String bare = AROUND.matcher(CellText.folded(text)).replaceAll("");
    return MeasureUnit.parse(bare.matches("['′]") ? "ft" : bare.equals("\"") ? "in" : bare)
        .filter(unit -> unit.dimension() != MeasureUnit.Dimension.TIME);
  }

  /** The unit among other words: {@code gross, in m²}. */
  static Optional<MeasureUnit> within(String text) {
    Optional<MeasureUnit> found = of(text);
    Matcher words = WORD.matcher(CellText.folded(text));
    while (found.isEmpty() && words.find()) {
      found = words.group().equals("in") ? found : of(words.group());
    }
    return found;
  }
}
