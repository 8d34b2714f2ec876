package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Problem;

/** How a web report shows the layouts beside its own. */
class OtherLayoutsTest {
  private static final String SITE =
      """
      facility Office
      facility Store
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (40, 0)
      matrix trips(facility, facility) { Office -> Store 1 }
      matrix metres(location, location) = manhattan
      minimize "Travel": trips * metres
      keep Office at least 20 from Store
      layout Shown { Office at 2, Store at 3 }
      """;

  @TempDir private Path folder;

  private String page(String text) throws IOException {
    Site site = Sites.read(Files.writeString(folder.resolve("a.site"), text));
    Problem problem = site.problem().orElseThrow(() -> new AssertionError(site.diagnostics()));
    Path page = folder.resolve("a.html");
    Report.of(problem, problem.layout("Shown").orElseThrow(), "a.site").write(page);
    return Files.readString(page);
  }

  private static List<String> captions(String page) {
    return Pattern.compile("<(?:figcaption|p class=\"lead\")>([^<]*)")
        .matcher(page)
        .results()
        .map(found -> found.group(1).replace("&quot;", "'"))
        .toList();
  }

  @Test
  void aSavingThatBreaksAConstraintSaysSo() throws IOException {
    assertThat(
            captions(
                page(
                    SITE
                        + "layout Near { Office at 1, Store at 2 }\nlayout Far { Office at 1, Store at 3 }")))
        .containsExactly(
            "'Near' costs 20 (66.7%) less, but breaks 1 constraint.",
            "'Far' costs 10 (33.3%) more.");
  }

  @Test
  void everyPhaseThatDiffersIsDrawnOfTheCurrentLayoutAndOfANamedOne() throws IOException {
    String phases =
        """
        phases Dig, Frame, Finish
        current { Office at 2, Store at 3 }
        during Frame { current { Office at 3, Store at 2 } }
        layout Far { Office at 1, Store at 3 }
        during Frame { layout Far { Office at 2, Store at 3 } }
        """;
    assertThat(captions(page(SITE + phases)))
        .containsExactly(
            "It differs in 1 of the 3 phases.",
            "Phase 2 of 3: Frame",
            "'Far' costs 20 (22.2%) more. It differs in 2 of the 3 phases.",
            "Phase 1 of 3: Dig",
            "Phase 3 of 3: Finish");
  }

  @Test
  void theFirstPrintedPageHasThePlanInPlaceOfTheSheet() throws IOException {
    assertThat(page(SITE))
        .containsSubsequence(
            "<figure class=\"paper\"><svg", "<section class=\"sheet ", "<h2>Layout</h2>");
  }

  @Test
  void theLegendsEntryForTheFlowsIsHiddenWithThem() throws IOException {
    assertThat(page(SITE))
        .containsPattern("<text[^>]* class=\"layer-flows\"[^>]*>Flow, by weight<");
  }
}
