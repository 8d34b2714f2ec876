package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.write;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Outcome;

class NamedLayoutsTest {
  private static final String SITE =
      """
      facilities A, B, Gate
      location 1 at (0, 0) location 2 at (10, 0) location 3 at (30, 0) location 4 at (70, 0)
      matrix trips(facility, facility) { A -> B 5, B -> Gate 1 }
      matrix metres(location, location) = euclidean
      fix Gate at 1
      minimize Travel: trips * metres
      soft Rent: for each facility f penalize f.location.x
      layout "Far <off>" { A at 2, B at 4 }
      layout Half { A at 2 }
      """;

  @TempDir private Path folder;

  @Test
  void scoresOneByItsName() throws IOException {
    Path site = write(folder, "a.site", SITE);

    assertThat(laydown("score", site, "--layout", "Far <off>", "--format=json").field("cost"))
        .isEqualTo("450");
    assertThat(laydown("score", site, "--layout", "Near").err())
        .contains("no layout \"Near\"", "\"Far <off>\", \"Half\"");
    assertThat(laydown("score", site, "--layout", "Half").err())
        .contains("warning: The layout \"Half\" leaves out B", "error: The layout \"Half\"");
    assertThat(laydown("solve", site, "--start", "Near").status()).isEqualTo(2);
  }

  @Test
  void reportsSetThemBesideTheResult() throws IOException {
    Path site = write(folder, "a.site", SITE);
    Path page = folder.resolve("a.html");
    Outcome json = laydown("solve", site, "--format=json", "--out", folder.resolve("a.xlsx"));
    JsonObject named = json.json().getAsJsonArray("layouts").get(0).getAsJsonObject();

    assertThat(json.field("cost")).isEqualTo("150");
    assertThat(named.get("name").getAsString()).isEqualTo("Far <off>");
    assertThat(named.get("extra").getAsInt()).isEqualTo(300);
    assertThat(laydown("solve", site, "--out", page).out())
        .containsPattern("Far <off> +450 +\\+300")
        .containsPattern("Half +leaves out facilities")
        .containsPattern("Travel +110 +370");
    assertThat(page).content().contains("Named layouts", "Far &lt;off&gt;").doesNotContain("<off>");
  }

  /** Only one layout of very many costs 0, so a search of one step has it only from its start. */
  @ParameterizedTest
  @CsvSource({"'', auto", "'', aco-gls", "phases Dig1..Dig2, auto"})
  void aSearchStartsFromOne(String phases, String algorithm) throws IOException {
    String text =
        """
        grid 40 x 40 cell 1 %s
        facilities A, B size 1 x 1
        soft Needle: when not (A.location.x == 7.5 and A.location.y == 9.5 and B.location.x == 31.5 and B.location.y == 2.5) penalize 1
        current { A at (0, 0), B at (5, 5) }
        layout Best { A at (7, 9), B at (31, 2) }
        """
            .formatted(phases);
    Path site = write(folder, "a.site", text);
    Path preset = write(folder, "b.site", text + "solver { start = \"Best\" }");
    String chosen = "--algorithm=" + algorithm;

    assertThat(
            laydown("solve", site, chosen, "--iterations=1", "--threads=1", "--format=json")
                .field("cost"))
        .isNotEqualTo("0");
    Outcome started =
        laydown(
            "solve",
            site,
            chosen,
            "--iterations=1",
            "--threads=1",
            "--format=json",
            "--start=Best");
    assertThat(started.field("cost")).isEqualTo("0");
    assertThat(started.field("command")).contains("--start Best");
    assertThat(
            laydown("solve", preset, chosen, "--iterations=1", "--threads=1", "--format=json")
                .field("cost"))
        .isEqualTo("0");
  }

  @Test
  void aSearchOnLocationsStartsFromOneToo() throws IOException {
    Path site = write(folder, "a.site", SITE + "current { A at 4, B at 3 }");
    JsonObject result =
        laydown("solve", site, "--target=1e9", "--threads=1", "--format=json", "--start=Far <off>")
            .json();

    assertThat(result.getAsJsonArray("convergence").get(0).toString()).contains("450");
  }
}
