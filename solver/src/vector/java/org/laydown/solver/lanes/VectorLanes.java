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
  public void addOuter(int[][] table, int[] u, int[] v) {
    for (int p = 0; p < table.length; p++) {
      int[] row = table[p];
      int factor = u[p];
      for (int q = 0; factor != 0 && q < row.length; q += WIDTH) {
        load(v, q).mul(factor).add(load(row, q)).intoArray(row, q);
      }
    }
  }

  @Override
  public void shiftTriangle(int[][] table, int[] u, int[] v, int[] least) {
    for (int q = 0; q < least.length; q += WIDTH) {
      IntVector uq = load(u, q);
      IntVector vq = load(v, q);
      IntVector minimum = load(least, q);
      for (int p = q; p < table.length; p++) {
        IntVector price = load(table[p], q).sub(uq.sub(u[p]).mul(vq.sub(v[p])));
        price.intoArray(table[p], q);
        minimum = minimum.min(price);
      }
      minimum.intoArray(least, q);
    }
  }
}
