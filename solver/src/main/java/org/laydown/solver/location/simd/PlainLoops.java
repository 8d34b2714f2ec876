package org.laydown.solver.location.simd;

/** The loops in plain Java, in the shapes that Java 17's JIT vectorises by itself. */
final class PlainLoops implements DeltaLoops {
  @Override
  public void addOuterProducts(int[][] table, int[][] u, int[][] v, int first) {
    for (int p = 0; p < table.length; p++) {
      addOuterRow(table[p], p, u, v, first);
    }
  }

  private static void addOuterRow(int[] row, int p, int[][] u, int[][] v, int first) {
    int f0 = u[first][p];
    int f1 = u[first + 1][p];
    int f2 = u[first + 2][p];
    int f3 = u[first + 3][p];
    int[] v0 = v[first];
    int[] v1 = v[first + 1];
    int[] v2 = v[first + 2];
    int[] v3 = v[first + 3];
    if ((f0 | f1 | f2 | f3) != 0) {
      for (int q = 0; q < row.length; q++) {
        row[q] += f0 * v0[q] + f1 * v1[q] + f2 * v2[q] + f3 * v3[q];
      }
    }
  }

  @Override
  public void shiftTriangle(int[][] table, int[] u, int[] v, int[] least) {
    for (int p = 0; p < table.length; p++) {
      shiftRow(table[p], u[p], v[p], u, v, least);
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
}
