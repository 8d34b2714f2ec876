package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class OutlineTest {
  private static String shown(OutlineNode node) {
    return (node.label() + " " + node.detail()).strip()
        + (node.children().isEmpty()
            ? ""
            : node.children().stream().map(OutlineTest::shown).toList());
  }

  @Test
  void gathersRunsOfOneKind() {
    Marked marked =
        Marked.of(
            """
            site "Harbour"
            facility Office area 60
            facilities A, "Tool crib"
            locations 1..9
            matrix d(location, location) = euclidean
            fix A at 1
            block // why
              2
            minimize "Travel": trips * d
            solver { seed = 1 }
            """);
    List<OutlineNode> outline = marked.document().outline();
    assertThat(outline)
        .map(OutlineTest::shown)
        .containsExactly(
            "Harbour site",
            "Facilities Office, A, Tool crib[Office facility area 60, A facilities, Tool crib facilities]",
            "1..9 locations",
            "d matrix (location, location)",
            "Constraints fix A at 1, block 2[fix A at 1, block 2]",
            "Travel minimize trips * d",
            "solver[seed = 1]");
    assertThat(marked.text(outline.get(3).name())).isEqualTo("d");
  }
}
