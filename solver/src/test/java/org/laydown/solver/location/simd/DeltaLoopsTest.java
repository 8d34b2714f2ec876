package org.laydown.solver.location.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeltaLoopsTest {
  private static final List<DeltaLoops> BOTH =
      List.of(FastestLoops.plain(), FastestLoops.vectors().orElseThrow());

  @Test
  void rowsAreCombinedEntryByEntry() {
    for (DeltaLoops loops : BOTH) {
      for (int width = DeltaLoops.WIDTH; width <= 5 * DeltaLoops.WIDTH; width += DeltaLoops.WIDTH) {
        Random random = new Random(width);
        int[][] rows = new int[9][];
        for (int i = 0; i < rows.length; i++) {
          rows[i] = random.ints(width).toArray();
        }
        int[] picks = random.ints(8, 0, rows.length).toArray();
        int[] factors = random.ints(8).toArray();
        int[] found = new int[width];
        loops.subtract(rows[0], rows[1], found);
        loops.addProducts(found, -3, rows[2], rows[3]);
        loops.addRows(found, rows, picks, factors, 7);
        int[] expected = new int[width];
        Arrays.setAll(
            expected,
            q ->
                rows[0][q]
                    - rows[1][q]
                    - 3 * rows[2][q] * rows[3][q]
                    + IntStream.range(0, 7).map(i -> factors[i] * rows[picks[i]][q]).sum());
        assertThat(found).isEqualTo(expected);
      }
    }
  }

  @Test
  void aTriangleFollowsAFullMatrix() {
    for (DeltaLoops loops : BOTH) {
      for (int size = 2; size < 52; size += 3) {
        Random random = new Random(size);
        Triangle triangle = loops.triangle(size);
        int[][] full = new int[size][DeltaLoops.width(size)];
        for (int p = 0; p < size; p++) {
          full[p][p] = Triangle.HIGH;
          triangle.write(p, full[p]);
        }
        for (int round = 0; round < 4; round++) {
          change(triangle, full, random);
          check(triangle, full);
        }
      }
    }
  }

  /** The numbers are small, so that many entries tie for the least. */
  private static void change(Triangle triangle, int[][] full, Random random) {
    int[] line = random.ints(full[0].length, -2, 3).toArray();
    int[] u = random.ints(line.length, -2, 3).toArray();
    int[] v = random.ints(line.length, -2, 3).toArray();
    int one = random.nextInt(full.length);
    int other = (one + 1 + random.nextInt(full.length - 1)) % full.length;
    triangle.addLine(one, line);
    triangle.add(one, other, 7);
    triangle.shift(u, v);
    full[one][other] += 7;
    full[other][one] += 7;
    for (int p = 0; p < full.length; p++) {
      full[p][one] += line[p] - line[one];
      full[one][p] += line[p] - line[one];
      for (int q = 0; q < full.length; q++) {
        full[p][q] -= (u[p] - u[q]) * (v[p] - v[q]);
      }
    }
  }

  private static void check(Triangle triangle, int[][] full) {
    int size = full.length;
    int lowest = Triangle.HIGH;
    int cheapest = 0;
    for (int q = 0; q < size; q++) {
      int column = q;
      int[] entries = Arrays.copyOf(full[q], size);
      assertThat(IntStream.range(0, size).map(p -> triangle.get(p, column)).toArray())
          .isEqualTo(entries);
      int least = Arrays.stream(entries, q, size).min().orElseThrow();
      assertThat(triangle.least(q)).isLessThanOrEqualTo(least);
      assertThat(triangle.firstBelow(q, q + 1, 0))
          .isEqualTo(
              IntStream.range(q + 1, size).filter(p -> entries[p] < 0).findFirst().orElse(-1));
      cheapest = least < lowest ? q : cheapest;
      lowest = Math.min(lowest, least);
    }
    assertThat(triangle.cheapestColumn()).isEqualTo(cheapest);
    assertThat(triangle.least(cheapest)).isEqualTo(lowest);
  }
}
