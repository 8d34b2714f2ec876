package org.laydown.dsl.importing.survey;

import java.util.Optional;
import java.util.Set;
import org.laydown.dsl.input.drawings.SurveyDrawing;
import org.laydown.dsl.input.drawings.shapes.LengthUnit;
import org.laydown.dsl.wording.Words;

/**
 * The unit that a drawing is taken to be in.
 *
 * @param site the site's unit
 * @param drawn the unit to write after {@code in}, or empty if none is needed
 * @param scale the site's units in one of the drawing's
 * @param doubtful whether it goes against the header, or scales the drawing without one
 */
record UnitGuess(LengthUnit site, String drawn, double scale, String reason, boolean doubtful) {
  private static final LengthUnit METRE = new LengthUnit("m", 1);
  private static final LengthUnit FOOT = new LengthUnit("ft", 0.3048);
  private static final double MILLIMETRE = 0.001;
  private static final Set<String> CONVERTED = Set.of("mm", "cm", "km", "yd");
  private static final Set<String> FEET = Set.of("ft", "US survey feet");

  /** The lengths in metres between which a plot is believable. */
  private static final double SHORTEST = 2;

  private static final double LONGEST = 5000;

  /** Judges the header by the plot's length in the drawing's own numbers. */
  static UnitGuess of(SurveyDrawing drawing, double length) {
    if (!drawing.isDxf()) {
      String reason = drawing.projection().orElse("The coordinates are taken to be metres.");
      return new UnitGuess(METRE, "", 1, reason, false);
    }
    Optional<LengthUnit> header = drawing.headerUnit();
    String says =
        header
            .map(unit -> "The drawing's header says " + unit.name())
            .orElse("The drawing names no unit");
    if (header.isPresent()) {
      LengthUnit unit = header.get();
      double metres = length * unit.metres();
      if (!believable(metres)) {
        says += ", which would make the plot " + lengthOf(metres);
      } else if (FEET.contains(unit.name())) {
        String reason = says + ", so the site is in feet too.";
        return new UnitGuess(FOOT, unit.equals(FOOT) ? "" : "ft", 1, reason, false);
      } else if (unit.equals(METRE) || CONVERTED.contains(unit.name())) {
        String reason = says + ", and a plot " + lengthOf(metres) + " agrees with that.";
        String drawn = unit.equals(METRE) ? "" : unit.name();
        return new UnitGuess(METRE, drawn, unit.metres(), reason, false);
      } else {
        says +=
            (", which would make the plot " + lengthOf(metres))
                + ". If that is right, scale the drawing to metres or feet in your CAD program";
      }
    }
    if (length > LONGEST && believable(length * MILLIMETRE)) {
      String reason = says + ". By its size it is taken to be in mm, and the plot to be ";
      return new UnitGuess(
          METRE, "mm", MILLIMETRE, reason + lengthOf(length * MILLIMETRE) + ".", true);
    }
    String reason = says + ". It is taken to be in metres, and the plot to be " + lengthOf(length);
    return new UnitGuess(METRE, header.isEmpty() ? "" : "m", 1, reason + ".", header.isPresent());
  }

  private static boolean believable(double metres) {
    return metres >= SHORTEST && metres <= LONGEST;
  }

  private static String lengthOf(double metres) {
    return Words.rounded(metres) + " m long";
  }
}
