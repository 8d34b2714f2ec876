package org.laydown.dsl.input.drawings;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.laydown.dsl.input.drawings.outlines.Gap;
import org.laydown.dsl.syntax.Names;
import org.laydown.dsl.wording.Words;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Words for the places in a drawing. Points are written as a site's text takes them. */
final class Wording {
  private static final int MOST_LISTED = 8;
  private static final int MOST_DECIMALS = 9;

  /** Control characters, halves of pairs, line breaks and marks that turn the text's direction. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  /** Enough for a millimetre. */
  private final int decimals;

  Wording(double metresPerUnit) {
    decimals = (int) Math.max(0, Math.ceil(Math.log10(metresPerUnit * 1000) - 1e-9));
  }

  /** A name as a site's text can hold it: on one line, and with blanks for what cannot be seen. */
  static String typeable(String name) {
    return Names.normalize(UNSEEN.matcher(name).replaceAll(" "));
  }

  static String quoted(String name) {
    return "\"" + Words.shortened(typeable(name)) + "\"";
  }

  String point(double x, double y) {
    return "(" + rounded(x, decimals) + ", " + rounded(y, decimals) + ")";
  }

  /** {@code a gap of 0.25 between (10, 0) and (10, 0.25)}. */
  String gap(Gap gap) {
    return "a gap of "
        + rounded(gap.width(), decimals + 1)
        + " between "
        + point(gap.x(), gap.y())
        + " and "
        + point(gap.toX(), gap.toY());
  }

  /** The largest outlines, each with its area and a point that picks it. */
  String outlines(List<Polygon> all) {
    List<Polygon> largest =
        all.stream()
            .sorted((a, b) -> Double.compare(b.getArea(), a.getArea()))
            .limit(MOST_LISTED)
            .toList();
    List<String> items = new ArrayList<>();
    for (Polygon outline : largest) {
      double size = outline.getArea();
      String area = rounded(size, Math.max(0, 4 - (int) Math.floor(Math.log10(size))));
      items.add("at " + inside(outline, all) + " with an area of " + area);
    }
    if (all.size() > largest.size()) {
      items.add(Words.grouped(all.size() - largest.size()) + " more");
    }
    return Words.and(items);
  }

  /** The roundest point near the middle that picks the outline, unless smaller ones cover it. */
  Optional<String> picking(Polygon outline, List<Polygon> all) {
    Coordinate point = Picking.pointFor(outline, all);
    for (int places = Math.max(0, decimals - 3); places <= MOST_DECIMALS; places++) {
      if (picks(outline, all, point, places)) {
        return Optional.of("(" + rounded(point.x, places) + ", " + rounded(point.y, places) + ")");
      }
    }
    return Optional.empty();
  }

  private String inside(Polygon outline, List<Polygon> all) {
    Coordinate middle = outline.getInteriorPoint().getCoordinate();
    return picking(outline, all).orElse(point(middle.x, middle.y));
  }

  private static boolean picks(Polygon outline, List<Polygon> all, Coordinate near, int places) {
    double x = Double.parseDouble(rounded(near.x, places));
    double y = Double.parseDouble(rounded(near.y, places));
    Point point = outline.getFactory().createPoint(new Coordinate(x, y));
    return outline.contains(point)
        && Picking.smallestRound(x, y, all).filter(outline::equalsExact).isPresent();
  }

  private static String rounded(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
