package org.laydown.solver.location.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaLoopsTest {
  @Test
  void vectorLoopsGiveThePlainLoopsResults() {
    DeltaLoops vectors = FastestLoops.vectors().orElseThrow();
    for (int size = 1; size < 30; size++) {
      assertThat(Arrays.deepToString(exercise(vectors, size)))
          .isEqualTo(Arrays.deepToString(exercise(FastestLoops.plain(), size)));
    }
  }

  private static int[][][] exercise(DeltaLoops loops, int size) {
    Random random = new Random(size);
    int width = DeltaLoops.width(size);
    int[][] u = new int[1 + DeltaLoops.PRODUCTS][];
    int[][] v = new int[u.length][];
    Arrays.setAll(u, i -> random.ints(width, -1, 2).toArray());
    Arrays.setAll(v, i -> random.ints(width, -1000, 1000).toArray());
    int[] least = new int[width];
    int[][] square = new int[size][];
    int[][] triangle = new int[size][];
    for (int p = 0; p < size; p++) {
      square[p] = random.ints(width).toArray();
      triangle[p] = random.ints(DeltaLoops.width(p + 1), -1_000_000_000, 1_000_000_000).toArray();
    }
    Arrays.fill(least, 1 << 30);
    loops.addOuterProducts(square, u, v, 1);
    loops.shiftTriangle(triangle, u[0], v[0], least);
    return new int[][][] {square, triangle, {least}};
  }
}
