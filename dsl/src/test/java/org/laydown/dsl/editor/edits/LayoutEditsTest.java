package org.laydown.dsl.editor.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

class LayoutEditsTest {
  private static final String SITE = "facilities A, B\nlocations 1..3\n";
  private static final Facility A = Facility.named("A");
  private static final List<Facility> BOTH = List.of(A, Facility.named("B"));
  private static final Location TWO = Location.named(1, "2");
  private static final Layout LAYOUT = new Layout(List.of(TWO, Location.named(2, "3")));

  @Test
  void theFirstFixGoesAtTheEnd() {
    assertThat(fix(SITE + "// the end", A, TWO)).isEqualTo(SITE + "// the end\n\nfix A at 2\n");
  }

  @Test
  void aNewFixFollowsTheOthersAndTheirComments() {
    assertThat(fix("fix B at 1 // gate\n" + SITE, A, TWO))
        .isEqualTo("fix B at 1 // gate\nfix A at 2\n" + SITE);
  }

  @Test
  void aNewFixStaysOutOfACommentThatSpansLines() {
    assertThat(fix("fix B at 1 /* a\nb */\n" + SITE, A, TWO))
        .isEqualTo("fix B at 1\nfix A at 2 /* a\nb */\n" + SITE);
  }

  @Test
  void anOldFixIsChangedHoweverItsNameIsWritten() {
    assertThat(fix(SITE + "// fix A at 1\nfix \"A\" at 3 // why\n", A, TWO))
        .isEqualTo(SITE + "// fix A at 1\nfix A at 2 // why\n");
  }

  @Test
  void namesAreQuotedWhereTheyNeedIt() {
    assertThat(fix(SITE, Facility.named("Rebar yard"), Location.named(0, "North gate")))
        .endsWith("fix \"Rebar yard\" at \"North gate\"\n");
  }

  @Test
  void aGridPositionIsACornerWithoutRoundingNoise() {
    Facility shed = new Facility("Shed", "", "", new Size(3, 2, true));
    assertThat(fix("fix Shed at (0, 0)", shed, new Footprint(3 * 0.1, 100, 2, 3)))
        .isEqualTo("fix Shed at (0.3, 100) rotated");
    assertThat(fix("fix Shed at (0, 0) rotated", shed, new Footprint(5, 0, 3, 2)))
        .isEqualTo("fix Shed at (5, 0)");
  }

  @Test
  void aNewBlockUsesTheFilesLineBreaks() {
    String site = SITE.replace("\n", "\r\n");
    assertThat(current(site)).isEqualTo(site + "\r\ncurrent {\r\n  A at 2,\r\n  B at 3\r\n}\r\n");
  }

  @Test
  void anOldBlockKeepsItsOrderAndComments() {
    assertThat(current(SITE + "current {\n  B at 1, // since May\n  A at 3\n}\n"))
        .isEqualTo(SITE + "current {\n  B at 3, // since May\n  A at 2\n}\n");
  }

  @Test
  void aPartialBlockIsCompletedInItsOwnStyle() {
    assertThat(current("current { B at 1 }")).isEqualTo("current { A at 2, B at 3 }");
    assertThat(current("current {\n\tB at 1 // why\n}"))
        .isEqualTo("current {\n\tA at 2,\n\tB at 3 // why\n}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "current {}",
        "current { // none yet\n}",
        "current { A at 1, }",
        "current { A at 3, B at 2 } block 1"
      })
  void theEditedSiteHasThatLayout(String block) {
    Problem problem = Sites.parse(current(SITE + block), Path.of("a.site")).problem().orElseThrow();
    assertThat(problem.current()).contains(LAYOUT);
  }

  private static String fix(String text, Facility facility, Placement at) {
    Problem problem = Problem.builder(List.of(facility), Space.Locations.numbered(3)).build();
    return apply(text, LayoutEdits.fix(text, problem, 0, at));
  }

  private static String current(String text) {
    return apply(
        text,
        LayoutEdits.current(
            text, Problem.builder(BOTH, Space.Locations.numbered(3)).build(), LAYOUT));
  }

  private static String apply(String text, List<Replacement> changes) {
    StringBuilder edited = new StringBuilder(text);
    changes.stream()
        .sorted(
            Comparator.comparing(Replacement::offset).thenComparing(Replacement::length).reversed())
        .forEach(c -> edited.replace(c.offset(), c.offset() + c.length(), c.text()));
    return edited.toString();
  }
}
