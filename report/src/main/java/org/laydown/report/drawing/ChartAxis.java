package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.laydown.report.notation.Numbers;

/** Maps a chart's values to pixels, and knows which round values to mark. */
record ChartAxis(double least, double most, double pixels, boolean logarithmic) {
  /** An even axis from one round value to another, around the given range. */
  static ChartAxis linear(double least, double most, double pixels) {
    double range = Numbers.minus(most, least);
    double pad = range > 0 ? 0 : Math.max(1, Math.abs(least) / 100);
    double step = PlaneGeometry.roundStep((range + 2 * pad) / 6);
    return new ChartAxis(
        step * Math.floor((least - pad) / step),
        step * Math.ceil((most + pad) / step),
        pixels,
        false);
  }

  /**
   * An axis of time: by powers of ten if all that happens would crowd at the left of an even one.
   */
  static ChartAxis time(double first, double last, double pixels) {
    double start = Math.pow(10, Math.floor(Math.log10(Math.max(1e-3, first))));
    return last > 50 * Math.max(first, start)
        ? new ChartAxis(start, last, pixels, true)
        : new ChartAxis(0, Math.max(1e-3, last), pixels, false);
  }

  /** A value's distance from the axis's start; one beyond an end is at that end. */
  double at(double value) {
    double fraction =
        logarithmic
            ? Math.log(Math.max(value, least) / least) / Math.log(most / least)
            : (value - least) / (most - least);
    return pixels * Math.max(0, Math.min(1, fraction));
  }

  List<Double> marks() {
    double step = PlaneGeometry.roundStep((most - least) / 8);
    List<Double> marks = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      double mark =
          logarithmic ? least * Math.pow(10, i) : step * (Math.ceil(least / step - 1e-9) + i);
      if (mark <= most + step * 1e-6) {
        marks.add(mark);
      }
    }
    return marks;
  }
}
