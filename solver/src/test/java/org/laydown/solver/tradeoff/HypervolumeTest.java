package org.laydown.solver.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.tradeoff.ParetoSet.Point;

class HypervolumeTest {
  private static Point<String> point(double rest, double traded) {
    return new Point<>(rest, traded, "");
  }

  /** Twelve points with whole values from 0 to 40, and ends on the axes. */
  private static List<Point<String>> front(Random random) {
    int[] rests = random.ints(1, 40).distinct().limit(10).sorted().toArray();
    int[] tradeds = random.ints(1, 40).distinct().limit(10).sorted().toArray();
    List<Point<String>> front = new ArrayList<>(List.of(point(0, 40)));
    IntStream.range(0, 10).forEach(i -> front.add(point(rests[i], tradeds[9 - i])));
    front.add(point(40, 0));
    return front;
  }

  /** The unit squares up to (44, 44) that some point beats. */
  private static long squares(List<Point<String>> front) {
    return IntStream.range(0, 44 * 44)
        .filter(i -> front.stream().anyMatch(p -> p.rest() <= i % 44 && p.traded() <= i / 44))
        .count();
  }

  @Test
  void thinningKeepsTheMostAreaWithBothEndsAndTheGivenPoint() {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      List<Point<String>> front = front(random);
      int needed = 1 | 1 << 11 | 1 << round;
      long most = 0;
      for (int chosen = 0; chosen < 1 << 12; chosen++) {
        if (Integer.bitCount(chosen) == 5 && (chosen & needed) == needed) {
          BitSet bits = BitSet.valueOf(new long[] {chosen});
          most = Math.max(most, squares(bits.stream().mapToObj(front::get).toList()));
        }
      }
      List<Point<String>> thinned = Hypervolume.thinned(front, 5, round);
      assertThat(thinned).hasSize(5).contains(front.get(0), front.get(round), front.get(11));
      assertThat(squares(thinned)).isEqualTo(most);
      assertThat(Hypervolume.share(thinned, front))
          .isCloseTo((double) most / squares(front), within(1e-12));
    }
  }

  @Test
  void aFullSetKeepsItsEndsAndTheCheapest() {
    ParetoSet<String> set = new ParetoSet<>(4);
    List.of(
            point(0, 100),
            point(100, 0),
            point(40, 41),
            point(41, 39.9),
            point(42, 39.5),
            point(10, 80))
        .forEach(set::add);
    assertThat(set.points())
        .containsExactly(point(0, 100), point(10, 80), point(41, 39.9), point(100, 0));
  }

  @Test
  void valuesThatDifferByRoundingAreTheSame() {
    ParetoSet<String> set = new ParetoSet<>(9);
    assertThat(set.add(point(0.3, 5))).isTrue();
    assertThat(set.add(point(0.1 + 0.2, 4))).isTrue();
    assertThat(set.add(point(0.3, 4))).isFalse();
    assertThat(set.add(point(4e15, 3))).isTrue();
    assertThat(set.add(point(4e15 + 1, 2))).isTrue();
    assertThat(set.points()).extracting(Point::traded).containsExactly(4.0, 3.0, 2.0);
  }
}
