package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

/** An algorithm's findings and generations, in each form that the command writes. */
class FindingsTest {
  private static final Path CASE_1 = Samples.ROOT.resolve("examples/paper-1.site");

  @TempDir private Path folder;

  @Test
  void textJsonAndThePageShowHowAcsAdapts() throws IOException {
    Path json = folder.resolve("a.json");
    Path page = folder.resolve("a.html");
    Outcome outcome =
        laydown(
            "solve",
            CASE_1,
            "--algorithm=acs",
            "--iterations=30",
            "--threads=1",
            "--out",
            json,
            "--out",
            page);
    JsonObject result = JsonParser.parseString(Files.readString(json)).getAsJsonObject();
    JsonArray rho =
        result.getAsJsonObject("findings").getAsJsonObject("rho").getAsJsonArray("history");
    assertThat(rho).hasSize(30);
    assertThat(rho.get(0)).hasToString("{\"iteration\":1,\"value\":1}");
    JsonArray generations = result.getAsJsonArray("generations");
    assertThat(generations).hasSize(31);
    assertThat(generations.get(30).getAsJsonObject().get("best")).isEqualTo(result.get("cost"));
    String n = result.getAsJsonObject("findings").getAsJsonObject("N").get("value").getAsString();
    assertThat(outcome.out())
        .containsPattern("Findings of acs\n.*\n +rho .*\n +N +" + n + " +Layouts selected")
        .containsPattern(
            "Generation +Best +Mean +rho +N\n +0 .*\n +1 .* 1\\.0* +1\n +2 .*\n +5 .*\n +10 .*\n +20 .*\n +30 +"
                + result.get("cost")
                + " ");
    assertThat(Files.readString(page))
        .contains(
            "Best and mean cost by generation", "rho over the iterations", "N over the iterations");
  }

  @Test
  void acoPaReportsTheSettingThatItWasHeldTo() {
    String text =
        laydown(
                "solve",
                CASE_1,
                "--algorithm=aco-pa",
                "--iterations=3",
                "--set=alpha=0.7",
                "--set=beta=1.5",
                "--set=rho=0.25")
            .out();
    assertThat(text.replaceAll(" +", " "))
        .contains(
            "alpha 0.7 Best", "beta 1.5 Best", "rho 0.25 Best", "settings 1 Settings tried, of 34");
  }

  @Test
  void anAlgorithmThatReportsNothingAddsNothing() {
    assertThat(laydown("solve", CASE_1).out()).doesNotContain("Findings", "By generation");
    JsonObject result = laydown("solve", CASE_1, "--format=json").json();
    assertThat(result.get("findings")).hasToString("{}");
    assertThat(result.get("generations")).hasToString("[]");
  }

  @Test
  void aComparisonOverlaysTheGenerationsOfItsFirstSeed() throws IOException {
    Path page = folder.resolve("a.html");
    laydown(
        "compare", CASE_1, "--algorithms=ga,mmas-ga", "--runs=2", "--iterations=20", "--out", page);
    assertThat(Files.readString(page))
        .containsOnlyOnce(">ga, last mean")
        .containsOnlyOnce("mmas-ga, last best");
  }
}
