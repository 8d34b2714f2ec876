package org.laydown.solver.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Search;
import org.laydown.solver.api.SearchListener;
import org.laydown.solver.api.Settings;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.fixtures.Enumeration;
import org.laydown.solver.fixtures.RandomSites;
import org.laydown.solver.location.LocationLandscape;

class PortfolioTest {
  /** The search that large sites get, with no proof to make up for it. */
  private static final class Unaided implements Algorithm {
    @Override
    public String name() {
      return "unaided";
    }

    @Override
    public String description() {
      return "The portfolio alone.";
    }

    @Override
    public void run(Search search) {
      Worker worker = Worker.of(search);
      try (Portfolio portfolio =
          Portfolio.together(worker, (LocationLandscape) worker.landscape())) {
        portfolio.advance(Long.MAX_VALUE);
      }
    }
  }

  @Test
  void findsTheOptimumOfSmallSites() {
    for (int seed = 0; seed < 200; seed++) {
      int n = 2 + seed % 5;
      Problem problem = RandomSites.mixed(seed + 1000, n, Math.min(7, n + seed % 3));
      Score truth = Enumeration.best(problem);
      if (truth.feasible()) {
        Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(4000);
        Score found =
            new Run(problem, settings).execute(new Unaided(), SearchListener.NONE).best().score();
        assertThat(found.feasible()).as("seed %s", seed).isTrue();
        assertThat(found.cost())
            .as("seed %s", seed)
            .isCloseTo(truth.cost(), within(1e-11 * (1 + Math.abs(truth.cost()))));
      }
    }
  }
}
