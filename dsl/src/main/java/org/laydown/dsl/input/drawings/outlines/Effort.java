package org.laydown.dsl.input.drawings.outlines;

import java.util.List;
import java.util.Locale;
import org.laydown.dsl.input.drawings.shapes.TooIntricateException;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Counts the work on one layer that can grow with the square of its lines, and stops it in time.
 */
final class Effort {
  private static final long MOST_COMPARISONS = 10_000_000;

  /** Roughly how many edges a ray is tested against in the time that two segments take. */
  private static final int EDGES_PER_COMPARISON = 16;

  private long comparisons;

  void spend(int more) {
    comparisons += more;
    if (comparisons > MOST_COMPARISONS) {
      throw new TooIntricateException("too many of its lines lie on top of each other");
    }
  }

  boolean covers(Polygon polygon, Coordinate point) {
    spend(1 + polygon.getNumPoints() / EDGES_PER_COMPARISON);
    return SimplePointInAreaLocator.containsPointInPolygon(point, polygon);
  }

  /** Makes sure that these lines can be split where they cross, before that takes any memory. */
  void countCrossings(List<Coordinate[]> lines, int most) {
    SegmentIntersector counter =
        new SegmentIntersector() {
          private final LineIntersector intersector = new RobustLineIntersector();
          private int crossings;

          @Override
          public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
            spend(1);
            intersector.computeIntersection(
                a.getCoordinate(i), a.getCoordinate(i + 1),
                b.getCoordinate(j), b.getCoordinate(j + 1));
            if (intersector.isInteriorIntersection() && ++crossings > most) {
              throw new TooIntricateException(
                  String.format(Locale.ROOT, "its lines cross more than %,d times", most));
            }
          }

          @Override
          public boolean isDone() {
            return false;
          }
        };
    new MCIndexNoder(counter)
        .computeNodes(lines.stream().map(line -> new BasicSegmentString(line, null)).toList());
  }
}
