package org.laydown.solver.location.simd;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the incubating Vector API. Only {@link FastestLoops} loads this, by name. */
final class VectorLoops implements DeltaLoops {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;

  private static IntVector load(int[] array, int index) {
    return IntVector.fromArray(INTS, array, index);
  }

  @Override
  public void shiftTriangle(int[][] table, int[] u, int[] v, int[] least) {
    for (int q = 0; q < least.length; q += WIDTH) {
      IntVector uq = load(u, q);
      IntVector vq = load(v, q);
      IntVector minimum = load(least, q);
      for (int p = q; p < table.length; p++) {
        int[] row = table[p];
        IntVector price = load(row, q).sub(uq.sub(u[p]).mul(vq.sub(v[p])));
        price.intoArray(row, q);
        minimum = minimum.min(price);
      }
      minimum.intoArray(least, q);
    }
  }

  @Override
  public void addOuterProducts(int[][] table, int[][] u, int[][] v, int first) {
    int[] v0 = v[first];
    int[] v1 = v[first + 1];
    int[] v2 = v[first + 2];
    int[] v3 = v[first + 3];
    for (int p = 0; p < table.length; p++) {
      int f0 = u[first][p];
      int f1 = u[first + 1][p];
      int f2 = u[first + 2][p];
      int f3 = u[first + 3][p];
      int[] row = table[p];
      if ((f0 | f1 | f2 | f3) != 0) {
        for (int q = 0; q < row.length; q += WIDTH) {
          IntVector sum = load(v0, q).mul(f0).add(load(v1, q).mul(f1));
          sum = sum.add(load(v2, q).mul(f2)).add(load(v3, q).mul(f3));
          sum.add(load(row, q)).intoArray(row, q);
        }
      }
    }
  }
}
