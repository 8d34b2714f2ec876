package org.laydown.solver.ground;

import java.util.List;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.geometry.Polygons;

/**
 * A fixed facility of a grid.
 *
 * @param outlined whether its shape is other than its footprint
 * @param doors points on its outline
 */
public record Building(
    int facility, Footprint footprint, Polygons shape, boolean outlined, List<Point> doors) {
  /** Where walks to it end: at its doors, or else at its centre. */
  public List<Point> ends() {
    return doors.isEmpty() ? List.of(new Point(footprint.centreX(), footprint.centreY())) : doors;
  }
}
