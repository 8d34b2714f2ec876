package org.laydown.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.Format;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Status;
import org.laydown.solver.compare.Comparison;
import org.laydown.solver.compare.Contest;
import org.laydown.solver.compare.Entrant;
import org.laydown.solver.compare.Sweep;
import org.laydown.solver.compare.Trial;

class ComparisonReportTest {
  private static final Settings SETTINGS =
      Settings.DEFAULTS.withThreads(1).withTime(Duration.ofMillis(500));

  private final ComparisonReport two =
      report(
          new Contest(
              List.of(new Entrant("first", SETTINGS), new Entrant("second", SETTINGS)),
              2,
              List.of()),
          List.of(List.of(trial(0, 100), trial(0, 104)), List.of(trial(1, 50), trial(1, 60))));

  @Test
  void tabulatesEachAlgorithm() {
    assertThat(two.text())
        .isEqualTo(
            """
            Yard
            Each algorithm gets 2 runs of at most 0.5 s on 1 thread, with seeds from 1.

            Results
              Algorithm  Best  Mean  Worst  Spread  Hits  Hit rate  Time to best  Feasible
              first       100   102    104    2.83   1/2       50%        0.25 s         2
              second                                 0/2        0%                       0
              A hit reaches 100, the best of all runs. Spread is the standard deviation.
            """);
  }

  @Test
  void writesCsvJsonAndThePlot() throws IOException {
    assertThat(written(two, Format.CSV).lines())
        .containsExactly(
            "algorithm,runs,feasibleRuns,best,mean,worst,spread,hits,hitRate,secondsToBest",
            "auto,2,2,100,102,104,2.8284271247462,1,0.5,0.25",
            "auto,2,0,,,,,0,0,");
    JsonArray results =
        JsonParser.parseString(written(two, Format.JSON))
            .getAsJsonObject()
            .getAsJsonArray("results");
    assertThat(results.get(0).getAsJsonObject().get("mean")).hasToString("102");
    assertThat(results.get(1).getAsJsonObject().get("mean").isJsonNull()).isTrue();
    assertThat(written(two, Format.SVG)).contains("first: 104");
    assertThat(written(two, Format.HTML)).containsSubsequence("<svg", "<table>", "102");
    assertThatThrownBy(() -> written(two, Format.DXF))
        .hasMessageContaining("cannot be written as .dxf");
  }

  @Test
  void putsEachCellOfASweepInItsPlace() throws IOException {
    Contest sweep =
        Contest.sweep(
            SETTINGS.withAlgorithm("aco"),
            List.of(Sweep.parse("alpha=1,2"), Sweep.parse("beta=3..5")),
            1);
    ComparisonReport report =
        report(sweep, IntStream.range(0, 6).mapToObj(i -> List.of(trial(0, 10 + i))).toList());
    assertThat(report.text())
        .containsPattern("alpha \\\\ beta +3 +4 +5\n +1 +10 +11 +12\n +2 +13 +14 +15\n");
    assertThat(written(report, Format.SVG)).contains("alpha = 2\nbeta = 3\nMean cost: 13");
    assertThat(written(report, Format.CSV))
        .startsWith("algorithm,alpha,beta,runs")
        .contains("aco,2,3,1,1,13,");
  }

  private static ComparisonReport report(Contest contest, List<List<Trial>> trials) {
    return ComparisonReport.of(Comparison.of(Samples.yard().build(), contest, trials), "yard.site");
  }

  private static Trial trial(double hard, double cost) {
    Status status = hard == 0 ? Status.FEASIBLE : Status.UNKNOWN;
    return new Trial(
        1, status, hard, cost, 0.5, 10, List.of(new Improvement(0.25, hard, cost)), List.of());
  }

  private static String written(ComparisonReport report, Format format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.write(format, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
