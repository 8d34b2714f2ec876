package org.laydown.cli.command;

import static java.io.InputStream.nullInputStream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.SITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class SolveCommandTest {
  @TempDir private Path folder;

  @Test
  void printsTheLayoutItsTermsAndTheSaving() throws Exception {
    Outcome outcome = laydown("solve", write("a.site", SITE));

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains("Büro", "Travel", "75", "125", "40%");
  }

  @Test
  void jsonHasThePromisedFields() throws Exception {
    Outcome outcome = laydown("solve", write("a.site", SITE), "--format", "json", "--seed", "-7");

    assertThat(outcome.json().keySet())
        .contains("status", "hard", "lowerBound", "iterations", "secondsToBest", "seconds");
    assertThat(outcome.field("cost")).isEqualTo("75");
    assertThat(outcome.field("seed")).isEqualTo("-7");
    assertThat(outcome.field("algorithm")).isEqualTo("auto");
    assertThat(outcome.json().get("terms")).hasToString("{\"Travel\":75}");
    assertThat(outcome.json().get("layout"))
        .hasToString("{\"Büro\":\"1\",\"Fuel\":\"2\",\"Store\":\"3\"}");
  }

  @ParameterizedTest
  @CsvSource({"low, 65", "mid, 75", "HIGH, 85"})
  void theEstimatePicksTheBound(String estimate, String cost) throws Exception {
    Path site = write("a.site", SITE);

    assertThat(laydown("solve", site, "--format=json", "--estimate", estimate).field("cost"))
        .isEqualTo(cost);
  }

  @Test
  void flagsOverrideTheSolverBlock() throws Exception {
    Path site = write("a.site", SITE + "solver { algorithm = \"ga\", seed = 3, iterations = 5 }");

    Outcome outcome = laydown("solve", site, "--format=json", "--seed=4", "--threads=1");

    assertThat(outcome.field("algorithm")).isEqualTo("ga");
    assertThat(outcome.field("seed")).isEqualTo("4");
    assertThat(outcome.field("threads")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({"--time, 20ms, time", "--iterations, 3, iterations", "--target, 1e9, target"})
  void eachLimitStopsTheSearch(String flag, String value, String reason) throws Exception {
    Path instance = write("large.dat", Samples.largeInstance());

    assertThat(laydown("solve", instance, "--format=json", flag, value).field("stopReason"))
        .isEqualTo(reason);
  }

  @Test
  void solvesAQaplibInstanceWithAlternatives() throws Exception {
    Path instance = write("three.dat", Samples.INSTANCE);

    Outcome outcome = laydown("solve", instance, "--format=json", "--alternatives=2");

    assertThat(outcome.field("cost")).isEqualTo("25");
    assertThat(outcome.json().getAsJsonArray("alternatives"))
        .map(alternative -> alternative.getAsJsonObject().get("cost").getAsInt())
        .containsExactly(26, 29);
  }

  @Test
  void cancellingKeepsTheBestLayoutAndExitsNormally() throws Exception {
    Path instance = write("large.dat", Samples.largeInstance());

    Outcome outcome =
        laydown(
            nullInputStream(), false, () -> true, "solve", instance, "--time=1h", "--format=json");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.field("stopReason")).isEqualTo("cancelled");
    assertThat(outcome.json().getAsJsonObject("layout").size()).isEqualTo(40);
  }

  @Test
  void progressShowsOnlyOnATerminalAndIsWiped() throws Exception {
    Object[] command = {"solve", write("large.dat", Samples.largeInstance()), "--time=500ms"};

    assertThat(laydown(command).err()).isEmpty();
    assertThat(laydown(nullInputStream(), true, () -> false, command).err())
        .matches("(\r[^\r\n]*best \\d+[^\r\n]*)+\r +\r");
  }

  @Test
  void anInfeasibleSiteShowsItsLeastBrokenLayout() throws Exception {
    Path site = write("a.site", SITE + "allow Fuel, Store only at 2\nsolver { time = 1h }");

    Outcome outcome = laydown("solve", site, "--format=json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("error: ", "Fuel", "Store");
    assertThat(outcome.field("status")).isEqualTo("infeasible");
    assertThat(outcome.field("hard")).isEqualTo("1");
  }

  @Test
  void tooManyFacilitiesGiveJsonWithoutALayout() throws Exception {
    Path site = write("a.site", SITE + "facility Crane");

    Outcome outcome = laydown("solve", site, "--format=json", "--out", folder.resolve("a.svg"));

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.field("status")).isEqualTo("infeasible");
    assertThat(outcome.err()).contains("a.svg: warning: There is no layout");
  }

  @Test
  void aFaultInTheTextGivesOnlyDiagnostics() throws Exception {
    Path site = write("a.site", SITE + "forbid Feul at 2");

    Outcome outcome = laydown("solve", site, "--format=json");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith(site + ":10:8: error: ");
  }

  @Test
  void writesEveryOutputFile() throws Exception {
    Path json = folder.resolve("a.json");
    Path plan = folder.resolve("a.SVG");

    Outcome outcome = laydown("solve", write("a.site", SITE), "--out", json, "--out", plan);

    assertThat(outcome.out()).contains("Travel");
    assertThat(Files.readString(json)).contains("\"cost\": 75");
    assertThat(Files.readString(plan)).contains("<svg", "Büro");
  }

  @ParameterizedTest
  @ValueSource(strings = {"absent/a.json", "a.pdf", ".", "a.site", "./t.csv"})
  void aBadOutputPathIsRefusedBeforeTheSearch(String out) throws Exception {
    Path table = write("t.csv", "Fuel,Store,1\n");
    Path site =
        write(
            "a.site", SITE + "matrix t(facility, facility) from \"t.csv\"\nminimize T: t * metres");

    Outcome outcome = laydown("solve", site, "--out", folder.resolve(out));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).contains(folder.resolve(out).toString());
    assertThat(table).hasContent("Fuel,Store,1");
  }

  private Path write(String name, String text) throws IOException {
    return Samples.write(folder, name, text);
  }
}
