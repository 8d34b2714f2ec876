package org.laydown.solver.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Polygons. JTS checks and combines them; {@link PolygonIndex} tests rectangles against them. */
public final class Polygons {
  /** Lengths that differ by less than this are equal: 0.1 + 0.2 touches 0.3. */
  public static final double TOLERANCE = 1e-7;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Geometry geometry;
  private @Nullable PolygonIndex outline;

  private Polygons(Geometry geometry) {
    this.geometry = geometry;
  }

  public static Polygons of(List<Point> corners) {
    if (corners.size() < 2) {
      throw new IllegalArgumentException("An outline needs at least two points.");
    }
    Geometry outline;
    if (corners.size() == 2) {
      Point a = corners.get(0);
      Point b = corners.get(1);
      outline = FACTORY.toGeometry(new Envelope(a.x(), b.x(), a.y(), b.y()));
    } else {
      Coordinate[] ring = new Coordinate[corners.size() + 1];
      Arrays.setAll(ring, i -> coordinate(corners.get(i % corners.size())));
      outline = FACTORY.createPolygon(ring);
    }
    if (!outline.isValid() || outline.getArea() == 0) {
      throw new IllegalArgumentException(
          "The outline crosses itself or encloses nothing. List its corners in order around it.");
    }
    return new Polygons(outline);
  }

  public Polygons union(Polygons other) {
    return new Polygons(geometry.union(other.geometry));
  }

  public Polygons intersection(Polygons other) {
    return new Polygons(geometry.intersection(other.geometry).buffer(0));
  }

  public Polygons minus(Polygons other) {
    return new Polygons(geometry.difference(other.geometry));
  }

  public boolean covers(Footprint f) {
    return outline()
        .covers(f.x() + TOLERANCE, f.y() + TOLERANCE, f.right() - TOLERANCE, f.top() - TOLERANCE);
  }

  public boolean overlaps(Footprint f) {
    return !outline()
        .misses(f.x() + TOLERANCE, f.y() + TOLERANCE, f.right() - TOLERANCE, f.top() - TOLERANCE);
  }

  public double area() {
    return geometry.getArea();
  }

  public List<List<Point>> outlines() {
    List<List<Point>> outlines = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        outlines.add(corners(polygon.getExteriorRing()));
        for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
          outlines.add(corners(polygon.getInteriorRingN(hole)));
        }
      }
    }
    return List.copyOf(outlines);
  }

  private static List<Point> corners(LinearRing ring) {
    return Arrays.stream(ring.getCoordinates(), 0, ring.getNumPoints() - 1)
        .map(c -> new Point(c.x, c.y))
        .toList();
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  /** Made at the first test: most shapes are only steps towards an area or another shape. */
  private PolygonIndex outline() {
    // Threads may race to make it, harmlessly, as its fields are final.
    PolygonIndex made = outline;
    if (made == null) {
      made = new PolygonIndex(outlines());
      outline = made;
    }
    return made;
  }
}
