package org.laydown.dsl.compile.proofs.grid;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Size;
import org.laydown.solver.geometry.Polygons;

/** The rectangles of one facility that have their corners on the grid and lie within a box. */
final class Footprints {
  /** The footprints of one orientation, from a first column and row. */
  record Block(double width, double height, long column, long row, long columns, long rows) {
    long size() {
      return columns * rows;
    }
  }

  private final double cell;
  private final List<Block> blocks = new ArrayList<>();
  private final long size;

  Footprints(Size shape, double cell, Point lowest, Point highest) {
    this.cell = cell;
    add(shape.width(), shape.height(), lowest, highest);
    if (shape.rotatable() && shape.width() != shape.height()) {
      add(shape.height(), shape.width(), lowest, highest);
    }
    size = blocks.stream().mapToLong(Block::size).sum();
  }

  private void add(double width, double height, Point lowest, Point highest) {
    long column = (long) Math.ceil((lowest.x() - Polygons.TOLERANCE) / cell);
    long row = (long) Math.ceil((lowest.y() - Polygons.TOLERANCE) / cell);
    long columns =
        (long) Math.floor((highest.x() - width + Polygons.TOLERANCE) / cell) - column + 1;
    long rows = (long) Math.floor((highest.y() - height + Polygons.TOLERANCE) / cell) - row + 1;
    if (columns > 0 && rows > 0) {
      blocks.add(new Block(width, height, column, row, columns, rows));
    }
  }

  long size() {
    return size;
  }

  List<Block> blocks() {
    return blocks;
  }

  Footprint get(long index) {
    Block block = blocks.get(index < blocks.get(0).size() ? 0 : 1);
    long within = index < blocks.get(0).size() ? index : index - blocks.get(0).size();
    return new Footprint(
        (block.column + within % block.columns) * cell,
        (block.row + within / block.columns) * cell,
        block.width,
        block.height);
  }

  /** A step that visits each of so many numbers once, and spreads the early visits evenly. */
  static long stride(long count) {
    long stride = Math.max(1, Math.round(count * 0.6180339887));
    while (LongMath.gcd(stride, count) > 1) {
      stride++;
    }
    return stride;
  }
}
