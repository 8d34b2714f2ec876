package org.laydown.dsl.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.resource.Models.all;
import static org.laydown.dsl.resource.Models.issues;
import static org.laydown.dsl.resource.Models.load;
import static org.laydown.dsl.resource.Models.saved;
import static org.laydown.dsl.resource.Models.statement;

import java.io.IOException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;
import org.laydown.dsl.syntax.ast.PhaseRun;
import org.laydown.dsl.syntax.ast.SiteFile;
import org.laydown.dsl.syntax.ast.StayStatement;

/** Blocks in the EMF model. */
class PhasesResourceTest {
  private static final String SITE =
      """
      phases Dig, Frame
      locations 1..3
      during Dig { facility Store area 10 }
      during Frame {
        facility Store area 30 // larger
        // the pit
        block 1
      }
      stay Store
      """;

  @Test
  void aNameIsOneThingInAllItsBlocks() throws IOException {
    SiteFile site = load(SITE);
    statement(site, FacilityStatement.class).getName().setText("Depot");
    statement(site, PhaseRun.class).getNames().getFirst().setText("Cut");
    assertThat(saved(site)).isEqualTo(SITE.replace("Store", "Depot").replace("Dig", "Cut"));
  }

  @Test
  void aStatementThatIsMovedIntoABlockGetsALineOfItsOwn() throws IOException {
    SiteFile site = load(SITE);
    all(site, DuringStatement.class)
        .get(1)
        .getStatements()
        .add(statement(site, StayStatement.class));
    assertThat(saved(site)).isEqualTo(SITE.replace("}\nstay Store", "  stay Store\n}"));
  }

  @Test
  void aNewBlockIsWrittenOnSeveralLines() throws IOException {
    SiteFile site = load(SITE);
    site.getStatements().add(EcoreUtil.copy(statement(site, DuringStatement.class)));
    assertThat(saved(site)).isEqualTo(SITE + "during Dig {\n  facility Store area 10\n}\n");
  }

  @Test
  void aFindingIsOnItsObjectInTheBlock() throws IOException {
    assertThat(issues(load(SITE + "fix Store at 1\nduring Dig { fix Store at 2 }")))
        .filteredOn(issue -> issue.getCode().equals("fixed-twice"))
        .singleElement()
        .satisfies(issue -> assertThat(issue.getMessage()).startsWith("During Dig: "))
        .satisfies(
            issue ->
                assertThat(issue.getUriToProblem().fragment())
                    .isEqualTo("//@statements.6/@statements.0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"block 1 1\n}", "block 1", "during Dig { block 1 }\n}"})
  void aBlockWithASlipIsSavedAsItWasRead(String end) throws IOException {
    String text = SITE.replace("block 1\n}", end);
    assertThat(saved(load(text))).isEqualTo(text);
  }

  @Test
  void aChangeThatWouldLoseABrokenStatementIsRefused() throws IOException {
    SiteFile site = load(SITE.replace("block 1", "block 1 1"));
    all(site, DuringStatement.class).get(1).getStatements().clear();
    assertThatThrownBy(() -> saved(site)).hasMessageContaining("line 7 has a syntax error");
  }
}
