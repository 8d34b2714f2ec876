package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

class JsonReportTest {
  private final Problem yard = Samples.withCurrent(Samples.yard(), 0, 1, 2);
  private final Problem plot = Samples.plot().build();

  @Test
  void writesTheFixedFieldsAndTheBreakdown() throws IOException {
    Settings settings =
        Settings.DEFAULTS
            .withThreads(1)
            .withIterations(200)
            .withSeed(Long.MAX_VALUE)
            .withAlternatives(1);
    JsonObject json = json(Report.of(Solver.solve(yard, settings), "my yard.site"));
    assertThat(json.get("status").getAsString()).isIn("optimal", "feasible");
    assertThat(json.get("cost")).hasToString("72.1");
    assertThat(json.get("hard")).hasToString("0");
    assertThat(json.get("terms"))
        .hasToString("{\"Travel\":60,\"Fuel near people\":12,\"Set-up\":0.1}");
    assertThat(json.get("layout")).hasToString("{\"Fuel\":\"4\",\"Canteen\":\"1\",\"仓库\":\"3\"}");
    assertThat(json.get("seed").getAsLong()).isEqualTo(Long.MAX_VALUE);
    assertThat(json.keySet())
        .contains("lowerBound", "algorithm", "iterations", "secondsToBest", "seconds");
    assertThat(json.getAsJsonObject("current").get("saving")).hasToString("114.1");
    assertThat(json.getAsJsonArray("alternatives").get(0).getAsJsonObject().get("extra"))
        .hasToString("0.3");
    assertThat(json.getAsJsonArray("breakdown").get(1).toString())
        .contains("Fuel near people: Fuel and Canteen, 36 m apart, 12");
    assertThat(json.get("command").getAsString())
        .isEqualTo(
            "laydown solve 'my yard.site' --algorithm auto --seed 9223372036854775807 --threads 1 --iterations 200 --alternatives 1");
  }

  @Test
  void hasTheSameFieldsInEveryFormAndDocumentsThem() throws IOException {
    Set<String> fields =
        json(Report.of(Solver.solve(yard, Settings.DEFAULTS.withIterations(10)), "a")).keySet();
    assertThat(json(Report.of(plot, Samples.plotLayout(), "a")).keySet()).isEqualTo(fields);
    assertThat(json(Report.infeasible("a", List.of())).keySet()).isEqualTo(fields);
    String manual =
        Files.readString(Path.of(System.getProperty("laydown.root"), "docs", "reports.md"));
    fields.forEach(field -> assertThat(manual).contains("`" + field + "`"));
  }

  @Test
  void callsASiteInfeasibleOnlyWithAProof() throws IOException {
    Report broken = Report.of(yard, Samples.at(yard, 0, 1, 2), "a");
    assertThat(json(broken).get("status").getAsString()).isEqualTo("unknown");
    assertThat(json(broken).get("lowerBound").isJsonNull()).isTrue();
    assertThat(json(broken).get("broken").toString())
        .contains("\"term\":\"keep Fuel away\",\"line\":9");
    List<Report.Reason> proof = List.of(new Report.Reason("Too close.", Samples.line(9)));
    JsonObject proved = json(broken.provedInfeasible(proof));
    assertThat(proved.get("status").getAsString()).isEqualTo("infeasible");
    assertThat(proved.get("conflict")).hasToString("[{\"message\":\"Too close.\",\"line\":9}]");
    assertThatThrownBy(() -> Samples.bytes(Report.infeasible("a", proof), Format.SVG))
        .isInstanceOf(ReportException.class);
  }

  @Test
  void readsItsOwnLayoutsBack() throws IOException {
    String text = Samples.text(Report.of(plot, Samples.plotLayout(), "a"), Format.JSON);
    assertThat(JsonParser.parseString(text).toString())
        .contains("\"Store\":{\"x\":20,\"y\":20,\"width\":10,\"height\":30,");
    assertThat(LayoutJson.read(plot, text)).isEqualTo(Samples.plotLayout());
    Problem hostile = Samples.hostile();
    Layout layout = Samples.shifted(hostile, 1);
    assertThat(
            LayoutJson.read(
                hostile, "\uFEFF" + Samples.text(Report.of(hostile, layout, "a"), Format.JSON)))
        .isEqualTo(layout);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                           | The JSON ends too early
          {"layout": {"Fuel": "1"                      | The JSON ends too early at line 1
          {"layout": {Fuel: 1}}                        | This is not valid JSON at line 1
          [1]                                          | This JSON is not a result.
          {"layout": null}                             | This JSON has no "layout".
          {"layout": {"Fule": "1"}}                    | places Fule, which is no facility here
          {"layout": {"Fuel": "9"}}                    | Fuel stands at 9, which is no location here
          {"layout": {"Fuel": {"x": 1}}}               | The entry for Fuel is not a location's name
          {"layout": {"Fuel": 1, "Canteen": "1"}}      | Fuel and Canteen both stand at 1
          {"layout": {"Fuel": "1", "Fuel": "2"}}       | places Fuel twice
          {"layout": {"Fuel": "1"}}                    | no place for Canteen, 仓库
          """)
  void saysWhatIsWrongWithALayout(String text, String message) {
    assertThatThrownBy(() -> LayoutJson.read(yard, text))
        .isInstanceOf(ReportException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAFootprintOfAnotherSize() {
    assertThatThrownBy(
            () ->
                LayoutJson.read(
                    plot, "{\"layout\": {\"Fuel\": {\"x\":0,\"y\":0,\"width\":1,\"height\":10}}}"))
        .hasMessageStartingWith("Fuel is 1 x 10 in the layout but 10 x 10 in the site.");
  }

  @Test
  void answersEveryDamagedResultWithALayoutOrAMessage() throws IOException {
    String whole =
        JsonParser.parseString(
                Samples.text(Report.of(plot, Samples.plotLayout(), "a"), Format.JSON))
            .toString();
    String marks = "{}[]\":,e-09\\u";
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(whole);
      text.setCharAt(random.nextInt(300), marks.charAt(random.nextInt(marks.length())));
      try {
        assertThat(plot.score(LayoutJson.read(plot, text.toString())).cost()).isFinite();
      } catch (ReportException refusal) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 2999);
  }

  private static JsonObject json(Report report) throws IOException {
    return JsonParser.parseString(Samples.text(report, Format.JSON)).getAsJsonObject();
  }
}
