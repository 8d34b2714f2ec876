package org.laydown.solver.location.moves;

/**
 * Outer products that wait to be added to a table. Added together, they load and store each cell a
 * quarter as often as one by one. Each row lists only the products that are not 0 in it, which is
 * what makes sparse flows fast.
 */
final class OuterProducts {
  static final int CAPACITY = Integer.SIZE;

  private final double[][] table;
  private final double[][] steps;
  private final double[][] pulls;

  /** For each row, a bit for each product that is not 0 in it. */
  private final int[] listed;

  private int count;
  private long work;

  OuterProducts(double[][] table, int columns) {
    this.table = table;
    steps = new double[CAPACITY][columns];
    pulls = new double[CAPACITY][table.length];
    listed = new int[table.length];
  }

  /** {@code table[k][p] += (x[k] - y[k]) * (to[p] - from[p])} in these rows, by the next flush. */
  void add(int[] rows, double[] x, double[] y, double[] to, double[] from) {
    list(rows, x, y);
    subtract(to, from, steps[count]);
    work += 30 + 2L * rows.length + to.length / 4;
    if (++count == CAPACITY) {
      flush();
    }
  }

  private void list(int[] rows, double[] x, double[] y) {
    double[] pull = pulls[count];
    for (int k : rows) {
      pull[k] = x[k] - y[k];
      // A bit unless that is 0, without a branch that the processor could not foresee.
      long size = Double.doubleToRawLongBits(pull[k]) << 1;
      listed[k] |= (int) ((size | -size) >>> 63) << count;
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

  private void flushRow(int k) {
    int left = listed[k];
    listed[k] = 0;
    while (Integer.bitCount(left) > 1) {
      left = addFour(k, left);
      work += 10 + table[k].length / 4;
    }
    if (left != 0) {
      int last = Integer.numberOfTrailingZeros(left);
      addOne(table[k], pulls[last][k], steps[last]);
      work += 8 + table[k].length / 8;
    }
  }

  private static void addOne(double[] row, double factor, double[] step) {
    for (int p = 0; p < row.length; p++) {
      row[p] += factor * step[p];
    }
  }

  /**
   * Adds the first two to four of these products to a row, and gives the others. Java 17's JIT
   * vectorises four in one loop, and no longer six.
   */
  private int addFour(int k, int products) {
    int second = products & (products - 1);
    int third = second & (second - 1);
    int fourth = third & (third - 1);
    double f0 = pulls[first(products)][k];
    double f1 = pulls[first(second)][k];
    double f2 = third == 0 ? 0 : pulls[first(third)][k];
    double f3 = fourth == 0 ? 0 : pulls[first(fourth)][k];
    double[] s0 = steps[first(products)];
    double[] s1 = steps[first(second)];
    double[] s2 = steps[first(third)];
    double[] s3 = steps[first(fourth)];
    double[] row = table[k];
    for (int p = 0; p < row.length; p++) {
      row[p] += f0 * s0[p] + f1 * s1[p] + f2 * s2[p] + f3 * s3[p];
    }
    return fourth & (fourth - 1);
  }

  /** The first of some products; any, if there are none. */
  private static int first(int products) {
    return Integer.numberOfTrailingZeros(products) & (CAPACITY - 1);
  }

  long work() {
    return work;
  }
}
