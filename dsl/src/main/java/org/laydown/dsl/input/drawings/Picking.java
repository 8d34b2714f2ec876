package org.laydown.dsl.input.drawings;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Picks one of several outlines by a point, and finds a point that picks a given one. */
final class Picking {
  private static final int MOST_TRIES = 30;

  private Picking() {}

  /** The smallest outline that has the point inside it or on its edge. */
  static Optional<Polygon> smallestRound(double x, double y, List<Polygon> outlines) {
    Coordinate point = new Coordinate(x, y);
    return outlines.stream()
        .filter(outline -> SimplePointInAreaLocator.isContained(point, outline))
        .min(Comparator.comparingDouble(Polygon::getArea));
  }

  /** A point inside the outline, and outside the smaller ones if they leave room for it. */
  static Coordinate pointFor(Polygon outline, List<Polygon> outlines) {
    Geometry free = outline;
    for (int i = 0; i < MOST_TRIES && !free.isEmpty(); i++) {
      Coordinate point = free.getInteriorPoint().getCoordinate();
      Polygon picked = smallestRound(point.x, point.y, outlines).orElse(outline);
      if (picked.equalsExact(outline)) {
        return point;
      }
      free = OverlayNGRobust.overlay(free, picked, OverlayNG.DIFFERENCE);
    }
    return outline.getInteriorPoint().getCoordinate();
  }
}
