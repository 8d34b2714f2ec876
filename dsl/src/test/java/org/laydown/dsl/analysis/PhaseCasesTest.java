package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;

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
  @ValueSource(strings = {"phases-2", "rosenblatt"})
  void dynamicProgrammingOverTheCompiledPhasesGivesTheStatedOptimum(String name) throws Exception {
    Site site = Sites.read(file(name));
    assertThat(Fixtures.errors(site)).isEmpty();
    assertThat(PhasedOptimum.of(site.problem().orElseThrow()))
        .hasValueCloseTo(expected(name), within(DIGITS));
  }
}
