package org.laydown.solver.location;

/**
 * Outer products that wait to be added to a table. Added together, they load and store each cell a
 * quarter as often as one by one.
 */
final class Outer {
  static final int CAPACITY = 32;

  private final double[][] table;
  private final double[][] pulls;
  private final double[][] steps;
  private final double[] factors = new double[CAPACITY + 4];
  private final int[] chosen = new int[CAPACITY + 4];
  private int count;
  private long work;

  Outer(double[][] table, int columns) {
    this.table = table;
    pulls = new double[CAPACITY][table.length];
    steps = new double[CAPACITY][columns];
  }

  /** {@code table[k][p] += (x[k] - y[k]) * (to[p] - from[p])}, now or at the next flush. */
  void add(double[] x, double[] y, double[] to, double[] from) {
    subtract(x, y, pulls[count]);
    subtract(to, from, steps[count]);
    if (++count == CAPACITY) {
      flush();
    }
  }

  private static void subtract(double[] x, double[] y, double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = x[i] - y[i];
    }
  }

  void flush() {
    for (int k = 0; k < table.length && count > 0; k++) {
      flushRow(k);
    }
    count = 0;
  }

  /** Products that are 0 in this row are left out, which is what makes sparse flows fast. */
  private void flushRow(int k) {
    int used = 0;
    for (int i = 0; i < count; i++) {
      double factor = pulls[i][k];
      factors[used] = factor;
      chosen[used] = i;
      used += factor == 0 ? 0 : 1;
    }
    work += 2L * count;
    factors[used] = 0;
    factors[used + 1] = 0;
    factors[used + 2] = 0;
    for (int i = 0; i < used; i += 4) {
      addFour(table[k], i);
      work += 10 + table[k].length / 4;
    }
  }

  /** Java 17's JIT vectorises four products in one loop, and no longer six. */
  private void addFour(double[] row, int first) {
    double f0 = factors[first];
    double f1 = factors[first + 1];
    double f2 = factors[first + 2];
    double f3 = factors[first + 3];
    double[] s0 = steps[chosen[first]];
    double[] s1 = steps[chosen[first + 1]];
    double[] s2 = steps[chosen[first + 2]];
    double[] s3 = steps[chosen[first + 3]];
    for (int p = 0; p < row.length; p++) {
      row[p] += f0 * s0[p] + f1 * s1[p] + f2 * s2[p] + f3 * s3[p];
    }
  }

  long work() {
    return work;
  }
}
