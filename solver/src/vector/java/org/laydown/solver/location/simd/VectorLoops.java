package org.laydown.solver.location.simd;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops on the incubating Vector API. Only {@link FastestLoops} loads this, by name. */
final class VectorLoops implements DeltaLoops {
  static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() > Triangle.MOST_LANES
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;
  static final int LANES = INTS.length();

  @Override
  public Triangle triangle(int size) {
    return new VectorTriangle(size);
  }

  @Override
  public void subtract(int[] x, int[] y, int[] into) {
    for (int q = 0; q < into.length; q += LANES) {
      IntVector.fromArray(INTS, x, q).sub(IntVector.fromArray(INTS, y, q)).intoArray(into, q);
    }
  }

  @Override
  public void addProducts(int[] into, int factor, int[] x, int[] y) {
    for (int q = 0; q < into.length; q += LANES) {
      IntVector product = IntVector.fromArray(INTS, x, q).mul(IntVector.fromArray(INTS, y, q));
      product.mul(factor).add(IntVector.fromArray(INTS, into, q)).intoArray(into, q);
    }
  }

  @Override
  public void addRows(int[] into, int[][] rows, int[] picks, int[] factors, int count) {
    int q = 0;
    for (; q + 4 * LANES <= into.length; q += 4 * LANES) {
      addFourWide(into, q, rows, picks, factors, count);
    }
    if (q < into.length) {
      addTwoWide(into, q, rows, picks, factors, count);
    }
  }

  private static void addFourWide(
      int[] into, int q, int[][] rows, int[] picks, int[] factors, int count) {
    IntVector first = IntVector.fromArray(INTS, into, q);
    IntVector second = IntVector.fromArray(INTS, into, q + LANES);
    IntVector third = IntVector.fromArray(INTS, into, q + 2 * LANES);
    IntVector fourth = IntVector.fromArray(INTS, into, q + 3 * LANES);
    for (int i = 0; i < count; i++) {
      int[] row = rows[picks[i]];
      IntVector factor = IntVector.broadcast(INTS, factors[i]);
      first = first.add(IntVector.fromArray(INTS, row, q).mul(factor));
      second = second.add(IntVector.fromArray(INTS, row, q + LANES).mul(factor));
      third = third.add(IntVector.fromArray(INTS, row, q + 2 * LANES).mul(factor));
      fourth = fourth.add(IntVector.fromArray(INTS, row, q + 3 * LANES).mul(factor));
    }
    first.intoArray(into, q);
    second.intoArray(into, q + LANES);
    third.intoArray(into, q + 2 * LANES);
    fourth.intoArray(into, q + 3 * LANES);
  }

  private static void addTwoWide(
      int[] into, int q, int[][] rows, int[] picks, int[] factors, int count) {
    IntVector left = IntVector.fromArray(INTS, into, q);
    IntVector right = IntVector.fromArray(INTS, into, q + LANES);
    for (int i = 0; i < count; i++) {
      int[] row = rows[picks[i]];
      IntVector factor = IntVector.broadcast(INTS, factors[i]);
      left = left.add(IntVector.fromArray(INTS, row, q).mul(factor));
      right = right.add(IntVector.fromArray(INTS, row, q + LANES).mul(factor));
    }
    left.intoArray(into, q);
    right.intoArray(into, q + LANES);
  }
}
