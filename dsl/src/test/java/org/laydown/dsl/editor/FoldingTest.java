package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FoldingTest {
  @Test
  void foldsStatementsAndCommentsOfSeveralLines() {
    String text =
        """
        // one
        // two
        facility A // alone
        matrix m(facility, facility) [
          A
        ]
        /* three
           four */
        hard R:
          for each facility f
        """;
    assertThat(Marked.of(text).document().folds())
        .containsExactly(
            new Fold(1, 2, true),
            new Fold(4, 6, false),
            new Fold(7, 8, true),
            new Fold(9, 10, false));
  }
}
