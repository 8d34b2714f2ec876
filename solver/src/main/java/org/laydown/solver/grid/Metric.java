package org.laydown.solver.grid;

import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.geometry.Segment;
import org.laydown.solver.ground.NextTo;
import org.laydown.solver.ground.ShapeMeasure;
import org.laydown.solver.ground.walk.Walking;

/**
 * A way of measuring that the search can steer by: it knows the length between two facilities where
 * they stand, and what can be told about that length without asking. Each has its own formula, and
 * a cost that has no metric is only ever asked for its amount.
 */
sealed interface Metric {
  /** The length from one facility to another. */
  double length(Positions at, int from, int to);

  /** Whether it is never less than the gap between the two footprints. */
  default boolean atLeastGap() {
    return true;
  }

  /** A measure of plain rectangles that is never more than this; null if none says anything. */
  @Nullable Measure lowerBound();

  /** Whether it is that very measure. */
  default boolean plain() {
    return true;
  }

  /** The metric of a length between two facilities, or null if it is no length that is known. */
  static @Nullable Metric of(PairCost cost, int from, int to) {
    if (cost instanceof Measure measure) {
      return switch (measure) {
        case EUCLIDEAN -> new Straight();
        case MANHATTAN -> new Rectilinear();
        case GAP -> new Gap();
        case REACH -> new Reach();
        case OVERLAP -> new Overlap();
      };
    }
    if (cost instanceof ShapeMeasure shapes) {
      boolean outlined = shapes.ground().outlined(from) || shapes.ground().outlined(to);
      return outlined ? new Outlines(shapes) : of(shapes.plain(), from, to);
    }
    if (cost instanceof Walking walking) {
      boolean free =
          walking.ground().building(from) == null && walking.ground().building(to) == null;
      return free ? new Walk(walking) : new WalkToBuilding(walking);
    }
    return null;
  }

  private static double across(Positions at, int a, int b) {
    return Math.abs(at.centreX[a] - at.centreX[b]);
  }

  private static double up(Positions at, int a, int b) {
    return Math.abs(at.centreY[a] - at.centreY[b]);
  }

  /** The room between two facilities along x; negative if they overlap along it. */
  private static double roomAcross(Positions at, int a, int b) {
    return across(at, a, b) - (at.halfWidth[a] + at.halfWidth[b]);
  }

  private static double roomUp(Positions at, int a, int b) {
    return up(at, a, b) - (at.halfHeight[a] + at.halfHeight[b]);
  }

  record Straight() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return Segment.length(across(at, from, to), up(at, from, to));
    }

    @Override
    public Measure lowerBound() {
      return Measure.EUCLIDEAN;
    }
  }

  record Rectilinear() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return across(at, from, to) + up(at, from, to);
    }

    @Override
    public Measure lowerBound() {
      return Measure.MANHATTAN;
    }
  }

  record Gap() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      double dx = roomAcross(at, from, to);
      double dy = roomUp(at, from, to);
      // The positive parts, without the branches that Math.max takes for NaN.
      return Segment.length((dx + Math.abs(dx)) / 2, (dy + Math.abs(dy)) / 2);
    }

    @Override
    public Measure lowerBound() {
      return Measure.GAP;
    }
  }

  record Reach() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return Segment.length(
          across(at, from, to) + at.halfWidth[from], up(at, from, to) + at.halfHeight[from]);
    }

    @Override
    public Measure lowerBound() {
      return Measure.REACH;
    }
  }

  record Overlap() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return Math.max(0, -Math.max(roomAcross(at, from, to), roomUp(at, from, to)));
    }

    @Override
    public boolean atLeastGap() {
      return false;
    }

    @Override
    public Measure lowerBound() {
      return Measure.OVERLAP;
    }
  }

  /** A gap, a reach or an overlap of which one end has an outline. */
  record Outlines(ShapeMeasure shapes) implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return shapes.between(at.footprint(from), at.footprint(to));
    }

    @Override
    public boolean atLeastGap() {
      return shapes.plain() != Measure.OVERLAP;
    }

    @Override
    public @Nullable Measure lowerBound() {
      return atLeastGap() ? Measure.GAP : null;
    }

    @Override
    public boolean plain() {
      return false;
    }
  }

  /** The walk between two centres. */
  record Walk(Walking walking) implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return walking.betweenPoints(
          at.centreX[from], at.centreY[from], at.centreX[to], at.centreY[to]);
    }

    @Override
    public Measure lowerBound() {
      return Measure.EUCLIDEAN;
    }

    @Override
    public boolean plain() {
      return false;
    }
  }

  /** A walk of which one end is a building, and perhaps its door. */
  record WalkToBuilding(Walking walking) implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return walking.between(at.footprint(from), at.footprint(to));
    }

    @Override
    public Measure lowerBound() {
      return Measure.GAP;
    }

    @Override
    public boolean plain() {
      return false;
    }
  }

  /** How far one of two rectangles must move to be next to the other. */
  record Docking() implements Metric {
    @Override
    public double length(Positions at, int from, int to) {
      return NextTo.shortfall(
          across(at, from, to),
          up(at, from, to),
          at.halfWidth[from],
          at.halfHeight[from],
          at.halfWidth[to],
          at.halfHeight[to]);
    }

    @Override
    public Measure lowerBound() {
      return Measure.GAP;
    }

    @Override
    public boolean plain() {
      return false;
    }
  }
}
