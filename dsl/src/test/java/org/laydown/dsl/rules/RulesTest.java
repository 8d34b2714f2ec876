package org.laydown.dsl.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.compile.Fixtures;
import org.laydown.dsl.rules.RandomExpressions.Case;
import org.laydown.dsl.rules.RandomExpressions.Sample;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;

class RulesTest {
  private static final int FACILITIES = RandomExpressions.FACILITIES;

  @Test
  void randomRulesScoreAsANaiveEvaluationDoesAndFailWhereThatFails() {
    int scored = 0;
    int refused = 0;
    for (int seed = 0; seed < 360; seed++) {
      Random random = new Random(seed * 7919L);
      String each = List.of("facility a", "pair a, b", "unique pair a, b").get(seed % 3);
      boolean hard = seed % 4 == 0;
      boolean reward = seed % 4 == 1;
      RandomExpressions source = new RandomExpressions(random, seed % 3 > 0);
      Sample condition = source.truth(random.nextInt(3));
      Sample amount = source.number(random.nextInt(4));
      String rule =
          ((hard ? "hard" : "soft") + " \"R\": for each " + each + " where " + condition.text())
              + (reward ? " reward " : " penalize ")
              + amount.text();
      Sample naive = RandomExpressions.choice(condition, amount, new Sample("0", c -> 0));
      Problem bare = Fixtures.problem(source.site());
      Map<Layout, double[]> amounts = new LinkedHashMap<>();
      Fixtures.forEachLayout(bare, layout -> amounts.put(layout, amounts(naive, each, layout)));
      Predicate<double[]> faulty =
          all -> Arrays.stream(all).anyMatch(x -> Double.isNaN(x) || (hard && x < -1e-9));
      Site site = Fixtures.site(source.site() + rule);

      if (Fixtures.errors(site).stream().anyMatch(error -> !error.provesInfeasible())) {
        assertThat(Fixtures.errors(site))
            .as(rule)
            .extracting(Diagnostic::code)
            .containsOnlyOnce("rule-fault");
        assertThat(amounts.values()).as(rule).anyMatch(faulty);
        refused++;
        continue;
      }
      Problem problem = site.problem().orElseThrow();
      boolean silent =
          site.diagnostics().stream().anyMatch(one -> one.code().equals("never-matches"));
      amounts.forEach(
          (layout, all) -> {
            Score score = problem.score(layout);
            if (faulty.test(all)) {
              // A fault may pass only where the rule itself rules the layout out.
              assertThat(score.feasible()).as(rule).isFalse();
            } else {
              double sum = Arrays.stream(all).sum();
              assertThat(score.hard() + score.cost())
                  .as(rule)
                  .isCloseTo(reward ? -sum : sum, within(1e-7));
              assertThat(silent && sum != 0).as(rule).isFalse();
            }
          });
      scored++;
    }
    assertThat(scored).isGreaterThan(180);
    assertThat(refused).isGreaterThan(30);
  }

  private static double[] amounts(Sample naive, String each, Layout layout) {
    int[] at = layout.placements().stream().mapToInt(one -> ((Location) one).index()).toArray();
    double[] amounts = new double[FACILITIES * FACILITIES];
    for (int a = 0; a < FACILITIES; a++) {
      for (int b = 0; b < FACILITIES; b++) {
        if (each.startsWith("facility") ? a == b : each.startsWith("unique") ? a < b : a != b) {
          amounts[a * FACILITIES + b] = naive.at(new Case(a, b, at));
        }
      }
    }
    return amounts;
  }

  private static String line(int count) {
    StringBuilder text = new StringBuilder("matrix metres(location, location) = euclidean\n");
    List<String> today = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      text.append("facility F" + i + " with k = " + i + " location " + i + " at (" + i + ", 0)\n");
      today.add("F" + i + " at " + i);
    }
    return text + "current { " + String.join(", ", today) + " }\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          penalize a.k * max(0, 40 - metres(a, b)) / b.k           | 1
          where metres(a, b) < 5 reward a.k + b.k                  | 1
          penalize a.k * metres(a, b) + b.k * sqrt(metres(a, b))   | 2
          penalize (a.k + metres(a, b)) * (b.k + metres(a, b))     | 3
          penalize if metres(a, b) < 5 then a.k else b.k           | 2
          where a.moved penalize b.k                               | 0
          where a.moved penalize b.k * metres(a, b)                | 12
          """)
  void pairsShareAsFewTablesAsTheirFormulasAllow(String body, int tables) {
    Term term =
        Fixtures.problem(line(12) + "soft \"R\": for each pair a, b " + body).terms().get(0);
    assertThat(term instanceof Term.Pairwise pairwise ? pairwise.products() : List.of())
        .hasSize(tables);
  }

  @Test
  void equalFormulasOfTwoRulesShareATable() {
    String body = ": for each pair a, b where metres(a, b) < 3 penalize ";
    List<Term> terms =
        Fixtures.problem(line(5) + "soft \"R\"" + body + "a.k soft \"S\"" + body + "7").terms();
    assertThat(
            terms.stream().map(term -> ((Term.Pairwise) term).products().get(0).cost()).distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for each pair a, b penalize 1 / metres(a, b)",
        "for each pair a, b where a.k > 1 penalize 1 / (a.k - 1)",
        "for each pair a, b where metres(a, b) == 2 or 1 / (metres(a, b) - 2) > 0 penalize 1",
        "for each pair a, b penalize if metres(a, b) >= 2 then sqrt(metres(a, b) - 2) else 0",
        "for each facility f where f == F1 penalize 1 / (f.location.x - 3) forbid F1 at 3",
        "for each facility f where f != F1 penalize 1 / metres(f, 3) fix F1 at 3"
      })
  void aFaultThatIsGuardedOrCannotOccurIsNoError(String rule) {
    Problem problem = Fixtures.problem(line(4) + "soft \"R\": " + rule);
    Fixtures.forEachLayout(problem, layout -> assertThat(problem.score(layout).cost()).isFinite());
  }
}
