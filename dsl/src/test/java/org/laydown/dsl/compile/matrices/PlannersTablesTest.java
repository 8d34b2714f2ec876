package org.laydown.dsl.compile.matrices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.semantics.diagnostics.Fix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * Letters, ranges, tickets, routings and chains. planners-tables.txt says how cases are written.
 */
class PlannersTablesTest {
  static List<Arguments> cases() throws IOException {
    String all;
    try (InputStream in = PlannersTablesTest.class.getResourceAsStream("/planners-tables.txt")) {
      all = new String(in.readAllBytes(), UTF_8).replace("\r", "");
    }
    List<Arguments> cases = new ArrayList<>();
    List<String> names = List.of();
    for (String block : all.strip().split("\n\n", -1)) {
      if (block.startsWith("== ")) {
        names = List.of(block.substring(3).split(", "));
      } else if (block.startsWith("# ")) {
        cases.add(Arguments.of(block.lines().findFirst().orElseThrow(), names, block));
      }
    }
    return cases;
  }

  private static List<String> marked(String block, String mark) {
    return block
        .lines()
        .filter(line -> line.startsWith(mark))
        .map(line -> line.substring(mark.length()))
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesItsCellsOrNamesTheCause(
      String title, List<String> names, String block, @TempDir Path folder) throws IOException {
    Files.write(folder.resolve("t.csv"), marked(block, "|"));
    String statements =
        block
            .lines()
            .filter(line -> !line.matches("([#|=!+]).*"))
            .collect(Collectors.joining("\n"));

    ReadMatrix read =
        ReadMatrix.of(names, statements.replace("@", "matrix m(facility, facility)"), folder);

    List<String> told = marked(block, "! ");
    assertThat(read.messages()).hasSize(told.isEmpty() ? 0 : 1);
    told.forEach(part -> assertThat(read.messages().get(0)).contains(part));
    assertThat(
            read.issues().stream()
                .flatMap(issue -> issue.fixes().stream())
                .filter(Fix.Replace.class::isInstance)
                .map(fix -> ((Fix.Replace) fix).text()))
        .containsExactlyElementsOf(marked(block, "+ "));
    assertThat(read.analysis().site().problem().map(problem -> read.shown()).stream())
        .containsExactlyElementsOf(marked(block, "= "));
  }

  @Test
  void twoMatricesMultiplyCellByCell() {
    Problem problem =
        Fixtures.problem(
            """
        facilities A, B
        locations 1, 2
        matrix trips(facility, facility) { A -> B 2, B -> A 3 }
        matrix price(facility, facility) { A -> B 5, B -> A 7 }
        matrix metres(location, location) { 1 -> 2 10, 2 -> 1 1000 }
        minimize Product: trips * price * metres
        minimize Square: metres * trips * trips / 2
        minimize Difference: (trips * trips - trips) * metres
        minimize Sum: trips * (price + 2 * trips) * metres
        """);

    assertThat(problem.score(Fixtures.layout(problem, 0, 1)).terms())
        .extracting(Score.Share::amount)
        .containsExactly(21_100.0, 4_520.0, 6_020.0, 39_180.0);
    assertThat(Solver.solve(problem, Settings.DEFAULTS.withAlgorithm("exact")).score().cost())
        .isEqualTo(10_210 + 2_045 + 2_060 + 18_390);
  }

  @Test
  void aChainLosesOnlyTheLegsOfWhatIsNotOnSite(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "Part,Route,Qty\nP,A > B > C > A,5\n");
    for (String source : List.of("{ A -> B -> C -> A 5 }", "from \"t.csv\"")) {
      Problem whole =
          Sites.parse(
                  "phases One, Two facilities A, C during Two { facility B } locations 1..3\n"
                      + "matrix d(location, location) {} default 1 minimize M: m * d matrix m(facility, facility) "
                      + source,
                  folder.resolve("t.site"))
              .problem()
              .orElseThrow();

      assertThat(whole.score(Fixtures.layout(whole, 0, 1, 0, 1, 2)).cost()).isEqualTo(5 + 15);
    }
  }
}
