package org.laydown.solver.location.simd;

import java.util.Arrays;

/** An array for each row, since the JIT vectorises only loops whose arrays share one index. */
final class PlainTriangle implements Triangle {
  private static final int LANES = 8;

  private final int[][] rows;
  private final int[] least;

  PlainTriangle(int size) {
    rows = new int[size][];
    Arrays.setAll(rows, p -> new int[firstRow(p) + LANES]);
    least = new int[DeltaLoops.width(size)];
  }

  private static int firstRow(int q) {
    return q & -LANES;
  }

  @Override
  public int get(int p, int q) {
    return rows[Math.max(p, q)][Math.min(p, q)];
  }

  @Override
  public void write(int p, int[] row) {
    System.arraycopy(row, 0, rows[p], 0, rows[p].length);
  }

  @Override
  public void add(int p, int q, int amount) {
    if (q < rows[p].length) {
      rows[p][q] += amount;
    }
    if (p < rows[q].length) {
      rows[q][p] += amount;
    }
  }

  @Override
  public void addLine(int p, int[] amounts) {
    int own = amounts[p];
    int[] row = rows[p];
    for (int q = 0; q < row.length; q++) {
      row[q] += amounts[q] - own;
    }
    for (int r = firstRow(p); r < rows.length; r++) {
      rows[r][p] += amounts[r] - own;
    }
  }

  @Override
  public void shift(int[] u, int[] v) {
    Arrays.fill(least, HIGH);
    for (int p = 0; p < rows.length; p++) {
      shiftRow(rows[p], u[p], v[p], u, v, least);
    }
  }

  private static void shiftRow(int[] row, int up, int vp, int[] u, int[] v, int[] least) {
    for (int q = 0; q < row.length; q++) {
      int price = row[q] - (u[q] - up) * (v[q] - vp);
      row[q] = price;
      // Math.min would keep the loop from being vectorised.
      int gap = price - least[q];
      least[q] += gap & (gap >> 31);
    }
  }

  @Override
  public int cheapestColumn() {
    int lowest = HIGH;
    for (int q = 0; q < rows.length; q++) {
      lowest = Math.min(lowest, least[q]);
    }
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
    for (int p = from; p < rows.length; p++) {
      if (rows[p][q] < limit) {
        return p;
      }
    }
    return -1;
  }
}
