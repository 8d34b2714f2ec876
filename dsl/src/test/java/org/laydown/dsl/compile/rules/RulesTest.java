package org.laydown.dsl.compile.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

class RulesTest {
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
