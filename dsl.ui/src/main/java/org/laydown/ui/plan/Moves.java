package org.laydown.ui.plan;

import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

/** Turns what the pointer and the keys ask for into placements on a grid. */
final class Moves {
  private static final double ROUNDING = 1e-9;

  private Moves() {}

  /** The footprint with its corner on the grid point nearest (x, y) that keeps it on the plot. */
  static Footprint snapped(Space.Grid grid, Footprint size, double x, double y) {
    return new Footprint(
        snapped(x, grid.width() - size.width(), grid.cell()),
        snapped(y, grid.height() - size.height(), grid.cell()),
        size.width(),
        size.height());
  }

  private static double snapped(double at, double most, double cell) {
    return Math.max(0, Math.min(Math.rint(at / cell), Math.floor(most / cell + ROUNDING))) * cell;
  }

  /** The footprint on its other side, about the same centre as far as the grid allows. */
  static Footprint turned(Space.Grid grid, Footprint at) {
    // Half a cell is rounded towards the old corner, so that turning twice undoes itself.
    double cells = (at.width() - at.height()) / 2 / grid.cell();
    double shift = ((int) cells) * grid.cell();
    return snapped(
        grid, new Footprint(0, 0, at.height(), at.width()), at.x() + shift, at.y() - shift);
  }

  /** Whether turning the facility is allowed and makes a difference. */
  static boolean turnable(Facility facility) {
    Size size = facility.size();
    return size != null && size.rotatable() && size.width() != size.height();
  }
}
