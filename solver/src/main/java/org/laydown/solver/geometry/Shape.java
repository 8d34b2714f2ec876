package org.laydown.solver.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Polygons on JTS. */
public final class Shape {
  /** Lengths that differ by less than this are equal: 0.1 + 0.2 touches 0.3. */
  public static final double TOLERANCE = 1e-7;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Geometry geometry;
  private final PreparedGeometry prepared;

  private Shape(Geometry geometry) {
    this.geometry = geometry;
    this.prepared = PreparedGeometryFactory.prepare(geometry);
  }

  public static Shape of(List<Point> corners) {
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
    return new Shape(outline);
  }

  public Shape union(Shape other) {
    return new Shape(geometry.union(other.geometry));
  }

  public Shape intersection(Shape other) {
    return new Shape(geometry.intersection(other.geometry).buffer(0));
  }

  public Shape minus(Shape other) {
    return new Shape(geometry.difference(other.geometry));
  }

  public boolean covers(Footprint footprint) {
    return prepared.covers(interior(footprint));
  }

  public boolean overlaps(Footprint footprint) {
    return prepared.intersects(interior(footprint));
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

  private static Geometry interior(Footprint f) {
    return FACTORY.toGeometry(
        new Envelope(
            f.x() + TOLERANCE, f.right() - TOLERANCE, f.y() + TOLERANCE, f.top() - TOLERANCE));
  }
}
