package org.laydown.solver.engine;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** SplitMix64 with cheap bounded draws, whose bias of 2⁻³² does not matter to a search. */
public final class SplitMix64 implements RandomGenerator {
  private static final int QUANTILES = 1024;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, QUANTILES)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
          .toArray();

  private long state;

  public SplitMix64(long seed) {
    state = seed;
  }

  @Override
  public long nextLong() {
    state += 0x9e3779b97f4a7c15L;
    long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public int nextInt(int bound) {
    return (int) (((nextLong() >>> 32) * bound) >>> 32);
  }

  @Override
  public double nextExponential() {
    return EXPONENTIAL[nextInt(QUANTILES)];
  }
}
