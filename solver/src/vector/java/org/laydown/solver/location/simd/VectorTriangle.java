package org.laydown.solver.location.simd;

import static org.laydown.solver.location.simd.VectorLoops.INTS;
import static org.laydown.solver.location.simd.VectorLoops.LANES;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** One array of strips, each a vector wide, so that a shift runs straight through memory. */
final class VectorTriangle implements Triangle {
  private final int size;
  private final int[] cells;

  /** Entry (p, q) is at {@code columns[q] + p * LANES}. */
  private final int[] columns;

  private final int[] least;

  /** Keeps the lanes past the last column from ever being the least. */
  private final int[] floor;

  VectorTriangle(int size) {
    this.size = size;
    columns = new int[size];
    int length = 0;
    for (int q = 0; q < size; q += LANES) {
      for (int lane = 0; lane < LANES && q + lane < size; lane++) {
        columns[q + lane] = length - q * LANES + lane;
      }
      length += (size - q) * LANES;
    }
    cells = new int[length];
    least = new int[DeltaLoops.width(size)];
    floor = new int[least.length];
    Arrays.setAll(floor, q -> q < size ? Integer.MIN_VALUE : HIGH);
  }

  private static int firstRow(int q) {
    return q & -LANES;
  }

  @Override
  public int get(int p, int q) {
    return cells[columns[Math.min(p, q)] + Math.max(p, q) * LANES];
  }

  @Override
  public void write(int p, int[] row) {
    for (int q = 0; q <= p; q += LANES) {
      System.arraycopy(row, q, cells, columns[q] + p * LANES, LANES);
    }
  }

  @Override
  public void add(int p, int q, int amount) {
    if (p >= firstRow(q)) {
      cells[columns[q] + p * LANES] += amount;
    }
    if (q >= firstRow(p)) {
      cells[columns[p] + q * LANES] += amount;
    }
  }

  @Override
  public void addLine(int p, int[] amounts) {
    int own = amounts[p];
    for (int q = 0; q <= p; q += LANES) {
      int index = columns[q] + p * LANES;
      IntVector change = IntVector.fromArray(INTS, amounts, q).sub(own);
      IntVector.fromArray(INTS, cells, index).add(change).intoArray(cells, index);
    }
    int column = columns[p];
    for (int r = firstRow(p); r < size; r++) {
      cells[column + r * LANES] += amounts[r] - own;
    }
  }

  @Override
  public void shift(int[] u, int[] v) {
    for (int q = 0; q < size; q += LANES) {
      shiftStrip(q, u, v);
    }
  }

  private void shiftStrip(int q, int[] u, int[] v) {
    int[] all = cells;
    int column = columns[q];
    int end = size;
    IntVector uq = IntVector.fromArray(INTS, u, q);
    IntVector vq = IntVector.fromArray(INTS, v, q);
    IntVector minimum = IntVector.broadcast(INTS, HIGH);
    for (int p = q; p < end; p++) {
      int index = column + p * LANES;
      IntVector price = IntVector.fromArray(INTS, all, index).sub(uq.sub(u[p]).mul(vq.sub(v[p])));
      price.intoArray(all, index);
      minimum = minimum.min(price);
    }
    minimum.max(IntVector.fromArray(INTS, floor, q)).intoArray(least, q);
  }

  @Override
  public int cheapestColumn() {
    IntVector minimum = IntVector.broadcast(INTS, HIGH);
    for (int q = 0; q < size; q += LANES) {
      minimum = minimum.min(IntVector.fromArray(INTS, least, q));
    }
    int lowest = minimum.reduceLanes(VectorOperators.MIN);
    int q = 0;
    while (least[q] != lowest) {
      q++;
    }
    return q;
  }

  @Override
  public int least(int q) {
    return least[q];
  }

  @Override
  public int firstBelow(int q, int from, int limit) {
    int column = columns[q];
    for (int p = from; p < size; p++) {
      if (cells[column + p * LANES] < limit) {
        return p;
      }
    }
    return -1;
  }
}
