package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.solver.api.Source;

/** The editor's services inside and across blocks. */
class PhasesEditorTest {
  private static final String SITE =
      """
      phases Dig lasting 8, Frame, Finish
      locations 1..4
      facility Office
      during Dig {
        facility Store area 10
        facility Pump with noisy = true
        block 1
      }
      during Frame..Finish {
        facility Store area 30
        facility Rebar
        matrix trips(facility, facility) [
                 Store  Rebar
          Store      0      5
        ]
      }
      stay Store
      """;

  /** The site with the caret at the start of the last of some words. */
  private static Marked at(String words) {
    int caret = SITE.indexOf(words) + words.lastIndexOf(' ') + 1;
    return Marked.of(SITE.substring(0, caret) + "|" + SITE.substring(caret));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          during |; Dig, Finish, Frame
          during Dig, |; Finish, Frame
          during Frame..|; Finish
          stay |; Office, Pump, Rebar, Store
          during Dig { stay | }; Office, Pump, Store
          during Finish { forbid Office, | }; Rebar, Store
          during Finish { facility | }; Pump
          during Dig { fix Pump at | }; 2, 3, 4
          during Frame { fix Rebar at | }; 1, 2, 3, 4
          fix Office at |; 2, 3, 4
          soft R: for each move f penalize f.|; area, from, location, moved, noisy
          soft R: for each arrival f penalize f.|; area, location, moved, noisy
          soft R: for each move f penalize f.from.|; area, x, y
          """)
  void offersWhatIsOnSiteThen(String typed, String labels) {
    assertThat(Marked.of(SITE + typed).labels()).containsExactly(labels.split(", "));
  }

  @Test
  void aBlockIsOfferedTheStatementsThatMayStandInIt() {
    String site = SITE + "current { Office at 2 }\n";
    for (String block :
        List.of("during Dig {\n  |\n}", "during Dig { | }", "during Dig {\n  block 2\n  |")) {
      assertThat(Marked.of(site + block).labels())
          .as(block)
          .contains("facility", "stay")
          .doesNotContain("during", "phases", "location", "solver", "site");
    }
    assertThat(Marked.of(site + "during Dig {\n  |\n}").labels()).contains("current");
    assertThat(Marked.of(site + "|").labels())
        .contains("during", "solver")
        .doesNotContain("current", "phases");
  }

  @Test
  void aTemplateInABlockIsIndentedAndHasItsFacilities() {
    Marked marked = Marked.of(SITE + "during Dig {\n  |\n}\n");
    String filled = marked.after(marked.proposal("matrix, as a table of facilities"));
    assertThat(filled.substring(SITE.length()))
        .contains("Office  Store  Pump\n")
        .doesNotContain("Rebar");
    assertThat(Formatter.format(filled)).contains(filled);
  }

  @Test
  void hoverTellsHowANameChanges() {
    Marked store = at("stay Store");
    assertThat(store.document().hover(store.caret()).orElseThrow().lines())
        .containsExactly(
            "During Dig: area 10",
            "During Frame and Finish: area 30",
            "During Dig: It may stand at 3 of 4 locations: 2, 3 or 4.",
            "During Frame and Finish: It may stand at 4 of 4 locations: 1, 2, 3 or 4.");
    Marked frame = at("during Frame");
    assertThat(frame.document().hover(frame.caret()).orElseThrow().lines())
        .containsExactly(
            "Number 2 of 3, lasting 1, with 3 facilities on site.",
            "Arriving: Rebar.",
            "Gone: Pump.");
  }

  @Test
  void aUseLeadsToTheDeclarationOfItsOwnPhases() {
    Marked inTable = at("    Store");
    assertThat(inTable.document().definition(inTable.caret()).orElseThrow().line()).isEqualTo(10);
    Marked outside = at("stay Store");
    assertThat(outside.document().definition(outside.caret()).orElseThrow().line()).isEqualTo(5);
    assertThat(outside.document().references(outside.caret()))
        .extracting(Source::line)
        .containsExactly(5, 10, 13, 14, 17);
  }

  @ParameterizedTest
  @CsvSource({
    "stay Store, Store, Depot",
    "facility Store, Store, Depot",
    "during Frame, Frame, Shell",
    "phases Dig, Dig, Cut"
  })
  void aRenameReachesEveryBlock(String where, String old, String name) {
    Marked marked = at(where);
    Rename.Done done = (Rename.Done) marked.document().rename(marked.caret(), name);
    assertThat(marked.after(done.edits())).isEqualTo(SITE.replace(old, name));
  }

  @Test
  void aRenameDoesNotJoinFacilitiesOfDifferentPhases() {
    Marked marked = at("facility Pump");
    assertThat(marked.document().rename(marked.caret(), "Rebar"))
        .isInstanceOf(Rename.Refused.class);
  }

  @Test
  void theOutlineNestsAndBlocksFoldAroundTheirTables() {
    SiteDocument document = at("phases").document();
    OutlineNode block = document.outline().get(4);
    assertThat(block.label()).isEqualTo("during Frame..Finish");
    assertThat(block.children())
        .extracting(OutlineNode::label)
        .containsExactly("Facilities", "trips");
    assertThat(document.folds())
        .containsExactly(new Fold(4, 8, false), new Fold(9, 16, false), new Fold(12, 15, false));
  }

  @Test
  void namesAreColouredInPhasesThatLackThem() {
    Marked marked = Marked.of(SITE + "during Dig { forbid |Rebar at 2 }");
    assertThat(marked.document().highlights())
        .contains(
            new Highlight(marked.caret(), 5, Category.FACILITY),
            new Highlight(SITE.length() + 7, 3, Category.GROUP));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          during Fram { block 2 }; during Frame { block 2 }
          during Finish..Dig { block 2 }; during Dig..Finish { block 2 }
          during Dig { fix Rebr at 2 } during Frame { fix Rebr at 3 }; during Dig { fix Rebar at 2 } during Frame { fix Rebar at 3 }
          """)
  void aQuickFixMendsEveryBlock(String slip, String mended) {
    Marked marked = Marked.of(SITE + slip + "|");
    Diagnostic error = Fixtures.errors(marked.document().site()).get(0);
    assertThat(marked.after(marked.document().fixes(error).get(0).edits()))
        .isEqualTo(SITE + mended);
  }

  @Test
  void aNewFacilityIsDeclaredForAllPhases() {
    Marked marked = Marked.of(SITE + "stay Weighbridge|");
    Diagnostic error = Fixtures.errors(marked.document().site()).get(0);
    assertThat(marked.after(marked.document().fixes(error).get(0).edits()))
        .contains("facility Office\nfacility Weighbridge\n");
  }

  @Test
  void theFormatterIndentsABlockAndKeepsAShortOneOnItsLine() {
    assertThat(Formatter.format(SITE.replaceAll("(?m)^ +", ""))).contains(SITE);
    assertThat(
            Formatter.format(
                """
                during A{block 1}during B .. C{ }
                during A { block 1 block 2 }
                    during B { // why
                // how
                soft R:
                for each move f penalize 1
                current {
                A at 1
                }
                // last
                    }
                """))
        .contains(
            """
            during A { block 1 }
            during B..C {}
            during A {
              block 1
              block 2
            }
            during B {  // why
              // how
              soft R:
                for each move f penalize 1
              current {
                A at 1
              }
              // last
            }
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"  block 1\n}", "  block 1", "  block", "  current { Pump at\n}", "  blok 1 1\n}"})
  void aSlipInOneBlockLeavesTheNextWhole(String end) {
    String text = SITE.replace("  block 1\n}", end);
    SiteDocument document = Marked.of(text + "|").document();
    assertThat(Fixtures.errors(document.site()))
        .hasSizeLessThanOrEqualTo(end.contains("blok") ? 2 : 1);
    assertThat(document.references(text.lastIndexOf("Store"))).hasSize(5);
    assertThat(document.outline())
        .extracting(OutlineNode::label)
        .endsWith("during Dig", "during Frame..Finish", "stay Store");
  }
}
