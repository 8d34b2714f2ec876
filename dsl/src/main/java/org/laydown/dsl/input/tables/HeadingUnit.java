package org.laydown.dsl.input.tables;

import java.util.Locale;
import java.util.Optional;
import org.laydown.dsl.input.text.MeasureUnit;

/** Notices a heading such as {@code Distance (ft)} above numbers that are taken as metres. */
final class HeadingUnit {
  private HeadingUnit() {}

  /** A warning, unless a heading above the first row of values names the matrix's own unit. */
  static Optional<String> doubt(Sheet sheet, int firstRow) {
    MeasureUnit wanted = sheet.options().unit();
    String chosen = sheet.options().column();
    Optional<String> doubt = Optional.empty();
    for (int row = 0; wanted != null && row < Math.min(firstRow, Sheet.HEAD); row++) {
      for (int column : sheet.columns(row, cell -> chosen == null || Headings.is(cell, chosen))) {
        // "Gate (in)" is far more common than distances in inches.
        String heading = sheet.at(row, column).text().toLowerCase(Locale.ROOT).replace("(in)", "");
        MeasureUnit said = MeasureUnit.inHeading(heading).orElse(null);
        if (wanted.equals(said)) {
          return Optional.empty();
        }
        if (said != null && said.dimension() == wanted.dimension() && doubt.isEmpty()) {
          doubt = Optional.of(sheet.place(row, column) + ": " + words(said, wanted));
        }
      }
    }
    return doubt;
  }

  private static String words(MeasureUnit said, MeasureUnit wanted) {
    return ("This says " + said.symbol() + ", but plain numbers are taken as " + wanted.symbol())
        + ". Convert them, or end the matrix's name with their unit, as in walk_ft.";
  }
}
