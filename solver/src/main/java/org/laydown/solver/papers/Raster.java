package org.laydown.solver.papers;

import org.laydown.solver.api.Search;
import org.laydown.solver.api.Space;
import org.laydown.solver.geometry.Polygons;

/** A grid's placements are numbered row by row, and then once more for turned facilities. */
record Raster(int columns, int rows) {
  static Raster of(Search search) {
    Space.Grid grid = (Space.Grid) search.problem().space();
    return new Raster(cells(grid.width(), grid), cells(grid.height(), grid));
  }

  private static int cells(double length, Space.Grid grid) {
    return (int) Math.max(1, Math.ceil((length - Polygons.TOLERANCE) / grid.cell()));
  }
}
