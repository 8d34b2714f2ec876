package org.laydown.solver.ground.access;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;
import org.laydown.solver.geometry.Segment;

/** The narrowest place on the widest way to a facility that is cut off. */
record PinchPoint(Point point, double width) implements Access.Pinch {
  /** The widest disc that passes is found to this share of the width that was asked for. */
  private static final double FINENESS = 1e-4;

  private static final int STEPS_TO_SOURCE = 400;

  /**
   * Halves the range of widths until it is fine, then looks for the gap on the route.
   *
   * @param targetToSource the line between the centres of the two
   */
  static PinchPoint find(
      DoubleFunction<FixedAccess> atWidth,
      double asked,
      @Nullable Footprint[] boxes,
      int facility,
      Segment targetToSource) {
    double passes = asked * FINENESS;
    FixedAccess open = atWidth.apply(passes);
    Passages finest = Passages.of(open, boxes);
    if (!finest.reaches(facility)) {
      return new PinchPoint(wall(finest, targetToSource), 0);
    }
    double sticks = asked;
    while (sticks - passes > asked * FINENESS) {
      double width = (passes + sticks) / 2;
      FixedAccess tried = atWidth.apply(width);
      if (Passages.of(tried, boxes).reaches(facility)) {
        passes = width;
        open = tried;
      } else {
        sticks = width;
      }
    }
    List<Point> route = new Routes(open, boxes).to(facility);
    Passages closed = Passages.of(atWidth.apply(sticks), boxes);
    for (int i = route.size() - 1; i > 0; i--) {
      Segment leg = Segment.between(route.get(i - 1), route.get(i));
      for (Fence fence : closed.fences()) {
        if (leg.gapTo(fence.gap()).length() <= Polygons.TOLERANCE) {
          return new PinchPoint(fence.gap().at(0.5), fence.gap().length());
        }
      }
    }
    if (route.isEmpty()) {
      return new PinchPoint(targetToSource.at(0), passes);
    }
    // No gap closes: it is the room at one end of the route that runs out.
    return new PinchPoint(
        route.get(closed.sources(false).isEmpty() ? 0 : route.size() - 1), passes);
  }

  /** The first place on the line from a facility to the source that the smallest disc gets to. */
  private static Point wall(Passages passages, Segment line) {
    int step = 0;
    while (step < STEPS_TO_SOURCE && !passages.reaches(line.at((double) step / STEPS_TO_SOURCE))) {
      step++;
    }
    return line.at((double) step / STEPS_TO_SOURCE);
  }
}
