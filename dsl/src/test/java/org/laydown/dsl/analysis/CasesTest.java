package org.laydown.dsl.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Token;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** The first line of each case gives its optimum, found by an independent enumeration. */
class CasesTest {
  private static final double DIGITS = 1e-5;

  private static Stream<String> numbered(String kind, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> kind + "-" + i);
  }

  static Stream<String> small() {
    return Stream.of(numbered("core", 6), numbered("rules", 6), numbered("many", 3))
        .flatMap(names -> names);
  }

  static Stream<String> all() {
    return Stream.of(
            small(),
            Stream.of("crane"),
            numbered("paper", 5),
            numbered("grid", 6),
            numbered("ground", 3),
            numbered("access", 3),
            numbered("drawn", 3))
        .flatMap(names -> names);
  }

  private static String text(String name) throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream("/cases/" + name + ".site")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static double expected(String text) {
    String first = text.lines().findFirst().orElseThrow();
    return Double.parseDouble(first.substring(first.lastIndexOf(' ') + 1));
  }

  @ParameterizedTest
  @MethodSource("small")
  void enumerationGivesTheStatedOptimum(String name) throws IOException {
    String text = text(name);
    assertThat(Fixtures.optimum(Fixtures.problem(text)))
        .hasValueCloseTo(expected(text), within(DIGITS));
  }

  @ParameterizedTest
  @MethodSource("all")
  void theSolverReachesItOnEachOfTwentySeeds(String name) throws Exception {
    String text = text(name);
    Site site =
        Sites.read(Path.of(CasesTest.class.getResource("/cases/" + name + ".site").toURI()));
    assertThat(Fixtures.errors(site)).isEmpty();
    Problem problem = site.problem().orElseThrow();
    for (int seed = 1; seed <= 20; seed++) {
      Settings settings =
          Settings.DEFAULTS
              .withSeed(seed)
              .withThreads(1)
              .withTarget(expected(text) + DIGITS)
              .withIterations(20_000);
      Score score = Solver.solve(problem, settings).score();
      assertThat(score.feasible()).as("seed %d", seed).isTrue();
      assertThat(score.cost()).as("seed %d", seed).isCloseTo(expected(text), within(DIGITS));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules-1", "grid-1", "access-1"})
  void aTextThatIsCutAnywhereStillGivesASite(String name) throws IOException {
    String text = text(name);
    for (Token token : ParsedSite.parse(text).scan().tokens()) {
      for (String cut :
          List.of(
              text.substring(0, token.end()),
              text.substring(token.offset()),
              text.substring(0, token.offset()) + text.substring(token.end()))) {
        Site site = Fixtures.site(cut);
        assertThat(site.problem().isPresent() || !Fixtures.errors(site).isEmpty()).as(cut).isTrue();
      }
    }
  }
}
