package org.laydown.dsl.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** What docs/algorithms.md says of the defaults, on the papers' own cases. */
class PaperExamplesTest {
  private static Problem example(String name) {
    return Sites.read(Path.of(System.getProperty("laydown.root"), "examples", name + ".site"))
        .problem()
        .orElseThrow();
  }

  private static Settings using(String algorithm, int iterations) {
    return Settings.DEFAULTS.withAlgorithm(algorithm).withIterations(iterations).withThreads(1);
  }

  private static double mean(Problem site, Settings settings) {
    return LongStream.rangeClosed(1, 10)
        .mapToDouble(seed -> Solver.solve(site, settings.withSeed(seed)).score().cost())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void antsThatLearnBeatTheirBlindTwins(int number) {
    Problem site = example("paper-" + number);
    for (Settings ants : new Settings[] {using("aco", 300), using("mmas", 100)}) {
      assertThat(mean(site, ants))
          .as(ants.algorithm())
          .isLessThan(mean(site, ants.withParameter("alpha", 0)));
    }
  }

  @Test
  void mmasGaSavesAsMuchOverGaAsInThePaper() {
    Problem site = example("fuzzy-closeness");
    assertThat(1 - mean(site, using("mmas-ga", 100)) / mean(site, using("ga", 100)))
        .isBetween(0.15, 0.30);
  }
}
