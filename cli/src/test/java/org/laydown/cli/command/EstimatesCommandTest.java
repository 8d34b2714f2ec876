package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class EstimatesCommandTest {
  /**
   * With Fuel next to the gate, the cost is 10 f + 20 × 4; with the store there, 20 f + 10 × 4. For
   * f = 1, 5 and 9 that is 90, 130 and 170 against 60, 140 and 220.
   */
  private static final String SITE =
      """
      site "<b>Yard</b>"
      facilities Gate, Fuel, "<i>Store"
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (20, 0)
      fix Gate at 1
      matrix trips(facility, facility) { Gate -> Fuel 1/5/9, Gate -> "<i>Store" 4 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      """;

  /** The same as a second phase that lasts 2, after one that costs 170. Two moves cost 14. */
  private static final String PHASED =
      """
      phases Dig lasting 1, Frame lasting 2
      facilities Gate, Fuel, Store
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (0, 20)
      fix Gate at 1
      during Dig { matrix trips(facility, facility) { Gate -> Fuel 9, Gate -> Store 4 } }
      during Frame { matrix trips(facility, facility) { Gate -> Fuel 1/5/9, Gate -> Store 4 } }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      soft "Moving": for each move f penalize 7
      """;

  @TempDir private Path folder;

  private Outcome estimates(String site, Object... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("estimates", Samples.write(folder, "yard.site", site)));
    words.addAll(List.of(options));
    return laydown(words.toArray());
  }

  @Test
  void setsTheThreeLayoutsSideBySideEachScoredAtEachEstimate() throws IOException {
    Path page = folder.resolve("yard.html");
    Outcome outcome = estimates(SITE, "--out", page);
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().replaceAll(" +", " "))
        .contains(
            "The mid and high estimates' layouts are the safest: at most 30 dearer",
            "low 60 140 220 50 optimal\n mid 90 130 170 30 optimal\n high 90 130 170 30 optimal",
            "Gate 1 1 1\n Fuel 3 2 2 differs\n <i>Store 2 3 3 differs");
    String html = Files.readString(page);
    assertThat(html.split("<svg", -1)).hasSize(4);
    assertThat(html)
        .contains("Low: cost 60", "High: cost 170", "&lt;i&gt;Store")
        .doesNotContain("<i>S", "<b>");
  }

  @Test
  void jsonAndCsvHaveTheSameFigures() throws IOException {
    JsonObject low =
        estimates(SITE, "--format", "json")
            .json()
            .getAsJsonObject("estimates")
            .getAsJsonObject("low");
    assertThat(low.get("cost")).hasToString("{\"low\":60,\"mid\":140,\"high\":220}");
    assertThat(low.get("regret").getAsInt()).isEqualTo(50);
    assertThat(low.getAsJsonObject("result").get("layout"))
        .hasToString("{\"Gate\":\"1\",\"Fuel\":\"3\",\"<i>Store\":\"2\"}");
    assertThat(estimates(SITE, "--format", "csv").out().lines())
        .contains("mid,90,130,170,30,optimal");
  }

  @Test
  void aSiteWithPhasesHasALayoutAndAPlanForEach() throws IOException {
    Path page = folder.resolve("yard.html");
    assertThat(estimates(PHASED, "--out", page).out().replaceAll(" +", " "))
        .contains(
            "low 304 464 624 114 optimal\n mid 350 430 510 46 optimal",
            "Dig Fuel 2 2 2\n",
            "Frame Fuel 3 2 2 differs");
    assertThat(Files.readString(page).split("<svg", -1)).hasSize(7);
    JsonObject low =
        estimates(PHASED, "--format=json")
            .json()
            .getAsJsonObject("estimates")
            .getAsJsonObject("low");
    assertThat(low.getAsJsonObject("result").getAsJsonArray("phases")).hasSize(2);
  }

  @Test
  void aSiteWithPhasesHasFindingsAndGenerationsToo() throws IOException {
    Path page = folder.resolve("yard.html");
    Path site = Samples.write(folder, "yard.site", PHASED);
    Outcome outcome =
        laydown("solve", site, "--algorithm=acs", "--iterations=5", "--threads=1", "--out", page);
    assertThat(outcome.out()).contains("Findings of acs").containsPattern("\n +5 +430 ");
    assertThat(Files.readString(page)).contains("Findings of acs", "Convergence by generation");
  }

  @Test
  void saysWhereALayoutBreaksAConstraint() throws IOException {
    String rule = "hard \"Busy\": for each pair a, b where trips(a, b) * metres(a, b) > LIMIT\n";
    Outcome some = estimates(SITE + rule.replace("LIMIT", "100"));
    assertThat(some.status()).isZero();
    assertThat(some.out()).containsPattern("low +60 +140 +220 +optimal +high\n");
    Outcome none = estimates(SITE + rule.replace("LIMIT", "85"));
    assertThat(none.status()).isEqualTo(1);
    assertThat(none.out())
        .contains("None of these layouts meets every constraint at all three", "infeasible");
  }

  @Test
  void ctrlCKeepsTheLayoutsSoFar() throws IOException {
    Path site = Samples.write(folder, "yard.site", SITE);
    Outcome outcome =
        laydown(
            InputStream.nullInputStream(),
            false,
            () -> true,
            "estimates",
            site,
            "--algorithm=ga",
            "--time=1h");
    assertThat(outcome.out())
        .contains("stopped early, before the mid and high estimates", "feasible, stopped");
  }

  @Test
  void aSiteWithoutUncertainCellsIsToldHowToWriteOne() throws IOException {
    Outcome outcome = estimates(SITE.replace("1/5/9", "5"));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("Nothing in this site is uncertain", "4/5/8");
  }

  @Test
  void solveAtAllEstimatesPointsHere() throws IOException {
    assertThat(
            laydown("solve", Samples.write(folder, "yard.site", SITE), "--estimate", "all").err())
        .contains("laydown estimates FILE");
  }

  @ParameterizedTest
  @CsvSource({
    "--out=plan.dxf, .dxf",
    "--algorithm=gas, gas",
    "--set=rho=1, rho",
    "--threads=0, Threads"
  })
  void refusesBadOptions(String option, String cause) throws IOException {
    Outcome outcome = estimates(SITE, option);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(cause);
  }
}
