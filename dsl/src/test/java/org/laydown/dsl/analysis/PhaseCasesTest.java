package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Token;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** The first line of each case gives its optimum, found by exact dynamic programming elsewhere. */
class PhaseCasesTest {
  private static final double DIGITS = 1e-5;

  static Stream<String> all() {
    return Stream.of(
        "phases-1",
        "phases-2",
        "phases-3",
        "phasegrid-1",
        "phasegrid-2",
        "phasegrid-3",
        "rosenblatt");
  }

  private static Path file(String name) throws URISyntaxException {
    return Path.of(PhaseCasesTest.class.getResource("/cases/" + name + ".site").toURI());
  }

  private static double expected(String name) throws Exception {
    String first = Files.readAllLines(file(name)).get(0);
    return Double.parseDouble(first.substring(first.lastIndexOf(' ') + 1));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theSolverReachesItOnEachOfTenSeeds(String name) throws Exception {
    Site site = Sites.read(file(name));
    assertThat(Fixtures.errors(site)).isEmpty();
    for (int seed = 1; seed <= 10; seed++) {
      Settings settings =
          Settings.DEFAULTS
              .withSeed(seed)
              .withThreads(1)
              .withTarget(expected(name) + DIGITS)
              .withIterations(200_000);
      Score score = Solver.solve(site.problem().orElseThrow(), settings).score();
      assertThat(score.feasible()).as("seed %d", seed).isTrue();
      assertThat(score.cost()).as("seed %d", seed).isCloseTo(expected(name), within(DIGITS));
    }
  }

  @Test
  void aTextThatIsCutAnywhereStillGivesASite() throws Exception {
    String text = Files.readString(file("phasegrid-1")) + "stay Office\n";
    for (Token token : ParsedSite.parse(text).scan().tokens()) {
      for (String cut :
          List.of(
              text.substring(0, token.end()),
              text.substring(0, token.offset()) + text.substring(token.end()))) {
        Site site = Fixtures.site(cut);
        assertThat(site.problem().isPresent() || !Fixtures.errors(site).isEmpty()).as(cut).isTrue();
      }
    }
  }
}
