package org.laydown.solver.location.simd;

/** The loops in plain Java, in the shapes that Java 17's JIT vectorises by itself. */
final class PlainLoops implements DeltaLoops {
  @Override
  public Triangle triangle(int size) {
    return new PlainTriangle(size);
  }

  @Override
  public void subtract(int[] x, int[] y, int[] into) {
    for (int q = 0; q < into.length; q++) {
      into[q] = x[q] - y[q];
    }
  }

  @Override
  public void addProducts(int[] into, int factor, int[] x, int[] y) {
    for (int q = 0; q < into.length; q++) {
      into[q] += factor * x[q] * y[q];
    }
  }

  @Override
  public void addRows(int[] into, int[][] rows, int[] picks, int[] factors, int count) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      addFour(into, rows, picks, factors, i);
    }
    for (; i < count; i++) {
      addOne(into, rows[picks[i]], factors[i]);
    }
  }

  /** Java 17's JIT vectorises four rows in one loop, and no longer six. */
  private static void addFour(int[] into, int[][] rows, int[] picks, int[] factors, int first) {
    int f0 = factors[first];
    int f1 = factors[first + 1];
    int f2 = factors[first + 2];
    int f3 = factors[first + 3];
    int[] r0 = rows[picks[first]];
    int[] r1 = rows[picks[first + 1]];
    int[] r2 = rows[picks[first + 2]];
    int[] r3 = rows[picks[first + 3]];
    for (int q = 0; q < into.length; q++) {
      into[q] += f0 * r0[q] + f1 * r1[q] + f2 * r2[q] + f3 * r3[q];
    }
  }

  private static void addOne(int[] into, int[] row, int factor) {
    for (int q = 0; q < into.length; q++) {
      into[q] += factor * row[q];
    }
  }
}
