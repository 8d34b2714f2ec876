package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;

/** Small sites on which a rewriting, or rounding, would give a wrong answer. */
class AnswersTest {
  private static final String YARD =
      """
      grid 80 x 60 cell 1
      facility A size 4 x 4
      facility B size 40 x 30
      facility C size 6 x 6
      zone West = (0, 0) (10, 60)
      zone East = (35, 0) (80, 60)
      matrix metres(location, location) = euclidean
      """;

  private static String stored(String name) throws IOException {
    try (InputStream in = AnswersTest.class.getResourceAsStream("/answers/" + name + ".site")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Result solve(String text, String algorithm, long iterations) {
    return Solver.solve(
        Fixtures.problem(text),
        Settings.DEFAULTS.withThreads(1).withAlgorithm(algorithm).withIterations(iterations));
  }

  @ParameterizedTest
  @CsvSource({
    "false-optimal-large-values, 2988.123",
    "hard-rule-vanishes, 5",
    "pair-rule-breakdown, -9",
    "squares-wrong-cost, 8.8384"
  })
  void theOptimumIsTheTrueOne(String name, double cost) throws IOException {
    for (String algorithm : List.of("auto", "exact")) {
      Result result = solve(stored(name), algorithm, 1_000_000);
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.score().cost()).isCloseTo(cost, within(1e-7));
    }
  }

  @Test
  void aHugeAmountThatEveryLayoutPaysHidesNoSmallOne() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder("matrix metres(location, location) = manhattan\n");
      for (int i = 0; i < 7; i++) {
        text.append("facility F" + i + " with w = " + random.nextInt(80) / 8.0 + " location L" + i);
        text.append(" at (" + random.nextInt(9) + ", " + random.nextInt(9) + ")\n");
      }
      text.append("soft Walk: for each pair a, b penalize a.w * b.w * metres(a, b) / 7\n");
      Result result =
          solve(
              text + "soft Fee: for each facility f where f == F0 penalize 1e15",
              "auto",
              1_000_000);
      double small = Fixtures.optimum(Fixtures.problem(text.toString())).orElseThrow();
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.score().cost()).isEqualTo(1e15 + small);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "ga"})
  void hugeTermsThatCancelLeaveTheSmallOnesToDecide(String algorithm) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i <= 4; i++) {
      text.append(
          "facility F" + i + " with w = " + i + " location L" + i + " with rent = 0.00" + i + "\n");
    }
    text.append(
        """
    soft Deposit: for each facility f penalize 1e15
    soft Rent: for each facility f penalize f.w * f.location.rent
    soft Refund: for each facility f reward 1e15
    """);
    // The heaviest pays the least rent: 4 * 1 + 3 * 2 + 2 * 3 + 1 * 4 thousandths.
    assertThat(solve(text.toString(), algorithm, 300).score().cost())
        .isCloseTo(0.02, within(1e-15));
  }

  @Test
  void squaresOfSurveyCoordinatesAreNotMultipliedOutForTheSearch() throws IOException {
    Problem problem = Fixtures.problem(stored("squares-wrong-cost"));
    Term term = problem.terms().get(0);
    Problem searched = Problem.builder(problem.facilities(), problem.space()).add(term).build();
    Fixtures.forEachLayout(
        problem,
        layout ->
            assertThat(searched.score(layout).cost())
                .isCloseTo(problem.score(layout).cost(), within(1e-12)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.1 + 0.2 - 0.3 | 0",
        "1e6 * (0.1 + 0.2 - 0.3) | 0",
        "1e-12 | 1e-12",
        "3e-9 - 2e-9 + 1e-9 | 2e-9"
      })
  void aHardAmountCountsHoweverSmallUnlessItIsRounding(String amount, double hard) {
    Problem problem =
        Fixtures.problem("facility A location 1 hard R: for each facility f penalize " + amount);
    assertThat(problem.score(Fixtures.layout(problem, 0)).hard()).isCloseTo(hard, within(1e-20));
  }

  @Test
  void aConflictNamesTheRuleThatItNeedsAndNoOther() throws IOException {
    assertThat(solve(stored("conflict-omits-rule"), "auto", 100).conflict())
        .extracting(Term::name)
        .containsExactly("Gap");
  }

  @Test
  void aReachThatIsTooShortIsProvedSoWithTheReachThatItWouldTake() throws IOException {
    assertThat(Fixtures.errors(Fixtures.site(stored("reach-too-short"))))
        .singleElement()
        .satisfies(error -> assertThat(error.provesInfeasible()).isTrue())
        .extracting(Diagnostic::message)
        .asString()
        .contains("it would take a reach of 37.74", "(line 4)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      keep A at least 95 from C | at most 86.02 apart
      keep A within 4 of C using metres | at least 5 apart
      keep A at least 10 from C keep C within 9.9 of A | keep C within 9.9 of A
      allow A only at West allow B only at East keep A within 20 of B | at least 25 apart
      facility D size 41 x 31 | overlap wherever they stand
      hard R: for each pair a, b where metres(a, b) > 1 and metres(a, b) < 500 | the rule "R"
      """)
  void aPairThatCanNeverHoldIsAnErrorWhileTyping(String lines, String reason) {
    assertThat(Fixtures.errors(Fixtures.site(YARD + lines)))
        .first()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("never-holds");
              assertThat(error.message()).contains(reason);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keep B in reach 37.74 of A",
        "keep A at least 86 from C",
        "keep A within 5 of C using metres",
        "facility D size 40 x 31"
      })
  void aPairThatOnlyJustHoldsIsNoError(String line) {
    assertThat(Fixtures.errors(Fixtures.site(YARD + line))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ga"})
  void aChainThatCanNeverHoldIsInfeasibleWhateverTheAlgorithm(String algorithm) {
    String chain =
        "keep A within 2 of C\nkeep C within 2 of D\nkeep A at least 30 from D\nkeep B at least 1 from D\n";
    StringBuilder line =
        new StringBuilder(
            "facilities A, B, C, D, F1..F40 matrix m(location, location) = euclidean\n");
    IntStream.range(0, 60).forEach(i -> line.append("location " + i + " at (" + i + ", 0)\n"));
    for (String site : List.of(YARD + "facility D size 3 x 3\n", line.toString())) {
      Result result = solve(site + chain, algorithm, 5);
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      assertThat(result.conflict().stream().filter(term -> term.source().known()).map(Term::name))
          .containsExactly(
              "keep A within 2 of C", "keep C within 2 of D", "keep A at least 30 from D");
    }
  }

  @Test
  void tooLittleAreaNamesTheLinesThatTakeTheGroundAway() {
    String text =
        """
        grid 20 x 20 cell 1
        boundary (0, 0) (20, 10)
        zone Pit = (0, 0) (6, 10)
        zone Far = (0, 15) (5, 20)
        facility A size 8 x 10
        facility B size 7 x 10
        block Pit
        block Far
        """;
    assertThat(Fixtures.errors(Fixtures.site(text)))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("(line 2)", "(line 7)")
        .doesNotContain("(line 8)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      comma-in-number | facility A location 1 soft R: for each facility f penalize min(1,200, 50)
      comma-in-number | facility A location 1 soft R: for each facility f penalize max(7, 2 * 12,500.5)
      comma-in-number | facility A location 1 soft R: for each facility f penalize max(2,5, 1)
                      | facility A location 1 soft R: for each facility f penalize max(0,100 - 7) + min(1,20) + min(1, 200)
      ambiguous-group | facilities 1..2 locations 1..3 group wet = 1, 2 soft R: for each facility f where f in wet penalize 1
      ambiguous-group | facilities 1..2 locations 1..3 group wet = 1 forbid wet at wet soft R: for each facility f penalize 1
                      | facilities 1..2 locations 1..3 group wet = 1, 2 forbid 2 at wet soft R: for each facility f where f.location in wet penalize 1
      outside-grid    | grid 9 x 9 cell 1 facility A size 1 x 1 zone Z = (50, 50) (60, 60) block Z soft R: for each facility f penalize 1
      outside-grid    | grid 9 x 9 cell 1 facility A size 1 x 1 boundary (-3, 0) (9, 9) soft R: for each facility f penalize 1
      not-rotatable   | grid 9 x 9 cell 1 facility A size 2 x 1 fix A at (0, 0) rotated soft R: for each facility f penalize 1
                      | grid 9 x 9 cell 1 facility A size 2 x 1 rotatable fix A at (0, 0) rotated boundary (0, 0) (9, 9) soft R: for each facility f penalize 1
      """)
  void doubtfulTextGetsAWarningAndStillRuns(String code, String text) {
    Site site = Fixtures.site(text);
    assertThat(site.problem()).isPresent();
    assertThat(Fixtures.errors(site)).isEmpty();
    assertThat(site.diagnostics())
        .extracting(Diagnostic::code)
        .isEqualTo(code == null ? List.of() : List.of(code));
  }
}
