package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Outcome;

class PhasedCommandsTest {
  /** The office costs 10 a week beside the pit or the crane, and 20 one place further off. */
  private static final String SITE =
      """
      phases Dig lasting 8, Frame lasting 20
      location A at (0, 0)
      location B at (10, 0)
      location C at (20, 0)
      location D at (30, 0)
      facility Office
      during Dig { facility Pit }
      during Frame { facility Crane }
      fix Pit at A
      fix Crane at D
      matrix metres(location, location) = euclidean
      matrix trips(facility, facility) { Office -> Pit 1, Office -> Crane 1 }
      minimize "Travel": trips * metres
      soft "Relocation": for each move f penalize 50
      """;

  @TempDir private Path folder;

  @Test
  void solveSaysWhatMovingBuysAndScoreReadsEachPlanBack() throws Exception {
    Path site = write(folder, "a.site", SITE);
    Path result = folder.resolve("a.json");
    Outcome solved =
        laydown(
            "solve",
            site,
            "--algorithm",
            "exact",
            "--alternatives",
            1,
            "--out",
            result,
            "--out",
            folder.resolve("a.html"));

    assertThat(solved.status()).isZero();
    assertThat(solved.out())
        .contains("Cost: 330\n", "nothing moves costs 360, so moving saves 30 (8.3%).");
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains("Moving saves", "It differs in ");
    assertThat(laydown("score", site, result).out()).contains("Cost: 330\n");
    JsonObject json = JsonParser.parseString(Files.readString(result)).getAsJsonObject();
    for (JsonObject other :
        List.of(
            json.getAsJsonObject("withoutMoves"),
            json.getAsJsonArray("alternatives").get(0).getAsJsonObject())) {
      assertThat(other.get("cost")).hasToString("360");
      assertThat(other.get("extra")).hasToString("30");
      assertThat(laydown("score", site, write(folder, "other.json", other.toString())).out())
          .contains("Cost: 360\nNothing moves");
    }
  }

  @Test
  void scoreTakesEachPhasesCurrentLayoutAndPricesTheMove() throws Exception {
    String current = "current { Office at B, Pit at A }\n";
    Path site =
        write(
            folder,
            "a.site",
            SITE + current + "during Frame { current { Office at C, Crane at D } }");
    assertThat(laydown("score", site).out())
        .contains("Cost: 330\n1 move between the phases costs 50.\nThis is the current layout.\n");

    Outcome partial =
        laydown("score", write(folder, "b.site", SITE + "during Dig { " + current + "}"));
    assertThat(partial.status()).isEqualTo(2);
    assertThat(partial.err()).contains("leaves out Office (Frame)");
  }

  @Test
  void aConflictNamesItsPhasesAndTheStayThatJoinsThem() throws Exception {
    Path site =
        write(
            folder,
            "a.site",
            SITE + "keep Office within 10 of Pit\nkeep Office within 10 of Crane\nstay Office");
    Outcome outcome = laydown("solve", site, "--algorithm", "exact", "--format", "json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.field("status")).isEqualTo("infeasible");
    assertThat(outcome.json().get("conflict").toString()).contains("stay Office", "Dig", "Frame");
    assertThat(outcome.json().get("withoutMoves").isJsonNull()).isTrue();
  }

  @Test
  void aQaplibSolutionIsNeitherWrittenNorRead() throws Exception {
    Path site = write(folder, "a.site", SITE);
    for (Outcome outcome :
        List.of(
            laydown("solve", site, "--out", folder.resolve("out.sln")),
            laydown("score", site, write(folder, "in.sln", "4 0\n1 2 3 4")))) {
      assertThat(outcome.status()).isEqualTo(2);
      assertThat(outcome.err()).contains("this site has one for each phase");
      assertThat(outcome.out()).isEmpty();
    }
    assertThat(folder.resolve("out.sln")).doesNotExist();
  }

  @Test
  void compareRunsOnTheWholePlan() throws Exception {
    Outcome outcome =
        laydown(
            "compare",
            write(folder, "a.site", SITE),
            "--algorithms",
            "auto,exact",
            "--runs",
            1,
            "--format",
            "json");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.field("goal")).isEqualTo("330");
  }
}
