package org.laydown.solver.lanes;

/** The loops in plain Java, for as long as the Vector API is absent or not yet compiled. */
final class PlainLanes implements Lanes {
  @Override
  public void differences(int[] x, int[] y, int[] from, int[] to, int[] u, int[] v, int[] own) {
    for (int i = 0; i < own.length; i++) {
      u[i] = x[i] - y[i];
      v[i] = from[i] - to[i];
      own[i] += u[i] * v[i];
    }
  }

  @Override
  public void addProducts(int[] sum, int[] x, int[] there, int[] back) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += x[i] * (there[i] + back[i]);
    }
  }

  @Override
  public void addOuter(int[] table, int[] u, int[] v, int[] rows, int count) {
    for (int strip = 0; strip < v.length; strip += WIDTH) {
      for (int i = 0; i < count; i++) {
        int factor = u[rows[i]];
        int cell = strip * v.length + rows[i] * WIDTH;
        for (int lane = 0; lane < WIDTH; lane++) {
          table[cell + lane] += factor * v[strip + lane];
        }
      }
    }
  }

  @Override
  public void shiftTriangle(int[] table, int[] u, int[] v, int size, int[] least) {
    int start = 0;
    for (int strip = 0; strip < v.length; strip += WIDTH) {
      int rows = Math.min(size, strip + WIDTH);
      for (int lane = 0; lane < WIDTH; lane++) {
        int uq = u[strip + lane];
        int vq = v[strip + lane];
        int minimum = Integer.MAX_VALUE;
        for (int p = 0; p < rows; p++) {
          int cell = start + p * WIDTH + lane;
          table[cell] -= (u[p] - uq) * (v[p] - vq);
          minimum = Math.min(minimum, table[cell]);
        }
        least[strip + lane] = minimum;
      }
      start += rows * WIDTH;
    }
  }

  @Override
  public void addPrices(int[] line, int[] table, int p, int[] extra, int[] own) {
    for (int q = 0; q < line.length; q++) {
      int cell = (q & -WIDTH) * line.length + p * WIDTH + q % WIDTH;
      line[q] += table[cell] + extra[q] - own[q] - own[p];
    }
  }

  @Override
  public void anticipate(int[] line, int[] u, int[] v, int p) {
    int up = u[p];
    int vp = v[p];
    for (int q = 0; q < line.length; q++) {
      line[q] += (up - u[q]) * (vp - v[q]);
    }
  }
}
