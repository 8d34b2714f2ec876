package org.laydown.dsl.compile.matrices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/**
 * Two-way roads from the lines of a drawing. They join where they cross or end on each other, and
 * each location joins by a straight stretch to the nearest point of the nearest road.
 */
final class DrawnRoads {
  /** A stretch between two nodes. The locations are the first nodes. */
  record Stretch(int from, int to, List<Point> course, double length) {}

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Map<Coordinate, Integer> nodes = new HashMap<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final int firstNode;

  /**
   * @param firstNode the number of the first node that is no location and no declared junction
   * @param tolerance how far short of a road another may end
   */
  DrawnRoads(List<LineString> lines, List<Location> locations, int firstNode, double tolerance) {
    this.firstNode = firstNode;
    List<LineString> roads = noded(lines, tolerance);
    IdentityHashMap<LineString, SortedSet<Double>> cuts = new IdentityHashMap<>();
    for (Location location : locations) {
      Point at = location.position();
      if (at != null && !roads.isEmpty()) {
        Geometry point = FACTORY.createPoint(new Coordinate(at.x(), at.y()));
        LineString nearest = Collections.min(roads, Comparator.comparingDouble(point::distance));
        LengthIndexedLine road = new LengthIndexedLine(nearest);
        double along = road.project(point.getCoordinate());
        cuts.computeIfAbsent(nearest, key -> new TreeSet<>()).add(along);
        Coordinate joint = pointAt(nearest, along);
        stretches.add(
            new Stretch(
                location.index(),
                node(joint),
                List.of(at, new Point(joint.x, joint.y)),
                joint.distance(point.getCoordinate())));
      }
    }
    roads.forEach(road -> add(road, cuts.getOrDefault(road, new TreeSet<>())));
  }

  private static List<LineString> noded(List<LineString> lines, double tolerance) {
    SnappingNoder noder = new SnappingNoder(tolerance);
    noder.computeNodes(
        lines.stream()
            .map(line -> new NodedSegmentString(line.copy().getCoordinates(), null))
            .toList());
    List<LineString> pieces = new ArrayList<>();
    for (Object piece : noder.getNodedSubstrings()) {
      Coordinate[] course = ((SegmentString) piece).getCoordinates();
      if (course.length > 1) {
        pieces.add(FACTORY.createLineString(course));
      }
    }
    return pieces;
  }

  /**
   * The ends are taken as they are, so that they are the very nodes of the roads that meet there.
   */
  private static Coordinate pointAt(LineString road, double along) {
    return along <= 0
        ? road.getCoordinateN(0)
        : along >= road.getLength()
            ? road.getCoordinateN(road.getNumPoints() - 1)
            : new LengthIndexedLine(road).extractPoint(along);
  }

  private void add(LineString road, SortedSet<Double> cuts) {
    cuts.add(road.getLength());
    double start = 0;
    for (double end : cuts) {
      List<Point> course =
          Arrays.stream(new LengthIndexedLine(road).extractLine(start, end).getCoordinates())
              .map(at -> new Point(at.x, at.y))
              .toList();
      stretches.add(
          new Stretch(
              node(pointAt(road, start)),
              node(pointAt(road, end)),
              course,
              Math.max(0, end - start)));
      start = end;
    }
  }

  private int node(Coordinate at) {
    int next = nodes();
    return nodes.computeIfAbsent(new Coordinate(at.x + 0.0, at.y + 0.0), key -> next);
  }

  /** How many nodes there are, with those before the first. */
  int nodes() {
    return firstNode + nodes.size();
  }

  List<Stretch> stretches() {
    return stretches;
  }
}
