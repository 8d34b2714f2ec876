package org.laydown.dsl.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("laydown.root"), "examples");

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      return files.filter(file -> file.toString().endsWith(".site")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void checksWithoutWarningsAndIsListed(Path example) throws IOException {
    assertThat(Sites.read(example).diagnostics()).isEmpty();
    assertThat(Files.readString(EXAMPLES.resolve("README.md")))
        .contains("(" + example.getFileName() + ")");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theUrbanSiteIsFeasibleTodayAndGetsCheaper(int seed) {
    Problem problem = Sites.read(EXAMPLES.resolve("urban-site.site")).problem().orElseThrow();
    Score today = problem.score(problem.current().orElseThrow());
    Settings settings = Settings.DEFAULTS.withSeed(seed).withThreads(1).withIterations(300);

    Score best = Solver.solve(problem, settings).score();

    assertThat(today.feasible()).isTrue();
    assertThat(best.feasible()).isTrue();
    assertThat(best.cost()).isLessThan(0.95 * today.cost());
  }

  @Test
  void thePhasedUrbanSiteHasAFeasiblePlan() {
    Problem problem = Sites.read(EXAMPLES.resolve("urban-phases.site")).problem().orElseThrow();
    Settings settings = Settings.DEFAULTS.withThreads(1).withIterations(300);

    assertThat(Solver.solve(problem, settings).score().feasible()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void scoresEveryLayoutAsThePlainCaseDoes(int number) {
    String name = "paper-" + number + ".site";
    Path plain = Path.of(System.getProperty("laydown.shared"), "cases", name);
    assumeTrue(Files.exists(plain));
    Problem expected = Sites.read(plain).problem().orElseThrow();
    Problem example = Sites.read(EXAMPLES.resolve(name)).problem().orElseThrow();
    List<Placement> order = new ArrayList<>(((Space.Locations) example.space()).all());
    Random random = new Random(number);
    for (int round = 0; round < 500; round++) {
      Collections.shuffle(order, random);
      Layout layout = new Layout(order);
      assertThat(example.score(layout).cost()).isEqualTo(expected.score(layout).cost());
      assertThat(example.score(layout).hard()).isEqualTo(expected.score(layout).hard());
    }
  }
}
