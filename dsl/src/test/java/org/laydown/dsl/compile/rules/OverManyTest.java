package org.laydown.dsl.compile.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.solver.api.Definition;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Term;

class OverManyTest {
  private static final String SITE =
      """
      facility Office with people = 3, weight = 12
      facility Rebar with weight = 30
      facilities WC1, WC2
      location A at (0, 0) location B at (30, 0) location C at (30, 40) location D at (100, 0) location E at (0, 9)
      group toilets = WC1, WC2
      group slab = A, B
      matrix metres(location, location) = euclidean
      """;

  private static Term last(Problem problem) {
    return problem.terms().get(problem.terms().size() - 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      soft R: for each facility f penalize f.people * min(metres(f, t) for t in toilets) | joint
      fix WC1 at C fix WC2 at D soft R: for each facility f penalize f.people * min(metres(f, t) for t in toilets) | unary
      fix WC1 at C soft R: for each facility f penalize f.people * min(metres(f, t) for t in toilets) | pairwise
      soft R: for each facility f penalize sum(g.weight * metres(f, g) for g in facilities) | pairwise
      soft R: when true penalize sum(sum(metres(g, t) for t in toilets) for g in facilities) | pairwise
      soft R: when true penalize 5 * count(g in slab for g in facilities) | unary
      hard R: for each facility f penalize count(metres(f, t) < 10 for t in toilets where t != f) | pairwise
      hard R: when count(g in slab for g in facilities) > 1 | joint
      soft R: when true penalize angle(Office, Rebar, WC1) | joint
      fix WC1 at C fix WC2 at D soft R: for each pair s, d where s == Office and d in toilets penalize angle(s, Rebar, d) | pairwise
      """)
  void whatIsFixedOrReallyPairwiseFoldsIntoTables(String rule, String kind) {
    Term term = last(Fixtures.problem(SITE + rule));
    assertThat(
            term instanceof Term.Unary unary
                ? unary.cost() instanceof JointCost ? "joint" : "unary"
                : "pairwise")
        .isEqualTo(kind);
  }

  @Test
  void aFixedFacilityIsSeenWhereItStandsInTheScoredLayout() {
    Problem problem =
        Fixtures.problem(
            SITE
                + "fix WC1 at C fix WC2 at D soft R: for each facility f penalize f.people * min(metres(f, t) for t in toilets)");
    assertThat(problem.score(Fixtures.layout(problem, 0, 1, 2, 3)).cost()).isEqualTo(3 * 50);
    assertThat(problem.score(Fixtures.layout(problem, 0, 1, 2, 4)).cost()).isEqualTo(3 * 9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      min(g.weight + 1 for g in toilets where g in slab) | 0
      max(-1 - g.weight for g in facilities where g in slab) | -13
      count(true for g in toilets where false) + sum(5 for g in toilets where g.moved) | 0
      if all(false for g in toilets where g in slab) and not any(true for g in toilets where g in slab) then 1 else 2 | 1
      angle(Office, Rebar, WC1) | 90
      angle(Office, Rebar, WC2) | 180
      angle(Rebar, Office, E) | 90
      angle(Office, Office, WC1) + angle(WC1, Rebar, WC1) | 0
      pow(2, 10) + log10(1000) + ln(1) | 1027
      sum(sum(g.weight for g in facilities) for g in toilets) | 84
      """)
  void anExpressionHasItsValue(String expression, double value) {
    Problem problem = Fixtures.problem(SITE + "soft R: when true penalize " + expression);
    assertThat(problem.score(Fixtures.layout(problem, 0, 1, 2, 3)).cost())
        .isCloseTo(value, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      for each facility f penalize f.people * min(metres(f, t) for t in toilets) | nearest is WC1, 50 m | [2]
      for each facility f penalize f.people * max(metres(t, f) for t in toilets) | farthest is WC2, 100 m | [3]
      for each facility f where not any(metres(f, t) < 9 for t in toilets) penalize f.people | none of toilets, nearest is WC1, 50 m | [2]
      for each facility f where any(metres(f, t) > 60 for t in toilets) penalize f.people | because of WC2 (100 m from Office) | [3]
      when sum(g.weight for g in facilities where g in slab) > 40 penalize 1 | sum is 42, from Rebar (30) and Office (12) | [1, 0]
      when true penalize count(g in slab for g in facilities) | count is 2 (Office and Rebar) | [0, 1]
      when metres(Office, Rebar) < metres(Office, WC1) penalize 1 | Office is 30 m from Rebar and 50 m from WC1 | [0, 1, 2]
      when true penalize angle(Office, Rebar, WC1) | 90 degrees from Office to WC1 at Rebar | [0, 2, 1]
      when true penalize max(min(metres(g, t) for t in toilets) for g in facilities) | greatest is Office, 50 (nearest is WC1, 50 m) | [0, 2]
      """)
  void aMatchNamesWhatDecidedIt(String rule, String text, String facilities) {
    Problem problem = Fixtures.problem(SITE + "soft R: " + rule);
    Definition.Reason reason =
        problem
            .definition(last(problem))
            .orElseThrow()
            .reason(Fixtures.layout(problem, 0, 1, 2, 3), 0, 0)
            .orElseThrow();
    assertThat(reason.text()).isEqualTo(text);
    assertThat(reason.facilities()).hasToString(facilities);
  }

  /** The walk is 100 ft, which is 30.48 m. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "toToilet(Office) < %s",
        "within(Office, %s)",
        "walk_ft(Office, WC1) < limit",
        "within(Office, 2 * half)"
      })
  void lengthsAreConvertedThroughDefinitions(String condition) {
    for (int metres : List.of(30, 31)) {
      Problem problem =
          Fixtures.problem(
              SITE
                  + """
      matrix walk_ft(location, location) { A <-> B 1 } default 100
      define toToilet(f) = min(walk_ft(f, t) for t in toilets)
      define within(f, length) = toToilet(f) < length
      define limit = %d m
      define half = limit / 2
      hard R: when %s
      """
                      .formatted(metres, condition.formatted(metres + " m")));
      assertThat(problem.score(Fixtures.layout(problem, 0, 1, 2, 3)).hard()).isEqualTo(metres - 30);
    }
  }

  @Test
  void aPhaseWithoutFacilitiesDoesNotDropARuleInSilence() {
    String site =
        "phases Wait, Dig during Dig { facility A } location 1 soft Rent: when true penalize ";
    assertThat(Fixtures.site(site + "5").diagnostics())
        .extracting(Diagnostic::code)
        .contains("empty-phase");
    assertThat(Fixtures.site(site + "count(true for f in facilities)").diagnostics())
        .extracting(Diagnostic::code)
        .doesNotContain("empty-phase");
  }

  @Test
  void aDeclaredNameWinsOverABuiltInOne() {
    Problem problem =
        Fixtures.problem(
            SITE
                + """
        group facilities = Office
        matrix count(facility, facility) { Office -> Rebar 7 }
        define angle(x) = 100 * x
        soft R: when true penalize sum(g.weight for g in facilities) + count(Office, Rebar) + angle(2)
        """);
    assertThat(problem.score(Fixtures.layout(problem, 0, 1, 2, 3)).cost()).isEqualTo(12 + 7 + 200);
  }

  @Test
  void aRuleOfTooManyTermsIsRefusedWithItsCount() {
    String site =
        """
        facilities F1..F220 locations 1..220 group few = F1..F3 group some = 1..9
        soft R: for each facility f %s penalize max(count(g in some and h in some for g in facilities) for h in facilities)
        """;
    assertThat(Fixtures.errors(Fixtures.site(site.formatted(""))))
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith(
            "The rule \"R\" takes 10,648,000 terms to score one layout, past the limit of 10,000,000.");
    assertThat(Fixtures.errors(Fixtures.site(site.formatted("where f == F1")))).isEmpty();
  }

  /** The toilets come when the crane has left, and moving is too dear. */
  @Test
  void rulesOverManyHoldWithinPhases() {
    Problem problem =
        Fixtures.problem(
            """
     phases Dig lasting 2, Frame lasting 3
     facility Office with people = 4
     facility Store
     during Dig { facility Crane }
     during Frame { facilities WC1, WC2 }
     location A at (0, 0) location B at (10, 0) location C at (30, 0) location D at (70, 0)
     group toilets = WC1, WC2
     matrix metres(location, location) = euclidean
     define toToilet(f) = min(metres(f, t) for t in toilets)
     define toCrane(f) = metres(f, Crane)
     define carried(f) = metres(f.from, f)
     soft Walk: for each facility f penalize f.people * (1 + toToilet(f))
     soft Lift: when true penalize max(toCrane(Office), toCrane(Store))
     soft Moving: for each move f penalize 100 * carried(f) + toToilet(f)
     soft Piping: for each arrival f where f in toilets penalize min(metres(f, g) for g in facilities where g != f)
     """);
    // Dig: Office at A, Crane at B and Store at C give 2 * (4 + 20). Frame: toilets at B and D give
    // 3 * 4 * 11, and 10 + 40 of pipe.
    // With Office at B, Crane at C and Store at D it is 2 * (4 + 40) + 3 * 4 * 11 + 10 + 20, which
    // is more.
    Result result = Solver.solve(problem, Settings.DEFAULTS.withThreads(1).withIterations(20_000));
    assertThat(result.score().cost()).isEqualTo(2 * 24 + 132 + 50);
  }

  /** Thirty facilities of 1 to 30 t, of which only the ten lightest fit on the slab's ten bays. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aTightLimitOnASumIsMet(int seed) {
    StringBuilder text = new StringBuilder("locations 1..30 group slab = 1..10\n");
    IntStream.rangeClosed(1, 30)
        .forEach(f -> text.append("facility F" + f + " with weight = " + f + "\n"));
    Problem problem =
        Fixtures.problem(
            text
                + """
        hard Slab: when sum(f.weight for f in facilities where f in slab) > 55
        soft Heavy: for each facility f where f in slab reward f.weight
        """);
    Score score =
        Solver.solve(problem, Settings.DEFAULTS.withSeed(seed).withThreads(1).withIterations(1000))
            .score();
    assertThat(score.feasible()).isTrue();
    assertThat(score.cost()).isEqualTo(-55);
  }
}
