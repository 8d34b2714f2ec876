package org.laydown.solver.location.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.score.RunningCost;

class OccupancyTest {
  private static final Location YARD = new Location(0, "Yard", "Yard", null, 100.0);
  private static final Location SHED = new Location(1, "Shed", "Shed", null, null);

  /** The last is too large by itself, which is another term's business. */
  private static final double[] AREAS = {20, 30, 50, 60, 120};

  private static double overfull(Placement[] at) {
    double load =
        IntStream.range(0, at.length).mapToDouble(f -> at[f].equals(YARD) ? AREAS[f] : 0).sum();
    return load > 100 && !at[4].equals(YARD) ? 1 : 0;
  }

  @Test
  void theRunningAmountFollowsMovesThatAreMadeOrTakenBack() {
    Placement[] at = new Placement[AREAS.length];
    Arrays.fill(at, SHED);
    RunningCost running = new Occupancy(YARD, at.length, AREAS).running(at);
    running.reset();
    Random random = new Random(1);
    for (int step = 0; step < 2000; step++) {
      Placement[] before = at.clone();
      int[] movers = random.ints(0, at.length).distinct().limit(2).toArray();
      double mostGain = running.mostGain(movers[0]) + running.mostGain(movers[1]);
      for (int mover : movers) {
        at[mover] = random.nextBoolean() ? YARD : SHED;
      }

      assertThat(running.change(movers, 2))
          .isEqualTo(overfull(at) - overfull(before))
          .isGreaterThanOrEqualTo(0 - mostGain);
      if (random.nextBoolean()) {
        running.keep(movers, 2);
      } else {
        System.arraycopy(before, 0, at, 0, at.length);
      }
      assertThat(running.total()).isEqualTo(overfull(at));
    }
  }
}
