package org.laydown.dsl.input.drawings.outlines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the loose ends that look as if they were meant to meet something. */
final class Gaps {
  /** A line that reaches less than this much further than its own ends is straight. */
  private static final double BENT = 1.05;

  private final Map<Coordinate, Integer> degrees = new HashMap<>();
  private final STRtree index;
  private final double tolerance;
  private final Effort effort;

  private Gaps(List<LineString> chains, double tolerance, Effort effort) {
    this.tolerance = tolerance;
    this.effort = effort;
    List<Coordinate[]> lines = chains.stream().map(LineString::getCoordinates).toList();
    index = Segment.index(lines);
    for (Coordinate[] line : lines) {
      degrees.merge(line[0], 1, Integer::sum);
      degrees.merge(line[line.length - 1], 1, Integer::sum);
    }
  }

  /** The gaps between chains that were split where they meet, the narrowest first. */
  static List<Gap> between(List<LineString> chains, double tolerance, Effort effort) {
    Gaps finder = new Gaps(chains, tolerance, effort);
    List<Gap> gaps = new ArrayList<>();
    Set<Gap> seen = new HashSet<>();
    for (int i = 0; i < chains.size(); i++) {
      LineString chain = chains.get(i);
      Coordinate first = chain.getCoordinateN(0);
      Coordinate last = chain.getCoordinateN(chain.getNumPoints() - 1);
      for (Coordinate end : List.of(first, last)) {
        Coordinate target =
            finder.isLoose(end)
                ? finder.target(i, end, end.equals2D(first) ? last : first, chain.getLength())
                : null;
        if (target != null && !seen.contains(new Gap(target.x, target.y, end.x, end.y))) {
          Gap gap = new Gap(end.x, end.y, target.x, target.y);
          seen.add(gap);
          gaps.add(gap);
        }
      }
    }
    gaps.sort(Comparator.comparingDouble(Gap::width));
    return List.copyOf(gaps);
  }

  private boolean isLoose(Coordinate point) {
    return degrees.getOrDefault(point, 0) == 1;
  }

  /** The chain's other end, or another chain within half its length, whichever is nearer. */
  private @Nullable Coordinate target(int chain, Coordinate end, Coordinate root, double length) {
    boolean closable = isLoose(root) && BENT * end.distance(root) < length;
    double limit = Math.min(length / 2, closable ? end.distance(root) : length);
    for (double reach = 4 * tolerance; ; reach *= 4) {
      Coordinate best = null;
      double least = Math.min(reach, limit);
      List<?> near = index.query(Segment.around(end, least));
      effort.spend(1 + near.size());
      for (Object item : near) {
        Segment segment = (Segment) item;
        // A line that overshoots has not missed the lines that it crossed.
        if (segment.line() != chain && !segment.from().equals(root) && !segment.to().equals(root)) {
          Coordinate point = nearest(segment, end);
          if (point.distance(end) < least) {
            least = point.distance(end);
            best = point;
          }
        }
      }
      if (best != null) {
        return least > tolerance ? best : null;
      }
      if (reach >= limit) {
        return closable && end.distance(root) > tolerance ? root : null;
      }
    }
  }

  /** A loose end that is hardly further than the nearest point is more likely the one meant. */
  private Coordinate nearest(Segment segment, Coordinate end) {
    Coordinate point = segment.nearest(end);
    for (Coordinate tip : List.of(segment.from(), segment.to())) {
      if (isLoose(tip) && tip.distance(end) < 2 * point.distance(end)) {
        return tip;
      }
    }
    return point;
  }
}
