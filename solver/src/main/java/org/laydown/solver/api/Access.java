package org.laydown.solver.api;

import java.util.List;
import java.util.Optional;

/**
 * The rule that a disc can roll from touching a source to touching each of some facilities, within
 * the boundary and without entering an obstacle or any facility. A gap exactly as wide as the disc
 * lets it pass. Each facility that is cut off is a match of 1. {@link Terrain#reachable} makes one.
 */
public interface Access extends JointCost {
  /** The facilities that must be reached, in rising order. */
  List<Integer> facilities();

  /** The disc's diameter. */
  double width();

  /** A way of the disc's centre from the source to a facility; empty if that is cut off. */
  List<Point> route(Layout layout, int facility);

  /** Where the widest way to a facility is too narrow; empty if the facility is reached. */
  Optional<Pinch> pinch(Layout layout, int facility);

  /** The narrowest place on the widest way to a facility that is cut off. */
  interface Pinch {
    /** Where it is, in the problem's axes. */
    Point point();

    /** The widest disc that gets to the facility; 0 if that is walled in. */
    double width();
  }
}
