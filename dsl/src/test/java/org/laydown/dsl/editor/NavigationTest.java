package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Source;

class NavigationTest {
  private final Marked marked =
      Marked.of(
          """
          facilities 1, B
          locations 1, 2
          matrix m(facility, location) [
             1  2
            |1  0  0
            B  0  0
          ]
          fix 1 at 1
          hard R: for each facility f where f == 1
          """);

  @Test
  void goesFromATableToTheDeclarationOfTheRightKind() {
    assertThat(marked.document().definition(marked.caret())).contains(new Source(1, 12, 11, 1));
  }

  @Test
  void findsTheUsesOfAFacilityAndNotOfTheLocationOfTheSameName() {
    assertThat(marked.document().references(marked.caret()))
        .extracting(source -> source.line() + ":" + source.column())
        .containsExactly("1:12", "5:3", "8:5", "9:40");
  }

  @Test
  void findsNothingAtAKeyword() {
    assertThat(marked.document().definition(2)).isEmpty();
    assertThat(marked.document().references(2)).isEmpty();
  }
}
