package org.laydown.solver.grid;

import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Size;

/** One facility's rectangle on the lattice, upright (turn 0) or on its side (turn 1). */
final class GridRectangle {
  /** How many orientations differ: 1 or 2. */
  final int turns;

  /** Where it is fixed, perhaps off the lattice. */
  final @Nullable Footprint pin;

  private final Lattice lattice;
  private final double width;
  private final double height;
  private final int columns;
  private final int rows;

  GridRectangle(Lattice lattice, Size size, @Nullable Footprint pin) {
    this.lattice = lattice;
    this.pin = pin;
    width = pin == null ? size.width() : pin.width();
    height = pin == null ? size.height() : pin.height();
    turns = pin == null && size.rotatable() && width != height ? 2 : 1;
    columns = lattice.span(width);
    rows = lattice.span(height);
  }

  double width(int turn) {
    return turn == 0 ? width : height;
  }

  double height(int turn) {
    return turn == 0 ? height : width;
  }

  int columns(int turn) {
    return turn == 0 ? columns : rows;
  }

  int rows(int turn) {
    return turn == 0 ? rows : columns;
  }

  long cells() {
    return (long) columns * rows;
  }

  /** The side of a square that covers as many cells. */
  double side() {
    return Math.sqrt((double) cells());
  }

  Footprint at(int column, int row, int turn) {
    return pin != null
        ? pin
        : new Footprint(lattice.line(column), lattice.line(row), width(turn), height(turn));
  }

  Footprint at(int number) {
    return at(lattice.column(number), lattice.row(number), lattice.turn(number));
  }

  /** The number of the corner and orientation that come closest to a footprint. */
  int number(Footprint footprint) {
    boolean turned =
        turns == 2 && Math.abs(footprint.width() - height) < Math.abs(footprint.width() - width);
    return lattice.number(
        lattice.nearestColumn(footprint.x()), lattice.nearestRow(footprint.y()), turned ? 1 : 0);
  }
}
