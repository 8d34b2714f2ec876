package org.laydown.solver.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LanesTest {
  @Test
  void vectorLoopsGiveThePlainLoopsResults() {
    Lanes vectors = FastestLanes.vectors().orElseThrow();
    for (int size = 1; size < 30; size++) {
      assertThat(Arrays.deepToString(exercise(vectors, size)))
          .isEqualTo(Arrays.deepToString(exercise(FastestLanes.plain(), size)));
    }
  }

  private static int[][][] exercise(Lanes lanes, int size) {
    Random random = new Random(size);
    int width = ((size - 1) | (Lanes.WIDTH - 1)) + 1;
    int[] u = random.ints(width, -3, 3).toArray();
    int[] v = random.ints(width, -1000, 1000).toArray();
    int[] least = new int[width];
    int[][] square = new int[size][];
    int[][] triangle = new int[size][];
    for (int p = 0; p < size; p++) {
      square[p] = random.ints(width).toArray();
      triangle[p] =
          random.ints((p | (Lanes.WIDTH - 1)) + 1, -1_000_000_000, 1_000_000_000).toArray();
    }
    Arrays.fill(least, Lanes.LARGEST);
    lanes.addOuter(square, u, v);
    lanes.shiftTriangle(triangle, u, v, least);
    return new int[][][] {square, triangle, {least}};
  }
}
