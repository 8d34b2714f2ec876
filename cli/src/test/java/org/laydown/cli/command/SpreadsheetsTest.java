package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Outcome;

/** Ordinary spreadsheets that are easy to misread. Each digit of a cost is one cell. */
class SpreadsheetsTest {
  private static final Path TABLES = Path.of("src", "test", "resources", "tables");

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "diagonal-marks/cross, 417325,",
    "diagonal-marks/dash, 417325,",
    "from-across-top/corner, 417325,",
    "from-across-top/banner, 417325,",
    "pivot-and-index-rows/index, 417325,",
    "pivot-and-index-rows/merged, 417325,",
    "strict-xlsx/strict, 417325,",
    "merged-value/merged, 417355, C2:D2 are merged"
  })
  void scoresWhatTheSpreadsheetShows(String site, String cost, String warning) {
    Outcome outcome = laydown("score", TABLES.resolve(site + ".site"), "--format=json");

    assertThat(outcome.field("cost")).isEqualTo(cost);
    assertThat(outcome.err()).matches(warning == null ? "" : "(?s).*" + warning + ".*");
  }

  @ParameterizedTest
  @CsvSource({
    "misspelt-text-row/row, 2, cell A4: There is no facility \"Fuell\". Did you mean \"Fuel\"?",
    "wrong-value-column/rating, 2, cell C2",
    "wrong-value-column/units, 2, cell D2",
    "wrong-value-column/headed, 2, cell D2",
    "triangle-distances/blank, 2, write \"symmetric\"",
    "triangle-distances/advised, 0, write \"symmetric\"",
    "triangle-distances/zeros, 0, write \"symmetric\""
  })
  void tellsWhatIsWrong(String site, int status, String message) {
    Outcome outcome = laydown("check", TABLES.resolve(site + ".site"));

    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[~1 2 3~1 0 10 30~2 0 0 20~3 0 0 0~] | 0",
        "[~1 2 3~1 0 0 0~2 10 0 0~3 30 20 0~] | 0",
        "[~1 2 3~1 0 - -~2 10 0 -~3 30 20 0~] | 2",
        "[~2 3~1 10 30~2 - 20~] | 2",
        "{ 1 -> 2 10, 3 -> 1 30, 2 -> 3 20 } | 2",
        "{ 1 -> 2 10, 3 -> 1 30, 2 -> 3 20 } default 0 | 0",
        "{ 1 -> 2 10, 1 -> 3 30, 2 -> 3 20 } default 99 | 0"
      })
  void theAdviceForATriangleGivesTheRightCost(String distances, int status) throws Exception {
    String site =
        "facilities A, B, C\nlocations 1..3\nminimize \"T\": t * m\n"
            + "matrix t(facility, facility) { A -> B 1, B -> C 5 }\n"
            + ("matrix m(location, location) " + distances.replace('~', '\n'));
    Outcome before = laydown("check", write(folder, "a.site", site));
    Path mended = write(folder, "b.site", site.replace("matrix m", "symmetric matrix m"));
    Outcome after = laydown("solve", mended, "--format=json");

    assertThat(before.status()).isEqualTo(status);
    assertThat(before.err()).contains("write \"symmetric\"").doesNotContain("default 0");
    assertThat(after.field("cost")).isEqualTo("70");
    assertThat(after.err()).isEmpty();
  }

  @Test
  void anInlineCornerThatPutsFromAcrossIsTold() throws Exception {
    String site =
        "facilities A, B\nlocations 1..2\nmatrix t(facility, facility) [\n"
            + "\"To/From\" A B\nA 0 1\nB 2 0\n]\n";

    assertThat(laydown("check", write(folder, "a.site", site)).err()).contains("across the top");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bare-matrix | f | facilities 1..4 | numbered 1 to 4",
        "import-goods-in-row | both | facilities Goods, Saw, Drill, Dispatch | only a column",
        "import-goods-in-row | in | facilities Goods, Saw, Drill, Paint | only a row",
        "import-totals-as-facility | f | facilities Saw, Drill, Paint | totals in row 5"
      })
  void importsEveryFacilityAndNoOther(String name, String flows, String declared, String note) {
    Path tables = TABLES.resolve(name);

    Outcome outcome = laydown("import", tables.resolve(flows + ".csv"), tables.resolve("d.csv"));

    assertThat(outcome.out()).startsWith(declared + "\nlocations 1..4\n");
    assertThat(outcome.err()).contains(note).doesNotContain("warning");
  }

  @Test
  void importMirrorsATriangleOfZerosAndSaysSo() throws Exception {
    Path flows = write(folder, "f.csv", "From,To,n\nA,B,1\nB,C,5\n");

    Outcome outcome = laydown("import", flows, TABLES.resolve("triangle-distances/zeros.csv"));

    assertThat(outcome.err()).contains("triangle");
    assertThat(
            laydown("solve", write(folder, "a.site", outcome.out()), "--format=json").field("cost"))
        .isEqualTo("70");
  }

  @Test
  void checkShowsWhatWasReadOnRequest() {
    Path site = TABLES.resolve("pivot-and-index-rows/index.site");

    assertThat(laydown("check", site)).isEqualTo(new Outcome(0, "", ""));
    assertThat(laydown("check", "--tables", site).out().lines())
        .containsExactly(
            site + ": trips from index.csv",
            "  Range: B1:D7",
            "  Direction: column B (\"From\") is \"from\" and column C (\"To\") \"to\"",
            "  Values: column D (\"Trips\")",
            "  Left out: the numbering in column A",
            "  Total: 22 in 6 numbers");
  }
}
