package org.laydown.solver.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
  @Test
  void vectorLoopsGiveThePlainLoopsResults() {
    Lanes vectors = FastestLanes.vectors().orElseThrow();
    for (int size = 1; size < 30; size++) {
      assertThat(exercise(vectors, size)).isDeepEqualTo(exercise(FastestLanes.plain(), size));
    }
  }

  private static int[][] exercise(Lanes lanes, int size) {
    Random random = new Random(size);
    int width = (size + Lanes.WIDTH - 1) / Lanes.WIDTH * Lanes.WIDTH;
    int[][] rows = new int[10][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = random.ints(i < 8 ? width : width * width).toArray();
    }
    int[] all = IntStream.range(0, size).toArray();
    lanes.differences(rows[0], rows[1], rows[2], rows[3], rows[4], rows[5], rows[6]);
    lanes.addProducts(rows[0], rows[1], rows[2], rows[3]);
    lanes.addOuter(rows[8], rows[4], rows[5], all, size);
    lanes.addOuter(rows[8], rows[1], rows[2], all, size / 2);
    lanes.shiftTriangle(rows[9], rows[4], rows[5], size, rows[7]);
    lanes.addPrices(rows[1], rows[8], size - 1, rows[0], rows[6]);
    lanes.anticipate(rows[2], rows[4], rows[5], size / 2);
    return rows;
  }
}
