package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Samples;

class RulesOverManyTest {
  private static final String SITE =
      """
      facility Office with people = 3, weight = 12
      facility Rebar with weight = 30
      facilities WC1, WC2
      location A at (0, 0) location B at (30, 0) location C at (0, 31) location D at (100, 0)
      group toilets = WC1, WC2
      group slab = A, B
      matrix metres(location, location) = euclidean
      soft "Walk to a toilet": for each facility f penalize f.people * min(metres(f, t) for t in toilets)
      soft "Crowding": when count(f in slab for f in facilities) > 1 penalize 10
      hard "Load on the slab": when sum(f.weight for f in facilities where f in slab) > 40
      current { Office at A, Rebar at B, WC1 at D, WC2 at C }
      """;

  @TempDir private Path folder;

  @Test
  void aMatchNamesTheFacilitiesThatDecidedIt() throws IOException {
    Path site = Samples.write(folder, "yard.site", SITE);
    Path html = folder.resolve("yard.html");
    String[] reasons = {
      "Office, nearest is WC2, 31 m",
      "count is 2 (Office and Rebar)",
      "sum is 42, from Rebar (30) and Office (12)"
    };
    assertThat(laydown("score", site).out()).contains(reasons);
    String json = laydown("score", site, "--format=json", "--out", html).json().toString();
    assertThat(Files.readString(html)).contains(reasons);
    assertThat(json)
        .contains(
            "{\"facilities\":[\"Office\"],\"decidedBy\":[\"WC2\"],",
            "\"text\":\"Walk to a toilet: Office, nearest is WC2, 31 m, 93\"",
            "{\"facilities\":[\"Rebar\",\"Office\"],",
            "{\"Office\":5,\"Rebar\":5}",
            "{\"Office\":98,\"Rebar\":5,\"WC1\":0,\"WC2\":0}");
  }

  @Test
  void inEachPhaseThoseThatDecidedAMatchShareIt() throws IOException {
    Path site = Samples.write(folder, "yard.site", SITE + "phases Dig lasting 2, Frame\n");
    assertThat(laydown("score", site, "--format=json").json().toString())
        .contains("count is 2 (Office and Rebar) (Dig), 20", "{\"Office\":15,\"Rebar\":15}");
  }
}
