package org.laydown.dsl.input.qaplib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.input.text.BadFileException;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;

class QaplibTest {
  private static final Path FILE = Path.of("f");

  /** The layout 2 3 1 costs 1·6 + 2·4 + 3·7 = 35, and its inverse 1·7 + 2·8 + 3·2 = 29. */
  private static final String THREE = "3\n0 1 2\n0 0 3\n0 0 0\n\n0 2 3\n4 0 6\n7 8 0\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2\n1 2\n3 4\n5 6\n7 8",
        " 2 508\r\n1 2\r\n3 4\r\n\r\n5 6\r\n7 8\r\n\u001a",
        "2 508 500\n1 2 3\n4 5 6 7 8",
        "2 1 2 3 4 5 6 7 8",
        "2 1 2\n3 4\n5\u00a06\t7.0 8e0"
      })
  void readsAnInstanceHoweverItsLinesAreBroken(String text) throws Exception {
    Instance instance = Instance.parse(text, Path.of("two.DAT"));

    assertThat(instance.title()).isEqualTo("two");
    assertThat(instance.flows()).isEqualTo(Matrix.of(new double[][] {{1, 2}, {3, 4}}));
    assertThat(instance.distances()).isEqualTo(Matrix.of(new double[][] {{5, 6}, {7, 8}}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~ | f:1:1 | empty",
        "0 | f:1:1 | number of facilities",
        "2000000000~1 | f:1:1 | limit of",
        "2~1 2~3 x~5 6~7 8 | f:3:3 | \"x\" is not a number",
        "2~1 2~3 4,5~5 6~7 8 | f:3:3 | \"4,5\" is not a number",
        "2~1 2~3 1e99~5 6~7 8 | f:3:3 | too large",
        "2~1 2~3 4~5 6~7 | f:5:1 | need 8 numbers, but there are 7",
        "2 508~1 2~3 4~5 6~7 | f:5:1 | need 8 numbers, but there are 7",
        "2~1 2~3 4~5 6~7 8~9 | f:6:1 | need 8 numbers, but there are 9"
      })
  void placesAnInstancesFault(String text, String place, String cause) {
    assertRefused(() -> Instance.parse(text.replace('~', '\n'), FILE), place, cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 35\n2 3 1", "3 35\n1,2,0,\n", "3 35\r\n3 1 2", "3\n35\n2 0 1"})
  void theStatedCostTellsHowASolutionCounts(String text) throws Exception {
    SolutionFile solution = SolutionFile.parse(text, FILE, three());

    assertThat(solution.layout().placements())
        .map(placement -> ((Location) placement).name())
        .containsExactly("2", "3", "1");
    assertThat(solution.warning()).isEmpty();
  }

  @Test
  void aCostThatNoReadingGivesIsAWarning() throws Exception {
    assertThat(SolutionFile.parse("3 30\n2 3 1", FILE, three()).warning().orElseThrow())
        .contains("states the cost 30", "costs 35");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 35~2 3 1 4 | f:1:1 | the site has 3",
        "3 35~2 3 | f:1:1 | complete",
        "3 35~2 3 2 | f:2:5 | twice",
        "3 35~2 4 1 | f:2:3 | no location \"4\"",
        "3 35~0 3 1 | f:2:3 | both location 0 and location 3"
      })
  void placesASolutionsFault(String text, String place, String cause) {
    assertRefused(() -> SolutionFile.parse(text.replace('~', '\n'), FILE, three()), place, cause);
  }

  @Test
  void everyPublishedSolutionHasItsStatedCost() throws Exception {
    Path folder = Path.of(System.getProperty("laydown.shared", ""), "qaplib");
    assumeTrue(Files.isDirectory(folder), "the QAPLIB instances are absent");
    List<Path> solutions;
    try (Stream<Path> files = Files.list(folder)) {
      solutions = files.filter(file -> file.toString().endsWith(".sln")).toList();
    }
    assertThat(solutions).isNotEmpty();
    for (Path file : solutions) {
      Problem problem = Instance.read(Path.of(file.toString().replace(".sln", ".dat"))).problem();
      double stated = Double.parseDouble(Files.readString(file).strip().split("[\\s,]+")[1]);

      assertThat(problem.score(SolutionFile.read(file, problem).layout()).cost())
          .as("%s", file)
          .isEqualTo(stated);
    }
  }

  private static Problem three() throws BadFileException {
    return Instance.parse(THREE, FILE).problem();
  }

  private static void assertRefused(ThrowingCallable reading, String place, String cause) {
    assertThatThrownBy(reading)
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            BadFileException.class, e -> assertThat(e.place()).isEqualTo(place));
  }
}
