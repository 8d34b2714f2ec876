package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;
import org.laydown.cli.testing.Workbooks;

/**
 * Saw, Drill and Paint go on three plots at 0, 10 and 30 along a line, so each cost is the least of
 * six that can be added up by hand.
 */
class ImportWorkbookTest {
  private static final String MACHINES = "# Machines\nName,Area\nSaw,20\nDrill,10\nPaint,30\n";
  private static final String PLOTS = "# Plots\nName,X,Y\nP1,0,0\nP2,10,0\nP3,30,0\n";
  private static final String CHART = ",Saw,Drill,Paint\nSaw,0,5,0\nDrill,0,0,2\nPaint,0,0,0\n";
  private static final String DISTANCES = ",P1,P2,P3\nP1,0,10,30\nP2,,0,20\nP3,,,0\n";
  private static final String LETTERS = ",Saw,Drill,Paint\nSaw,,a/1,X\nDrill,,,I2\nPaint,,,\n";

  @TempDir private Path folder;

  private Outcome imported(String sheets) throws IOException {
    return laydown("import", Workbooks.write(folder.resolve("plan.xlsx"), sheets), "--out", site());
  }

  private Path site() {
    return folder.resolve("plan.site");
  }

  private Outcome solved() {
    Outcome outcome = laydown("solve", site(), "--format=json", "--iterations=200", "--threads=1");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome;
  }

  static Stream<Arguments> workbooks() {
    return Stream.of(
        Arguments.of("from-to chart", MACHINES + PLOTS + "# Trips\n" + CHART, 90),
        Arguments.of(
            "rows that are summed",
            MACHINES
                + PLOTS
                + "# Tickets\nTicket,From,To,Tonnes\nT1,Saw,Drill,3\nT2,Drill,Paint,2\nT3,Saw,Drill,2\n",
            90),
        Arguments.of(
            "rows that are summed",
            MACHINES + PLOTS + "# Log\nFrom,To\nSaw,Drill\nDrill,Paint\nSaw,Drill\n",
            40),
        Arguments.of(
            "by \"Trips\"",
            MACHINES + PLOTS + "# Log\nFrom,To,Weight,Trips\nSaw,Drill,70,5\nDrill,Paint,90,2\n",
            90),
        Arguments.of(
            "routings",
            PLOTS
                + MACHINES
                + "# Parts\nName,Route,Quantity\nDoor,Saw > Drill > Paint,2\nPeg,Saw > Drill,3\n",
            90),
        Arguments.of("closeness letters", MACHINES + PLOTS + "# REL\n" + LETTERS, 810 + 180 - 2430),
        Arguments.of(
            "values of the closeness",
            MACHINES + PLOTS + "# REL\n" + LETTERS + "\nLetter,Value\nA,4\nE,3\nI,2\nO,1\nX,-1\n",
            40 + 40 - 30),
        Arguments.of(
            "3 facilities",
            "# Space\nNo.,Activity,Area\n1,Saw,20\n2,Drill,10\n3,Paint,30\n"
                + PLOTS
                + "# Parts\nPart,Loads,Op 1,Op 2,Op 3\nDoor,2,Saw,Drill,Paint\nPeg,3,Saw,Drill\n",
            90),
        Arguments.of(
            "distances between",
            "# Flows\n0,5,0\n0,0,2\n0,0,0\n# Distances\n0,10,30\n10,0,20\n30,20,0\n",
            90),
        Arguments.of(
            "distances between", "# Sheet1\nTrips\n" + CHART + "\nDistances\n" + DISTANCES, 90),
        Arguments.of("distances between", "# Sheet1\n" + CHART + "# Sheet2\n" + DISTANCES, 90),
        Arguments.of(
            "3 locations",
            "# All\nName,Area,,Name,X,Y\nSaw,20,,P1,0,0\nDrill,10,,P2,10,0\nPaint,30,,P3,30,0\n\n"
                + CHART,
            90),
        Arguments.of(
            "set-up costs",
            MACHINES
                + PLOTS
                + "# Trips\n"
                + CHART
                + "# Set-up\n,P1,P2,P3\nSaw,100,0,0\nDrill,0,1,0\nPaint,0,0,0\n",
            110),
        Arguments.of(
            "cost of a unit",
            MACHINES
                + PLOTS
                + "# Trips\n"
                + CHART
                + "# Costs\n,Saw,Drill,Paint\nSaw,0,2,0\nDrill,0,0,3\nPaint,0,0,0\n",
            220),
        Arguments.of(
            "during Dig",
            "# Facilities\nName,First phase,Last phase\nSaw,Dig,Frame\nDrill,Dig,Dig\nPaint,Frame,\n"
                + PLOTS
                + "# Phases\nPhase,Weeks\nDig,2\nFrame,3\n# Dig\nFrom,To,Trips\nSaw,Drill,5\n# Frame\nFrom,To,Trips\nSaw,Paint,1\n",
            130));
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void saysWhatItTakesEachTableForAndTheSiteHasTheRightCost(String use, String sheets, int cost)
      throws IOException {
    Outcome outcome = imported(sheets);

    assertThat(outcome.out()).as(outcome.err()).contains(use).doesNotContain("nothing");
    assertThat(Files.readString(site())).contains("from \"plan.xlsx\" sheet");
    assertThat(solved().field("cost")).isEqualTo(Integer.toString(cost));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name,Size (ft)~Saw,20 x 10~Drill,10 x 10~Paint,30 x 20 | unit ft",
        "Name,Width,Length,X,Y,Fixed~Saw,6,3,532100,181200,yes~Drill,2,2.5~Paint,4,4 | boundary (532100, 181200)",
        "Name,Area~Saw,100~Drill,100~Paint,100 | location L3 at (0, 10)",
        "Name,X,Y~Saw,0,0~Drill,5,5~Paint,9,0 | location L2 at (5, 5)"
      })
  void withoutLocationsItMakesUpGroundAndSaysSo(String list, String statement) throws IOException {
    Outcome outcome = imported("# Sheet1\n" + list.replace('~', '\n') + "\n# Trips\n" + CHART);

    assertThat(outcome.err()).contains("warning: The workbook");
    assertThat(Files.readString(site())).contains(statement);
    assertThat(solved().err()).isEmpty();
  }

  @Test
  void aMatrixAtFaultIsLeftOutAloudAndRefusedIfItIsTheOnlyOne() throws IOException {
    String faulty = MACHINES + PLOTS + "# Trips\n" + CHART.replace("Drill,0,0,2", "Drill,0,0,lots");

    assertThat(imported(faulty).err()).contains("error: Sheet \"Trips\", cell D3");
    assertThat(site()).doesNotExist();

    Outcome outcome = imported(faulty + "# REL\n" + LETTERS);
    assertThat(outcome.out()).contains("at fault, and left out");
    assertThat(outcome.err()).contains("warning", "cell D3");
    assertThat(solved().field("cost")).isEqualTo("-1440");
  }

  @Test
  void theEmptyWorkbookImportsOnceItIsFilledIn() throws IOException {
    Path empty = folder.resolve("empty.xlsx");
    assertThat(laydown("import", "--empty", empty).status()).isZero();
    assertThat(laydown("import", "--empty", empty).err()).contains("exists already");
    assertThat(laydown("import", empty).err()).contains("No facilities were found");

    Map<String, String> rows =
        Map.of(
            "Facilities",
            "Saw,,20\nDrill\nPaint\n",
            "Locations",
            "P1,0,0\nP2,10,0\nP3,30,0\n",
            "Flows",
            "Saw,Drill,3\n",
            "Routings",
            "Door,Saw > Drill > Paint,2\n",
            "Closeness",
            "Saw,Paint,X\n");
    StringBuilder filled = new StringBuilder();
    try (ReadableWorkbook book = new ReadableWorkbook(empty.toFile())) {
      for (Sheet sheet : book.getSheets().toList()) {
        filled.append("# " + sheet.getName() + "\n");
        sheet.read().stream()
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell == null ? "" : cell.getText().replace(',', ';'))
                        .collect(Collectors.joining(",")))
            .filter(line -> !line.matches(",*"))
            .forEach(line -> filled.append(line).append('\n'));
        filled.append(rows.getOrDefault(sheet.getName(), ""));
      }
    }

    assertThat(imported(filled.toString()).err()).doesNotContain("warning");
    assertThat(solved().field("cost")).isEqualTo(Integer.toString(90 - 2430));
  }

  @Test
  void theExamplesWorkbookImportsAndItsSiteIsShort() throws IOException {
    Path examples = Samples.ROOT.resolve("examples");

    assertThat(laydown("import", examples.resolve("joinery/plan.xlsx"), "--out", site()).out())
        .contains("12 facilities", "closeness letters", "routings");
    assertThat(solved().err()).isEmpty();
    assertThat(
            Files.readAllLines(examples.resolve("joinery.site")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//")))
        .hasSizeLessThanOrEqualTo(15);
  }
}
