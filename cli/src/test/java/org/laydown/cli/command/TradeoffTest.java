package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class TradeoffTest {
  /**
   * Fuel stands 100, 104 or 200 from the office, at a hazard of 200, 124 or 0. So the front is
   * 100/200, 104/124 and 200/0, and the last is the cheapest. At location 5 it is worse in both.
   */
  private static final String SITE =
      """
      facilities Office, Fuel
      location 1 at (0, 0)
      location 2 at (100, 0) with risk = 200
      location 3 at (0, 104) with risk = 124
      location 4 at (-200, 0) with risk = 0
      location 5 at (0, -150) with risk = 130
      fix Office at 1
      matrix trips(facility, facility) { Office -> Fuel 1 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      soft "Hazard": for each facility f where f == Fuel penalize f.location.risk
      tradeoff "Safety": "Hazard"
      solver { iterations = 100, threads = 1 }
      """;

  @TempDir private Path folder;

  private Path site(String text) throws IOException {
    return Samples.write(folder, "yard.site", text);
  }

  @Test
  void theTextHasATableOfSteps() throws IOException {
    Outcome outcome = laydown("solve", site(SITE));
    assertThat(outcome.status()).isZero();
    assertThat(outcome.out())
        .contains(
            """
            Safety against the rest
              Point  The rest  Safety  Cost  Step from the point before   Price  Changes  Note
                  1       100     200   300
                  2       104     124   228  Safety -38%, the rest +4%     0.05        1
                  3       200       0   200  Safety -100%, the rest +92%   0.77        1  cheapest
            """);
  }

  @Test
  void aStepFromOrToANegativeValueIsAnAmount() throws IOException {
    assertThat(
            laydown("solve", site(SITE.replace("f.location.risk", "f.location.risk - 150"))).out())
        .contains("Safety -76, the rest +4%", "Safety -124, the rest +92%");
  }

  @Test
  void theJsonListsThePointsByRisingRest() throws IOException {
    JsonObject json = laydown("solve", site(SITE), "--format=json").json();
    assertThat(json.get("front"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{"rest": 100, "traded": 200, "cost": 300, "layout": {"Office": "1", "Fuel": "2"}},
                 {"rest": 104, "traded": 124, "cost": 228, "layout": {"Office": "1", "Fuel": "3"}},
                 {"rest": 200, "traded": 0, "cost": 200, "layout": {"Office": "1", "Fuel": "4"}}]
                """));
    assertThat(json.get("cost").getAsInt()).isEqualTo(200);
    assertThat(json.get("tradeoff")).hasToString("{\"name\":\"Safety\",\"terms\":[\"Hazard\"]}");
  }

  @Test
  void theFilesHoldTheFrontAndKeepTheAimsNameAsText() throws IOException {
    Path csv = folder.resolve("out.csv");
    Path xlsx = folder.resolve("out.xlsx");
    Path html = folder.resolve("out.html");
    Path site = site(SITE.replace("\"Safety\"", "\"=<b>\""));
    laydown("solve", site, "--out", csv, "--out", xlsx, "--out", html);

    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0)).contains("Facility,Label");
    assertThat(lines.get(3)).isEmpty();
    assertThat(lines.get(4)).startsWith("Point,The rest,'=<b>,Cost,");
    assertThat(lines.get(6))
        .startsWith("2,104,124,228,\"'=<b> -38%, the rest +4%\",0.0526")
        .endsWith(",Fuel from 2 to 3,");
    try (ReadableWorkbook book = new ReadableWorkbook(xlsx.toFile())) {
      List<Row> rows = book.findSheet("Front").orElseThrow().read();
      assertThat(rows.get(2).getCell(2).asNumber()).isEqualByComparingTo("124");
      assertThat(rows.get(2).getCellText(4)).isEqualTo("=<b> -38%, the rest +4%");
    }
    String page = Files.readString(html);
    assertThat(page).doesNotContain("=<b>", "<script");
    String[] points = page.split("<input type=\"radio\" name=\"front\"", -1);
    assertThat(points).hasSize(4);
    assertThat(points[1]).contains("From point 2: =&lt;b&gt; +61%, the rest -4%.");
    assertThat(points[2]).contains("-38%, the rest +4%.</b> Fuel from 2 to 3.", "layer-moves");
    assertThat(points[2]).doesNotContain("checked");
    assertThat(points[3]).contains("checked");
  }

  @Test
  void anyPointIsExportedFromAResultOrFromASearch() throws IOException {
    Path site = site(SITE);
    Path result = folder.resolve("result.json");
    Path scored = folder.resolve("scored.svg");
    Path solved = folder.resolve("solved.svg");
    laydown("solve", site, "--out", result);
    Outcome outcome = laydown("score", site, result, "--point=2", "--format=json", "--out", scored);
    assertThat(outcome.field("cost")).isEqualTo("228");
    assertThat(laydown("solve", site, "--point=2", "--out", solved).out()).contains("Cost: 228");
    assertThat(solved).hasSameBinaryContentAs(scored);
    assertThat(laydown("score", site, result).out()).contains("Cost: 200");
  }

  @Test
  void aPointThatIsNotThereIsRefused() throws IOException {
    Path site = site(SITE);
    Path result = folder.resolve("result.json");
    Path plan = folder.resolve("plan.svg");
    laydown("solve", site, "--out", result);
    refused("no point 4. Choose one from 1 to 3.", laydown("score", site, result, "--point=4"));
    refused("Name one after the site", laydown("score", site, "--point=1"));
    refused("--point cannot be 0", laydown("solve", site, "--point=0"));
    Outcome late = laydown("solve", site, "--point=4", "--out", plan);
    refused("Choose one from 1 to 3. No file was written.", late);
    assertThat(late.out()).contains("Safety against the rest");
    assertThat(plan).doesNotExist();

    Files.writeString(result, "{\"front\": [{\"layout\": {\"Office\": \"1\"}}, 7]}");
    refused(
        "Point 1: The layout has no place for Fuel", laydown("score", site, result, "--point=1"));
    refused("Point 2: ", laydown("score", site, result, "--point=2"));
    site(SITE.replace("tradeoff", "//"));
    laydown("solve", site, "--out", result);
    refused("no \"front\"", laydown("score", site, result, "--point=1"));
    refused("Add a tradeoff statement", laydown("solve", site, "--point=1"));
  }

  private static void refused(String message, Outcome outcome) {
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.status()).isEqualTo(2);
  }

  /**
   * The hazard counts only in Build, which lasts twice as long. For location 4 it pays to stand at
   * location 2 first and move: 100 + 10 + 2 · 200.
   */
  @Test
  void withPhasesEachPointHasALayoutForEach() throws IOException {
    Path site =
        site(
            SITE.replaceAll("soft .*", "during Build { $0 }")
                + "phases Dig, Build lasting 2\nsoft Relocation: for each move f penalize 10\n");
    Path result = folder.resolve("result.json");
    Path html = folder.resolve("result.html");
    JsonArray front =
        laydown("solve", site, "--format=json", "--out", result, "--out", html)
            .json()
            .getAsJsonArray("front");
    assertThat(front)
        .extracting(JsonElement::getAsJsonObject)
        .extracting(point -> point.get("rest") + "/" + point.get("traded"))
        .containsExactly("300/400", "312/248", "510/0");
    assertThat(front.get(2).getAsJsonObject().getAsJsonArray("phases"))
        .extracting(
            phase -> phase.getAsJsonObject().getAsJsonObject("layout").get("Fuel").getAsString())
        .containsExactly("2", "4");
    assertThat(laydown("score", site, result, "--point=2").out()).contains("Cost: 560");
    assertThat(Files.readString(html).split("name=\"front\"", -1)[2])
        .contains("Phase 1 of 2: Dig", "Phase 2 of 2: Build", "Fuel (Dig, Build) from 2 to 3");
  }

  @Test
  void aSiteWithOneLayoutHasOnePoint() throws IOException {
    assertThat(
            laydown("solve", site(SITE + "fix Fuel at 3\n"), "--out", folder.resolve("a.html"))
                .out())
        .contains("1       104     124   228", "nothing to trade");
  }

  @Test
  void aSiteWithoutAFeasibleLayoutHasAnEmptyFront() throws IOException {
    Outcome outcome =
        laydown("solve", site(SITE + "keep Fuel at least 900 from Office\n"), "--format=json");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.json().getAsJsonArray("front")).isEmpty();
  }
}
