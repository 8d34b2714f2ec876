package org.laydown.dsl.input.drawings.outlines;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.laydown.dsl.input.drawings.shapes.DrawingLimits;
import org.locationtech.jts.dissolve.LineDissolver;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Open lines, joined where they cross or nearly meet. A small gap is bridged by a line of its own,
 * so that nothing moves from where it was drawn.
 */
final class LooseLines {
  /** A bridge takes memory, so it counts for more than a comparison. */
  private static final int COMPARISONS_PER_BRIDGE = 50;

  private final double tolerance;
  private final Effort effort;
  private final List<LineString> chains = new ArrayList<>();

  LooseLines(List<Coordinate[]> lines, double tolerance, Effort effort) {
    this.tolerance = tolerance;
    this.effort = effort;
    effort.countCrossings(lines, DrawingLimits.CROSSINGS);
    List<Coordinate[]> all = new ArrayList<>(lines);
    // The noder's tree of points is not balanced, and lines in the order of a map make it a list.
    Collections.shuffle(all, new Random(1));
    all.addAll(bridges(lines));
    SnappingNoder noder = new SnappingNoder(rounding(tolerance));
    noder.computeNodes(all.stream().map(line -> new NodedSegmentString(line, null)).toList());
    LineDissolver dissolver = new LineDissolver();
    for (Object piece : noder.getNodedSubstrings()) {
      Coordinate[] points = ((SegmentString) piece).getCoordinates();
      if (points.length > 1) {
        dissolver.add(Rings.FACTORY.createLineString(points));
      }
    }
    Geometry dissolved = dissolver.getResult();
    for (int i = 0; i < dissolved.getNumGeometries(); i++) {
      chains.add((LineString) dissolved.getGeometryN(i));
    }
  }

  /** The distance within which two points are one, written with other rounding. */
  static double rounding(double tolerance) {
    return tolerance / 1000;
  }

  /** The lines from each junction or loose end to the next, each once. */
  List<LineString> chains() {
    return chains;
  }

  /** The faces that the lines enclose, without holes, from south to north. */
  List<Polygon> faces() {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(chains);
    List<Polygon> faces = new ArrayList<>();
    Collection<?> found = polygonizer.getPolygons();
    for (Object item : found) {
      Polygon face = Rings.FACTORY.createPolygon(((Polygon) item).getExteriorRing());
      if (!Rings.isSliver(face, tolerance)) {
        faces.add(face);
      }
    }
    faces.sort(
        Comparator.comparingDouble((Polygon face) -> face.getEnvelopeInternal().getMinY())
            .thenComparingDouble(face -> face.getEnvelopeInternal().getMinX()));
    return faces;
  }

  /** From each end to the nearest point of every line that it just misses. */
  private List<Coordinate[]> bridges(List<Coordinate[]> lines) {
    STRtree index = Segment.index(lines);
    Set<Coordinate> ends = new LinkedHashSet<>();
    for (Coordinate[] line : lines) {
      ends.add(line[0]);
      ends.add(line[line.length - 1]);
    }
    List<Coordinate[]> bridges = new ArrayList<>();
    for (Coordinate end : ends) {
      for (Coordinate target : targets(end, index)) {
        effort.spend(COMPARISONS_PER_BRIDGE);
        bridges.add(new Coordinate[] {end, target});
      }
    }
    effort.countCrossings(bridges, DrawingLimits.CROSSINGS);
    return bridges;
  }

  private Set<Coordinate> targets(Coordinate end, STRtree index) {
    List<?> near = index.query(Segment.around(end, tolerance));
    effort.spend(near.size());
    // How far along each line that passes through the end it does so.
    Map<Integer, Double> through = new HashMap<>();
    Set<Coordinate> joined = new HashSet<>();
    for (Object item : near) {
      Segment segment = (Segment) item;
      if (segment.nearest(end).distance(end) <= rounding(tolerance)) {
        through.put(segment.line(), segment.along() + segment.from().distance(end));
        joined.add(segment.from());
        joined.add(segment.to());
      }
    }
    Map<Integer, Coordinate> nearest = new LinkedHashMap<>();
    for (Object item : near) {
      Segment segment = (Segment) item;
      Coordinate point = segment.nearest(end);
      double distance = point.distance(end);
      Double own = through.get(segment.line());
      double along = segment.along() + segment.from().distance(point);
      if (distance <= tolerance
          && distance > rounding(tolerance)
          && !joined.contains(point)
          && (own == null || Math.abs(along - own) > 4 * tolerance)) {
        nearest.merge(segment.line(), point, (a, b) -> a.distance(end) <= distance ? a : b);
      }
    }
    return new LinkedHashSet<>(nearest.values());
  }
}
