package org.laydown.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Space;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.Worker;

class RoundsTest {
  /** Rounds that only tripled would at some limits finish none larger than a seventh of it. */
  @Test
  void theLastRoundEndsWithinAnyIterationLimit() {
    Problem problem = SmallGrids.random(1, 60, 40);
    GridSearchSpace space = new GridSearchSpace(problem, (Space.Grid) problem.space(), 1);
    for (long limit = 2000; limit < 60_000; limit += 1 + limit / 7) {
      List<Long> sizes = new ArrayList<>();
      Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(limit);
      new Run(problem, settings, space).execute(new Spending(sizes), progress -> {});

      assertThat(sizes.get(0)).isEqualTo(40);
      assertThat(Collections.max(sizes)).as("limit %d", limit).isBetween(limit / 5, 2 * limit / 3);
    }
  }

  /** Spends each round's iterations without searching, and notes the rounds that it finishes. */
  private record Spending(List<Long> sizes) implements Algorithm {
    @Override
    public String name() {
      return "spending";
    }

    @Override
    public String description() {
      return "Only counts.";
    }

    @Override
    public void run(Search search) {
      Rounds rounds = new Rounds(new Pace(Worker.of(search)), 60);
      for (long size = rounds.next(); size > 0 && spend(search, 1.3 * size); size = rounds.next()) {
        sizes.add(size);
        spend(search, Rounds.improving(size));
      }
    }

    private static boolean spend(Search search, double iterations) {
      return LongStream.range(0, (long) iterations).allMatch(i -> search.nextIteration());
    }
  }
}
