package org.laydown.solver.lanes;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the incubating Vector API. Only {@link FastestLanes} loads this, by name. */
final class VectorLanes implements Lanes {
  private static final VectorSpecies<Integer> SPECIES = IntVector.SPECIES_256;

  private static IntVector load(int[] array, int index) {
    return IntVector.fromArray(SPECIES, array, index);
  }

  @Override
  public void differences(int[] x, int[] y, int[] from, int[] to, int[] u, int[] v, int[] own) {
    for (int i = 0; i < own.length; i += WIDTH) {
      IntVector pull = load(x, i).sub(load(y, i));
      IntVector step = load(from, i).sub(load(to, i));
      pull.intoArray(u, i);
      step.intoArray(v, i);
      pull.mul(step).add(load(own, i)).intoArray(own, i);
    }
  }

  @Override
  public void addProducts(int[] sum, int[] x, int[] there, int[] back) {
    for (int i = 0; i < sum.length; i += WIDTH) {
      load(there, i).add(load(back, i)).mul(load(x, i)).add(load(sum, i)).intoArray(sum, i);
    }
  }

  @Override
  public void addOuter(int[] table, int[] u, int[] v, int[] rows, int count) {
    for (int strip = 0; strip < v.length; strip += WIDTH) {
      IntVector step = load(v, strip);
      int start = strip * v.length;
      if (count == rows.length) {
        for (int p = 0; p < count; p++) {
          int cell = start + p * WIDTH;
          step.mul(u[p]).add(load(table, cell)).intoArray(table, cell);
        }
      } else {
        for (int i = 0; i < count; i++) {
          int cell = start + rows[i] * WIDTH;
          step.mul(u[rows[i]]).add(load(table, cell)).intoArray(table, cell);
        }
      }
    }
  }

  @Override
  public void shiftTriangle(int[] table, int[] u, int[] v, int size, int[] least) {
    int start = 0;
    for (int strip = 0; strip < v.length; strip += WIDTH) {
      IntVector uq = load(u, strip);
      IntVector vq = load(v, strip);
      IntVector minimum = IntVector.broadcast(SPECIES, Integer.MAX_VALUE);
      int rows = Math.min(size, strip + WIDTH);
      for (int p = 0; p < rows; p++) {
        int cell = start + p * WIDTH;
        IntVector price = load(table, cell).sub(uq.sub(u[p]).mul(vq.sub(v[p])));
        price.intoArray(table, cell);
        minimum = minimum.min(price);
      }
      minimum.intoArray(least, strip);
      start += rows * WIDTH;
    }
  }

  @Override
  public void addPrices(int[] line, int[] table, int p, int[] extra, int[] own) {
    int paid = own[p];
    for (int q = 0; q < line.length; q += WIDTH) {
      load(line, q)
          .add(load(table, q * line.length + p * WIDTH))
          .add(load(extra, q))
          .sub(load(own, q))
          .sub(paid)
          .intoArray(line, q);
    }
  }

  @Override
  public void anticipate(int[] line, int[] u, int[] v, int p) {
    int up = u[p];
    int vp = v[p];
    for (int q = 0; q < line.length; q += WIDTH) {
      load(u, q).sub(up).mul(load(v, q).sub(vp)).add(load(line, q)).intoArray(line, q);
    }
  }
}
