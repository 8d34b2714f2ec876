package org.laydown.solver.ground.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntConsumer;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Segment;

/** The shortest walks from the nearest of some points to anywhere. It is immutable. */
public final class ShortestWalks {
  /** A walk's length and its last bend, or the complement of its start's index if it has none. */
  private record Arrival(double length, int from) {}

  private final OpenGround ground;
  private final Corners corners;
  private final List<Point> starts;
  private final List<List<Wedge>> open;
  private final double[] lengths;

  /** For each corner the one before it, or the complement of a start's index. */
  private final int[] previous;

  ShortestWalks(OpenGround ground, List<Point> starts) {
    this.ground = ground;
    this.starts = starts;
    corners = ground.corners;
    open = starts.stream().map(start -> ground.openAt(start.x(), start.y())).toList();
    lengths = new double[corners.size()];
    previous = new int[corners.size()];
    Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    for (int i = 0; i < starts.size(); i++) {
      Point start = starts.get(i);
      int index = i;
      IntConsumer reach =
          corner -> {
            double length = corners.distance(corner, start.x(), start.y());
            if (length < lengths[corner] && ground.leads(corner, start.x(), start.y())) {
              lengths[corner] = length;
              previous[corner] = ~index;
            }
          };
      corners.forEachTangent(start.x(), start.y(), reach);
    }
    ground.spread(lengths, previous);
  }

  /** The length of the walk to a point; infinite if there is none. */
  public double length(double x, double y) {
    return arrive(x, y).length();
  }

  /** The points of the shortest walk to any of some ends; empty if there is none. */
  public List<Point> way(List<Point> ends) {
    Arrival best = new Arrival(Double.POSITIVE_INFINITY, 0);
    List<Point> way = new ArrayList<>();
    for (Point end : ends) {
      Arrival arrival = arrive(end.x(), end.y());
      if (arrival.length() < best.length()) {
        best = arrival;
        way.clear();
        way.add(end);
      }
    }
    if (!way.isEmpty()) {
      int at = best.from();
      for (; at >= 0; at = previous[at]) {
        way.add(new Point(corners.x[at], corners.y[at]));
      }
      way.add(starts.get(~at));
      Collections.reverse(way);
    }
    return List.copyOf(way);
  }

  private Arrival arrive(double x, double y) {
    Arrival best = new Arrival(Double.POSITIVE_INFINITY, 0);
    boolean bends = false;
    for (int i = 0; i < starts.size(); i++) {
      Point start = starts.get(i);
      double length = Segment.length(x - start.x(), y - start.y());
      if (length < best.length()) {
        if (ground.straight(start.x(), start.y(), open.get(i), x, y)) {
          best = new Arrival(length, ~i);
        } else {
          bends = true;
        }
      }
    }
    return bends ? roundCorner(x, y, best) : best;
  }

  /** Tries the last bends from the best on, since looking along a line is what takes time. */
  private Arrival roundCorner(double x, double y, Arrival straight) {
    PriorityQueue<Arrival> options =
        new PriorityQueue<>(Comparator.comparingDouble(Arrival::length));
    IntConsumer offer =
        corner -> {
          double length = lengths[corner] + corners.distance(corner, x, y);
          if (length < straight.length()) {
            options.add(new Arrival(length, corner));
          }
        };
    corners.forEachTangent(x, y, offer);
    for (Arrival option = options.poll(); option != null; option = options.poll()) {
      if (ground.leads(option.from(), x, y)) {
        return option;
      }
    }
    return straight;
  }
}
