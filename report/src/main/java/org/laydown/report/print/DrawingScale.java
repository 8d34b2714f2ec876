package org.laydown.report.print;

import java.util.Arrays;
import java.util.Map;
import org.laydown.report.notation.Numbers;

/**
 * A scale that is found on a scale rule.
 *
 * @param ratio the true length of something that is 1 long on paper
 * @param unit the site's unit of lengths, or empty if it is not known
 */
record DrawingScale(double ratio, String unit) {
  private static final Map<String, Double> MILLIMETRES =
      Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0, "km", 1e6, "ft", 304.8, "yd", 914.4);
  private static final double[] METRIC = {1, 2, 2.5, 5, 10};
  private static final double[] FEET_TO_THE_INCH = {1, 2, 3, 4, 5, 6, 10};

  /** The largest scale at which a millimetre of paper holds this many of the site's units. */
  static DrawingScale atLeast(double units, String unit) {
    double base = imperial(unit) ? 12 : 1;
    double least = units * millimetres(unit) / base;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        Arrays.stream(imperial(unit) ? FEET_TO_THE_INCH : METRIC)
            .filter(each -> each * power >= least && (each != 2.5 || power >= 10))
            .findFirst()
            .orElse(10);
    return new DrawingScale(base * step * power, unit);
  }

  /** The site's units in a millimetre of paper. */
  double units() {
    return ratio / millimetres(unit);
  }

  /** Such as "1:500" or "1:240 (1 in = 20 ft)". */
  String text() {
    String text = ratio >= 1 ? "1:" + Numbers.text(ratio) : Numbers.text(1 / ratio) + ":1";
    if (imperial(unit)) {
      return text + " (1 in = " + Numbers.text(ratio / 12) + " ft)";
    }
    return MILLIMETRES.containsKey(unit) ? text : text + " (if in metres)";
  }

  private static boolean imperial(String unit) {
    return unit.equals("ft") || unit.equals("yd");
  }

  private static double millimetres(String unit) {
    return MILLIMETRES.getOrDefault(unit, 1000.0);
  }
}
