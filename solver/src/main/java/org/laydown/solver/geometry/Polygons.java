package org.laydown.solver.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons. JTS checks and combines them; {@link PolygonIndex} tests rectangles against them. */
public final class Polygons {
  /** Lengths that differ by less than this are equal: 0.1 + 0.2 touches 0.3. */
  public static final double TOLERANCE = 1e-7;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Geometry geometry;
  private @Nullable PolygonIndex outline;
  private @Nullable Edges edges;

  /** The rectangle that this is, if it was made from one. Tests against it are then quicker. */
  private final @Nullable Footprint rectangle;

  private Polygons(Geometry geometry) {
    this(geometry, null);
  }

  private Polygons(Geometry geometry, @Nullable Footprint rectangle) {
    this.geometry = geometry;
    this.rectangle = rectangle;
  }

  public static Polygons of(Footprint f) {
    return new Polygons(FACTORY.toGeometry(new Envelope(f.x(), f.right(), f.y(), f.top())), f);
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
    return new Polygons(overlay(other, OverlayNG.UNION));
  }

  public Polygons intersection(Polygons other) {
    return new Polygons(overlay(other, OverlayNG.INTERSECTION).buffer(0));
  }

  public Polygons minus(Polygons other) {
    return new Polygons(overlay(other, OverlayNG.DIFFERENCE));
  }

  private Geometry overlay(Polygons other, int operation) {
    return OverlayNGRobust.overlay(geometry, other.geometry, operation);
  }

  public boolean covers(Footprint f) {
    return outline()
        .covers(f.x() + TOLERANCE, f.y() + TOLERANCE, f.right() - TOLERANCE, f.top() - TOLERANCE);
  }

  public boolean overlaps(Footprint f) {
    return !outline()
        .misses(f.x() + TOLERANCE, f.y() + TOLERANCE, f.right() - TOLERANCE, f.top() - TOLERANCE);
  }

  public boolean covers(Polygons other) {
    return other.rectangle != null ? covers(other.rectangle) : other.minus(this).isSliver();
  }

  public boolean overlaps(Polygons other) {
    if (other.rectangle != null) {
      return overlaps(other.rectangle);
    }
    if (rectangle != null) {
      return other.overlaps(rectangle);
    }
    return !new Polygons(overlay(other, OverlayNG.INTERSECTION)).isSliver();
  }

  /** Whether no part is thicker, on average, than the tolerance. */
  private boolean isSliver() {
    return parts().stream().allMatch(part -> part.getArea() <= TOLERANCE * part.getLength() / 2);
  }

  /** From the area to a rectangle's; infinite if this is empty. */
  public double distance(Footprint f) {
    return edges().encloses(f.centreX(), f.centreY()) ? 0 : edges().distance(f);
  }

  public double distance(Polygons other) {
    if (other.rectangle != null) {
      return distance(other.rectangle);
    }
    return geometry.intersects(other.geometry) ? 0 : distanceToLine(other);
  }

  /** From the outlines to another's area. */
  public double distanceToLine(Polygons other) {
    if (other.rectangle != null) {
      return edges().distance(other.rectangle);
    }
    if (geometry.isEmpty() || other.geometry.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return geometry.getBoundary().intersects(other.geometry)
        ? 0
        : IndexedFacetDistance.distance(geometry, other.geometry);
  }

  public Point centroid() {
    if (geometry.isEmpty()) {
      throw new IllegalStateException("An empty region has no centroid.");
    }
    // JTS multiplies coordinates, which loses digits far from the origin.
    Coordinate base = geometry.getCoordinate();
    Geometry near = AffineTransformation.translationInstance(-base.x, -base.y).transform(geometry);
    Coordinate centre = Centroid.getCentroid(near);
    return new Point(base.x + centre.x, base.y + centre.y);
  }

  /** The smallest rectangle that holds it. */
  public Footprint bounds() {
    Envelope box = geometry.getEnvelopeInternal();
    return new Footprint(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
  }

  /** All within a distance, or a little less: the corners of its arcs lie on the true ones. */
  public Polygons grown(double distance) {
    return new Polygons(grow(geometry, distance));
  }

  /** All within a distance of a segment, in the same way. */
  public static Polygons around(Segment line, double distance) {
    Coordinate[] ends = {coordinate(line.at(0)), coordinate(line.at(1))};
    return new Polygons(grow(FACTORY.createLineString(ends), distance));
  }

  private static Geometry grow(Geometry geometry, double distance) {
    BufferParameters exact = new BufferParameters();
    exact.setSimplifyFactor(0);
    return BufferOp.bufferOp(geometry, distance, exact);
  }

  /** A point well inside each connected part. */
  public List<Point> interiorPoints() {
    return parts().stream()
        .map(Polygon::getInteriorPoint)
        .map(point -> new Point(point.getX(), point.getY()))
        .toList();
  }

  /** The outlines, each with the area on its left. */
  public List<List<Point>> orientedRings() {
    // JTS's normal form has the area on the right.
    return new Polygons(geometry.norm().reverse()).outlines();
  }

  /** The edges of the oriented rings. */
  public Edges edges() {
    // Threads may race to make them, harmlessly, as their fields are final.
    Edges made = edges;
    if (made == null) {
      made = new Edges(orientedRings());
      edges = made;
    }
    return made;
  }

  private List<Polygon> parts() {
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        parts.add(polygon);
      }
    }
    return parts;
  }

  public double area() {
    return geometry.getArea();
  }

  public List<List<Point>> outlines() {
    List<List<Point>> outlines = new ArrayList<>();
    for (Polygon polygon : parts()) {
      outlines.add(corners(polygon.getExteriorRing()));
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        outlines.add(corners(polygon.getInteriorRingN(hole)));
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
