package org.laydown.dsl.compile.matrices;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.solver.api.Problem;

class InlineTableTest {
  private static final String SITE =
      """
      facilities A, B
      locations 1, 2
      matrix t(facility, facility) [
           B  A
        A  5  @
        B  @  3
      ]
      matrix d(location, location) [
            1  2
        1   @  1
        2  10  @
      ]
      minimize "T": t * d
      """;

  @ParameterizedTest
  @ValueSource(strings = {"X", "—", "--", "×", "*", "n/a", "#N/A"})
  void aMarkOnTheDiagonalIsEmpty(String mark) {
    Problem problem = Fixtures.problem(SITE.replace("@", mark));

    assertThat(problem.score(Fixtures.layout(problem, 0, 1)).cost()).isEqualTo(35);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "matrix m(facility, facility) [~B A~A X 0~B 0 3~]",
        "matrix m(facility, facility) [~A B~A 5t 1~B 1 0~]",
        "matrix m(facility, location) [~1 2~A X 1~B 1 0~]"
      })
  void otherTextIsRefused(String matrix) {
    String text = SITE.replace('@', '0') + matrix.replace('~', '\n');

    assertThat(Fixtures.errors(Fixtures.site(text)))
        .extracting(Diagnostic::code)
        .containsExactly("bad-number");
  }
}
