package org.laydown.dsl.compile.terms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Problem;

class AreaFitTest {
  private static final String SITE =
      """
      facility Office area 30
      facility Store area 60
      facility Shed area 90
      location 1 area 20
      location 2 area 40
      location 3 area 70
      location 4 area 100
      """;

  private static List<Integer> brokenLines(String current) {
    Problem problem = Sites.parse(SITE + current, Path.of("a.site")).problem().orElseThrow();
    return problem.score(problem.current().orElseThrow()).terms().stream()
        .filter(share -> share.term().name().equals("Area fit") && share.amount() > 0)
        .map(share -> share.term().source().line())
        .toList();
  }

  @Test
  void aBreachLeadsToTheLineOfTheFacilityThatDoesNotFit() {
    assertThat(brokenLines("current { Office at 2, Store at 3, Shed at 4 }")).isEmpty();
    assertThat(brokenLines("current { Office at 3, Store at 2, Shed at 4 }")).containsExactly(2);
    assertThat(brokenLines("current { Office at 1, Store at 4, Shed at 3 }")).containsExactly(1, 3);
  }
}
