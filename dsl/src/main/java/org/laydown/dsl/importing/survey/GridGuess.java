package org.laydown.dsl.importing.survey;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A grid along a plot's longest side, with a round cell. */
record GridGuess(String statement, String reason) {
  /** The fewest cells along a plot, and across it. */
  private static final int ALONG = 60;

  private static final int ACROSS = 10;

  /** How much finer the cell of a narrow plot may be. */
  private static final int MOST_REFINED = 5;

  /** How far a corner may be off a side that counts as straight, in lengths of the plot. */
  private static final double STRAIGHT = 1e-4;

  /** A plot whose sides are all shorter than this share of its edge is round. */
  private static final double LEAST_SIDE = 0.03;

  static GridGuess of(Plot plot) {
    double length = plot.length();
    double across = plot.shape().getArea() / length / ACROSS;
    double cell =
        roundStep(Math.min(length / ALONG, Math.max(across, length / ALONG / MOST_REFINED)));
    String statement = "grid cell " + Words.number(cell);
    String finer = " A smaller cell places more finely, and takes longer.";
    Geometry edge =
        DouglasPeuckerSimplifier.simplify(plot.shape().getExteriorRing(), STRAIGHT * length);
    LineSegment side = longestSide(edge.getCoordinates());
    if (plot.layer() == null || side.getLength() < LEAST_SIDE * edge.getLength()) {
      return new GridGuess(statement, "Facilities stand parallel to the drawing's axes." + finer);
    }
    return new GridGuess(
        statement + " along " + point(side.p0, cell) + " " + point(side.p1, cell),
        "Facilities stand parallel to the plot's longest side." + finer);
  }

  /** The largest of 1, 2 and 5 times a power of ten that is at most this. */
  static double roundStep(double most) {
    BigDecimal exact = BigDecimal.valueOf(most * (1 + 1e-6));
    int power = exact.precision() - exact.scale() - 1;
    int digit = exact.movePointLeft(power).intValue();
    return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(digit, 2), -power).doubleValue();
  }

  /** A point, to a ten thousandth of a step or better. */
  static String point(Coordinate point, double step) {
    int places = 4 - (int) Math.floor(Math.log10(step));
    return "(" + rounded(point.x, places) + ", " + rounded(point.y, places) + ")";
  }

  private static String rounded(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Of sides that are equally long, the one that runs most nearly along x. */
  private static LineSegment longestSide(Coordinate[] ring) {
    LineSegment longest = new LineSegment();
    for (int i = 1; i < ring.length; i++) {
      LineSegment side = new LineSegment(ring[i - 1], ring[i]);
      double longer = side.getLength() - longest.getLength();
      boolean tie = Math.abs(longer) < STRAIGHT * side.getLength();
      if (tie ? Math.abs(side.angle()) < Math.abs(longest.angle()) : longer > 0) {
        longest = side;
      }
    }
    return longest;
  }
}
