package org.laydown.dsl.analysis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.dsl.analysis.Fixtures.layout;
import static org.laydown.dsl.analysis.Fixtures.problem;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Term;

/** What statements mean, on sites small enough to work out by hand. */
class LanguageTest {
  private static final String LINE =
      """
      facilities A, B, C
      location 1 at (0, 0)
      location 2 at (3, 4)
      location 3 at (6, 8)
      matrix metres(location, location) = euclidean
      """;

  private static double cost(Problem problem, int... locations) {
    return problem.score(layout(problem, locations)).cost();
  }

  private static double hard(Problem problem, int... locations) {
    return problem.score(layout(problem, locations)).hard();
  }

  @Test
  void oneFacilityStandsOnOneLocation() {
    Problem problem =
        problem(
            """
            facility 1 location 1
            matrix setup(facility, location) { 1 -> 1 7 }
            minimize "Set-up": -setup / 2
            """);
    assertThat(Solver.solve(problem, Settings.DEFAULTS).score().cost()).isEqualTo(-3.5);
  }

  private static String pasted(String block) {
    return LINE.replace("B, C", "B, \"Tool crib\"")
        + ("matrix m(facility, facility) [\n" + block.replace('|', '\t').replace('~', '\n'))
        + "\n]\nminimize T: m * metres";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "|A|B|Tool crib~A||1|~B|||~Tool crib|2||",
        "From / to|A|B|Tool crib~A||1|\r~Tool crib|2||",
        "||A|B~|A||1~|Tool crib|2|",
        "|A|B~A|0|1~Tool crib|2|0",
        "|||A|B~A|||0|1~\"Tool crib\"|2|0",
        "X|A|B~A||0|1~\"Tool crib\"||2|0",
        "X A|B~A 0|1~\"Tool crib\" 2|0"
      })
  void aPastedBlockKeepsItsEmptyCellsAndItsNames(String block) {
    String text = pasted(block);
    assertThat(cost(problem(text), 0, 1, 2)).isEqualTo(1 * 5 + 2 * 10);
    assertThat(cost(problem(Formatter.format(text).orElseThrow()), 0, 1, 2)).isEqualTo(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"|A|B~A||1~B|1", "|A|B~A||1~B||2|0", "||A|B~A||1~B||2|0"})
  void tabsThatDisagreeMakeNoEmptyCell(String block) {
    assertThat(Fixtures.errors(Fixtures.site(pasted(block))))
        .extracting(Diagnostic::code)
        .containsOnly("ragged-table");
  }

  @Test
  void aFaultInARuleAboutOneFacilityPointsToItOnce() {
    Site site = Fixtures.site(LINE + "soft R: for each facility f penalize 1 / f.location.x");
    assertThat(Fixtures.errors(site).get(0).related()).hasSize(1);
  }

  @Test
  void theOrderOfStatementsDoesNotMatter() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "facilities A, B, C, D",
                "locations L1..L5",
                "fix A at L3",
                "fix B at L1",
                "group inner = C",
                "group outer = inner, D",
                "forbid outer at L2",
                "matrix setup(facility, location) { C -> L4 1, C -> L2 0, D -> L5 2 } default 9",
                "minimize \"Set-up\": setup"));
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Collections.shuffle(lines, random);
      assertThat(Fixtures.optimum(problem(String.join("\n", lines)))).hasValue(21);
    }
  }

  @Test
  void tablesMatchByNameAndMirrorTheirCells() {
    Problem problem =
        problem(
            LINE
                + """
                symmetric matrix trips(facility, facility) [
                  from/to  C  A  B
                  B        -  2  -
                  A        1  -  -
                ]
                matrix loads(facility, facility) { C -> B 10 }
                minimize "Travel": (trips + 2 * loads) * metres
                """);
    assertThat(cost(problem, 0, 1, 2)).isEqualTo(2 * (2 * 5 + 10) + 20 * 5);
  }

  @Test
  void uniquePairsCountEachPairOnce() {
    Problem problem =
        problem(
            LINE
                + """
                matrix trips(facility, facility) { A <-> B 2, A <-> C 1 }
                minimize "Travel": trips * metres over unique pairs
                """);
    assertThat(cost(problem, 0, 1, 2)).isEqualTo(20);
    Term.Pairwise term = (Term.Pairwise) problem.terms().get(0);
    assertThat(term.distance()).isEqualTo(new Term.Distance(term.products().get(0).cost(), "m"));
  }

  @Test
  void roadsTakeTheShortestWayAndKeepTakesTheWorseDirection() {
    String site =
        """
        facilities A, B
        location 1 at (0, 0)
        location 2 at (3, 0)
        junction Corner at (0, 4)
        road 1 -> 2
        road 1 -> 2 length 50
        road 2 -> Corner
        road Corner <-> 1
        matrix roadFeet(location, location) = roads
        matrix trips(facility, facility) { A -> B 1 }
        minimize "Travel": trips * roadFeet
        """;
    assertThat(cost(problem(site), 0, 1)).isEqualTo(3);
    assertThat(cost(problem(site), 1, 0)).isEqualTo(9);
    assertThat(((Term.Pairwise) problem(site).terms().get(0)).distance().unit()).isEqualTo("ft");
    assertThat(problem(site).features()).hasSize(4).allMatch(Feature.Road.class::isInstance);
    assertThat(hard(problem(site + "keep A at least 3 from B"), 1, 0)).isZero();
    assertThat(hard(problem(site + "keep A at least 4 from B"), 1, 0)).isOne();
    assertThat(hard(problem(site + "keep A within 9 of B"), 0, 1)).isZero();
    assertThat(hard(problem(site + "keep A within 8 of B"), 0, 1)).isOne();
  }

  @Test
  void keepCountsEachOffendingPairOnceAndIsNamedByItsText() {
    Problem problem =
        problem(LINE + "group all = A, B, C\nkeep all /* ! */ at least 6\n  from all // why");
    assertThat(hard(problem, 0, 1, 2)).isEqualTo(2);
    assertThat(problem.terms().get(0).name()).isEqualTo("keep all at least 6 from all");
    assertThat(problem.terms().get(0).source().line()).isEqualTo(7);
    assertThat(problem.facilities().get(0).group()).isEqualTo("all");
  }

  @Test
  void aGroupOfNumbersServesAsFacilitiesAndAsLocations() {
    Problem problem =
        problem("facilities 1..3 locations 1..3 group low = 1..2 allow low only at low");
    assertThat(hard(problem, 1, 0, 2)).isZero();
    assertThat(hard(problem, 2, 0, 1)).isOne();
  }

  @Test
  void uncertainCellsGiveAProblemAtEachBound() {
    Site site =
        Fixtures.site(
            LINE
                + """
                matrix trips(facility, facility) { A -> B 1/2/4, B -> C 3+-1 }
                minimize "Travel": trips * metres
                soft "Rule": for each pair a, b penalize trips(a, b)
                solver { estimate = high, time = 1.5s, seed = 9007199254740993, threads = 2 }
                """);
    assertThat(cost(site.problem().orElseThrow(), 0, 1, 2)).isEqualTo(6 * 8);
    assertThat(cost(site.problem(Estimate.MID).orElseThrow(), 0, 1, 2)).isEqualTo(6 * 5);
    assertThat(cost(site.problem(Estimate.LOW).orElseThrow(), 0, 1, 2)).isEqualTo(6 * 3);
    assertThat(site.settings().time()).hasValue(Duration.ofMillis(1500));
    assertThat(site.settings().seed()).isEqualTo(9007199254740993L);
    assertThat(site.settings().threads()).isEqualTo(2);
  }

  @Test
  void ratingsFromSeveralFilesGiveTheirMeanAndSpread(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "from,to,value\nA,B,2\nB,C,0.1\n");
    Files.writeString(folder.resolve("b.csv"), ",B,C\nA,6,\nB,,0.1\n");
    Site site =
        Sites.parse(
            LINE
                + """
                matrix trips(facility, facility) from "a.csv", "b.csv"
                minimize "Travel": trips * metres
                """,
            folder.resolve("test.site"));
    assertThat(site.diagnostics()).isEmpty();
    assertThat(site.tableFiles()).containsExactly(folder.resolve("a.csv"), folder.resolve("b.csv"));
    assertThat(
            Arrays.stream(Estimate.values())
                .map(at -> cost(site.problem(at).orElseThrow(), 0, 1, 2)))
        .containsExactly(10.5, 20.5, 30.5);
  }

  @Test
  void aFixedFacilityCompletesTheCurrentLayoutAndOneWithoutAPlaceHasNotMoved() {
    String site = LINE + "soft \"Moving\": for each facility f where f.moved penalize 10\n";
    Problem whole = problem(site + "fix C at 3 current { A at 1, B at 2 }");
    assertThat(whole.current()).hasValue(layout(whole, 0, 1, 2));
    assertThat(cost(whole, 1, 0, 2)).isEqualTo(20);
    assertThat(cost(problem(site + "current { A at 1 }"), 1, 2, 0)).isEqualTo(10);
  }

  @Test
  void aRuleMayNameAThirdFacilityIfThatIsFixed() {
    Problem problem =
        problem(
            LINE
                + """
                fix C at 1
                soft "Far": for each unique pair a, b where b != C
                  penalize max(metres(a, C), metres(C, b)) + metres(a, b)
                """);
    assertThat(cost(problem, 1, 2, 0)).isEqualTo(15);
  }

  @Test
  void rulesReadCentresAndZonesOnAGrid() {
    Problem problem =
        problem(
            """
            grid 100 x 50 cell 10
            zone West = (0, 0) (30, 50)
            facility Crane size 10 x 10
            facility Rebar size 20 x 10 rotatable
            fix Crane at (45, 5)
            keep Rebar in reach 45 of Crane
            keep Rebar at least 5 from Crane
            matrix d(location, location) = manhattan
            soft "West": for each facility f where f in West penalize f.location.y + f.area
            soft "Near": for each unique pair a, b penalize 450 / d(a, b)
            hard "Close": for each unique pair a, b where d(a, b) <= 45
            """);
    Footprint crane = new Footprint(45, 5, 10, 10);
    Score score = problem.score(new Layout(List.of(crane, new Footprint(20, 20, 10, 20))));
    assertThat(score.cost()).isCloseTo(30 + 200 + 10, within(1e-9));
    assertThat(score.hard()).isOne();
    assertThat(problem.score(new Layout(List.of(crane, new Footprint(40, 5, 20, 10)))).cost())
        .isFinite();
    assertThat(problem.features()).contains(new Feature.Reach(0, 45), new Feature.Clearance(1, 5));
  }

  @Test
  void filesAreReadByTheirKind(@TempDir Path folder) throws IOException {
    Path instance = Files.writeString(folder.resolve("two.dat"), "2\n0 3\n0 0\n0 5\n7 0\n");
    assertThat(cost(Sites.read(instance).problem().orElseThrow(), 1, 0)).isEqualTo(21);
    Path old =
        Files.write(folder.resolve("old.site"), "facility Büro location 1".getBytes(ISO_8859_1));
    assertThat(Sites.read(old).diagnostics())
        .extracting(Diagnostic::code)
        .contains("guessed-encoding");
    assertThat(Sites.read(folder.resolve("absent.site")).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("unreadable-file");
  }

  @Test
  void aLongExpressionIsRefusedBeforeItCanOverflowTheStack() {
    Site site =
        Fixtures.site(LINE + "soft \"R\": for each facility f penalize 1" + " + 1".repeat(900));
    assertThat(Fixtures.errors(site)).extracting(Diagnostic::code).containsExactly("limit");
  }
}
