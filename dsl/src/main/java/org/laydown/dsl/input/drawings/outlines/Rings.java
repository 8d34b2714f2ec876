package org.laydown.dsl.input.drawings.outlines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.laydown.dsl.input.drawings.shapes.Figure;
import org.laydown.dsl.input.drawings.shapes.Pen;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;

/** From closed paths to valid polygons. */
final class Rings {
  static final GeometryFactory FACTORY = new GeometryFactory();

  /** The share of an area that chords may lose. A circle of 360 chords loses 5.1e-5. */
  private static final double AREA_ERROR = 6e-5;

  private static final int MOST_REFINEMENT = 64;

  private final double tolerance;
  private final Effort effort;
  private final Pen pen;
  private final Pen trial;
  private final List<Coordinate> crossings = new ArrayList<>();

  Rings(double scale, double tolerance, Effort effort) {
    pen = new Pen(scale, 0, DrawingLimits.LAYER_VERTICES);
    trial = new Pen(scale, 0, 2 * DrawingLimits.LAYER_VERTICES);
    this.tolerance = tolerance;
    this.effort = effort;
  }

  /** A vertex of each ring that crossed itself and fell into parts. */
  List<Coordinate> crossings() {
    return crossings;
  }

  /** The paths, fine enough for the area between each one and the chord of its ends. */
  List<Coordinate[]> trace(Figure figure) {
    List<double[]> paths = figure.trace(pen, 1);
    if (figure.shape().isCurved()) {
      // Halving the chords mends three quarters of the error, which falls with their square.
      double[] coarse = paths.stream().mapToDouble(Rings::area).toArray();
      double[] fine = figure.trace(trial, 2).stream().mapToDouble(Rings::area).toArray();
      double error = 0;
      double largest = 0;
      double all = 0;
      for (int i = 0; i < fine.length; i++) {
        error += Math.abs(fine[i] - coarse[i]) * 4 / 3;
        largest = Math.max(largest, fine[i]);
        all += fine[i];
      }
      double area = Math.max(Math.abs(2 * largest - all), tolerance * tolerance);
      int refinement = (int) Math.ceil(Math.sqrt(error / (AREA_ERROR * area)));
      if (refinement > 1) {
        paths = figure.trace(pen, Math.min(refinement, MOST_REFINEMENT));
      }
    }
    return paths.stream().map(this::coordinates).toList();
  }

  private static double area(double[] xy) {
    double twice = 0;
    for (int i = 2; i + 2 < xy.length; i += 2) {
      twice += (xy[i] - xy[0]) * (xy[i + 3] - xy[1]) - (xy[i + 2] - xy[0]) * (xy[i + 1] - xy[1]);
    }
    return Math.abs(twice) / 2;
  }

  /** Without vertices that differ from the one before only by rounding. */
  private Coordinate[] coordinates(double[] xy) {
    List<Coordinate> path = new ArrayList<>(xy.length / 2);
    for (int i = 0; i < xy.length; i += 2) {
      Coordinate next = new Coordinate(xy[i], xy[i + 1]);
      if (i == 0 || !next.equals2D(path.get(path.size() - 1), LooseLines.rounding(tolerance))) {
        path.add(next);
      }
    }
    return path.toArray(Coordinate[]::new);
  }

  /** Whether the path's ends meet within the tolerance. */
  boolean closes(Coordinate[] path) {
    return path.length > 3 && path[0].distance(path[path.length - 1]) <= tolerance;
  }

  /** What the path encloses once its ends are joined: nothing, one polygon, or its loops. */
  List<Polygon> enclosed(Coordinate[] path) {
    CoordinateList ring = new CoordinateList(path);
    if (path.length > 1
        && path[0].equals2D(path[path.length - 1], LooseLines.rounding(tolerance))) {
      ring.remove(path.length - 1);
    }
    if (ring.size() < 3) {
      return List.of();
    }
    ring.closeRing();
    List<Polygon> parts = valid(FACTORY.createPolygon(ring.toCoordinateArray()));
    if (parts.size() > 1) {
      crossings.add(path[0]);
    }
    return parts;
  }

  /**
   * The polygons of a hatch, whose rings are by turns outlines and holes.
   *
   * @param depths how many levels of rings count
   */
  List<Polygon> nested(List<Coordinate[]> paths, int depths) {
    List<Polygon> rings = new ArrayList<>();
    paths.forEach(path -> rings.addAll(enclosed(path)));
    if (rings.size() < 2) {
      return rings;
    }
    rings.sort(Comparator.comparingDouble(Rings::shellArea).reversed());
    STRtree index = new STRtree();
    for (int i = 0; i < rings.size(); i++) {
      Envelope bounds = rings.get(i).getEnvelopeInternal();
      bounds.expandBy(tolerance);
      index.insert(bounds, i);
    }
    int[] depth = new int[rings.size()];
    List<List<LinearRing>> holes = new ArrayList<>();
    for (int i = 0; i < rings.size(); i++) {
      holes.add(new ArrayList<>());
      int parent = parent(i, rings, index);
      depth[i] = parent < 0 ? 0 : depth[parent] + 1;
      if (depth[i] % 2 == 1 && depth[i] < depths) {
        holes.get(parent).add(rings.get(i).getExteriorRing());
      }
    }
    List<Polygon> polygons = new ArrayList<>();
    for (int i = 0; i < rings.size(); i++) {
      if (depth[i] % 2 == 0 && depth[i] < depths) {
        Polygon ring = rings.get(i);
        for (int hole = 0; hole < ring.getNumInteriorRing(); hole++) {
          holes.get(i).add(ring.getInteriorRingN(hole));
        }
        LinearRing[] inner = holes.get(i).toArray(LinearRing[]::new);
        polygons.addAll(valid(FACTORY.createPolygon(ring.getExteriorRing(), inner)));
      }
    }
    return polygons;
  }

  /** The smallest of the larger rings that holds this one, or -1. */
  private int parent(int child, List<Polygon> rings, STRtree index) {
    Polygon ring = rings.get(child);
    Coordinate inside = ring.getInteriorPoint().getCoordinate();
    int parent = -1;
    for (Object item : index.query(new Envelope(inside))) {
      int other = (Integer) item;
      effort.spend(1);
      if (other < child && other > parent) {
        Envelope bounds = rings.get(other).getEnvelopeInternal();
        bounds.expandBy(tolerance);
        if (bounds.covers(ring.getEnvelopeInternal()) && effort.covers(rings.get(other), inside)) {
          parent = other;
        }
      }
    }
    return parent;
  }

  private static double shellArea(Polygon polygon) {
    return Area.ofRing(polygon.getExteriorRing().getCoordinateSequence());
  }

  private List<Polygon> valid(Polygon polygon) {
    Geometry valid = polygon;
    if (!polygon.isValid()) {
      effort.countCrossings(
          List.<Coordinate[]>of(polygon.getCoordinates()), DrawingLimits.SELF_CROSSINGS);
      valid = GeometryFixer.fix(polygon);
    }
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < valid.getNumGeometries(); i++) {
      if (valid.getGeometryN(i) instanceof Polygon part && !isSliver(part, tolerance)) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Whether it is on average no wider than the tolerance, as between two copies of an edge. */
  static boolean isSliver(Polygon polygon, double tolerance) {
    return 2 * polygon.getArea() <= tolerance * polygon.getLength();
  }
}
