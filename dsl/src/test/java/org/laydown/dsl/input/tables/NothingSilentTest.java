package org.laydown.dsl.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.input.tables.Tables.shown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is plain is read, and whatever is guessed or left out is told. ~ ends a line. */
class NothingSilentTest {
  private static final NameIndex NAMES =
      NameIndex.of("facility", List.of("Office", "Store", "Fuel"));
  private static final String HEADER = ",Office,Store,Fuel";
  private static final String ROWS = "~Office,,5,2~Store,3,,7~Fuel,1,4,";
  private static final String TURNED = "~Office,,3,1~Store,5,,4~Fuel,2,7,";
  private static final String VALUES = "- 5 2; 3 - 7; 1 4 -";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"X", "x", "—", "--", "×", "*", "\\", "///", "n/a", "■", "•", ".", "#N/A"})
  void anyMarkOnTheDiagonalIsEmpty(String mark) throws Exception {
    String chart = HEADER + "~Office,@,5,2~Store,3,@,7~Fuel,1,4,@";

    assertPlain(read(chart.replace("@", mark)), VALUES);
    assertPlain(read("From,To,n~Office,Store,5~Fuel,Fuel," + mark), "- 5 -; - - -; - - -");
    assertThat(shown(imported(chart.replace("@", mark)).table())).isEqualTo(VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To \\ From" + HEADER + TURNED,
        "Nach\\Von" + HEADER + TURNED,
        "A \\ De" + HEADER + TURNED,
        "到\\从" + HEADER + TURNED,
        "Receiver \\ Sender" + HEADER + TURNED,
        "From → / To ↓" + HEADER + TURNED,
        "To (rows) / From (columns)" + HEADER + TURNED,
        ",,From~," + HEADER + "~To,Office,,3,1~,Store,5,,4~,Fuel,2,7,",
        "From →" + HEADER + TURNED,
        ",From,,~To" + HEADER + TURNED,
        ",,Sending department,~" + HEADER + TURNED,
        "From" + HEADER + "~To" + TURNED,
        "Columns are from and rows are to~" + HEADER + TURNED,
        "," + HEADER + "~,Office,,3,1~Ziel,Store,5,,4~,Fuel,2,7,",
        "From/To" + HEADER + ROWS,
        "To~From" + HEADER + ROWS,
        ",Distances from survey~" + HEADER + ROWS,
        "From → To" + HEADER + ROWS,
        "From ↓ To →" + HEADER + ROWS,
        "\"    To~From\"" + HEADER + ROWS,
        "To" + HEADER + "~From" + ROWS,
        ",To,,~From" + HEADER + ROWS,
        "Trips from the survey~" + HEADER + ROWS + "~Source: gate log"
      })
  void aChartSaysWhichWayIsFrom(String chart) throws Exception {
    assertPlain(read(chart), VALUES);
    assertPlain(imported(chart).table(), VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "To/From",
        "To",
        "\"  From~To\"",
        ",From~From \\ To",
        "From is across the top~",
        "From~",
        ",Source data~"
      })
  void aDoubtfulDirectionIsToldUnlessItChangesNothing(String corner) throws Exception {
    TableValues table = read(corner + HEADER + ROWS);

    assertThat(shown(table)).isEqualTo(VALUES);
    assertThat(table.warnings()).singleElement().asString().contains("rows were read as \"from\"");
    assertThat(table.warningsIfSymmetric()).isEmpty();
    assertThat(read(corner + HEADER + "~Office,,5,~Store,5,,").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",From,To,Trips~0,Office,Store,5~1,Store,Fuel,7",
        ",From,To,Trips~17,Office,Store,5~4,Store,Fuel,7",
        "No.,From,To,t~10,Office,Store,5~20,Store,Fuel,7",
        "From,To,t,#~Office,Store,5,1~Store,Fuel,7,2",
        "1,Office,Store,5~2,Store,Fuel,7",
        ",a,b,n~0,Office,Store,5~1,Store,Fuel,7",
        "Date,From,To,Trips~2024-05-01,Office,Store,5~2024-05-02,Store,Fuel,7",
        "From,To,Material,Trips~Office,Store,Paper,5~Store,Fuel,Drums,7",
        "From,To,n~Office,Store,5~Office Total,,5~Store,Fuel,7~Total trips,,１２"
      })
  void rowsAreReadAmongIndexesDatesAndTotals(String rows) throws Exception {
    assertPlain(read(rows), "- 5 -; - - 7; - - -");
    assertPlain(imported(rows).table(), "- 5 -; - - 7; - - -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Deliver to,Pick up from", "Empfänger,Absender", "Receiver,Dept"})
  void otherHeadingsTellTheDirectionOfRows(String headings) throws Exception {
    assertPlain(read(headings + ",n~Store,Office,5~Fuel,Store,7"), "- 5 -; - - 7; - - -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HEADER + "~Office,0,5,2~Store,3,0,7~Fuell,1 t,4 t, | A4 | Did you mean \"Fuel\"?",
        ",Office,Store,Feul~Office,0,5,2 t~Store,3,0,7 t | D1 | Did you mean \"Fuel\"?",
        HEADER + "~Office,0,5,2~Store,3,0,7~Fuell,3,5,9 | A4 | Did you mean \"Fuel\"?",
        HEADER + "~Office,0,X,2~Store,3,0,7 | C2 | \"X\" is not a number",
        HEADER + ",~Office,0,5,2,7~Store,0,0,0,9 | E2 | no facility's name",
        "From,To,n~Office,Store,5~Stoer,Fuell,7 t | A3 | Did you mean \"Store\"?",
        "From,To,Rating,Reason~Office,Store,A,1~Store,Fuel,E,2 | C2 | \"A\" is not a number",
        "No,From,To,Load~1,Office,Store,5 t~2,Store,Fuel,7 t | D2 | \"5 t\" is not a number",
        "No,From,To,Value~1,Office,Store,A~2,Store,Fuel,E | D2 | \"A\" is not a number",
        "Truck,From,To,Value~7,Office,Store,high~9,Store,Fuel,low | D2 | \"high\" is not a number",
        "From,To,When~Office,Store,2024-05-01 | C2 | date"
      })
  void aSlipIsAnErrorAtItsCell(String text, String cell, String cause) {
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("cell " + cell + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HEADER + ROWS + "~Crane,1 t,4 t, | no facility \"Crane\"",
        HEADER + ROWS + "~Total,4,9,90 | not the sums",
        "Crane,4,8,6~" + HEADER + ROWS + " | row 1 (\"Crane\") stand outside",
        "Area," + HEADER + "~60,Office,,5,2~80,Store,3,,7 | column A (\"Area\") stand outside",
        "From,To,n~,,9~Office,Store,5 | row 2",
        "From,To,n~Office,Store,5~All,Fuel,9 | not the sum",
        "From,To,n~Office,Store,5~Crane,Gate,9 t | \"9 t\" was left out",
        "From,To,Paino,Auto~Office,Store,5 t,12~Store,Fuel,7 t,9 | column C (\"Paino\") was left",
        "From,To,Load,Per week~Office,Store,steel,5 | read from column D",
        "From,To,Value stream,Per day~Office,Store,Doors,5 | read from column D",
        "No,From,To~1,Office,Store~2,Store,Fuel | read from column A",
        "Kohde,Lähtö,n~Office,Store,5 | column A (\"Kohde\") was read as \"from\""
      })
  void aDoubtIsAWarning(String text, String warning) throws Exception {
    assertThat(read(text).warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "X,5,2~3,X,7~1,4,X | order that the site declares (Office, Store, Fuel)",
        "Trips~3~,5,2~3,,7~1,4, | order that the site declares",
        "0,1,2~-,5,2~3,-,7~1,4,- | order that the site declares",
        "Fuel,Store,Office~,4,1~7,,3~2,5, | one edge only",
        "Fuel,,4,1~Store,7,,3~Office,2,5, | one edge only"
      })
  void theOrderOfABareBlockIsTold(String text, String warning) throws Exception {
    TableValues table = read(text);

    assertThat(shown(table)).isEqualTo(VALUES);
    assertThat(table.warnings()).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1,2~1,0,3~2,3,0 | 1 2 3 | 0 1 2; 1 0 3; 2 3 0",
        "0,1,2,3~1,0,1,2~2,1,0,1~3,2,1,0 | 1 2 3 4 | 0 1 2; 1 0 1; 2 1 0",
        ",5,2,4~5,,3,1~2,3,,6~4,1,6, | 1 2 3 4 | - 5 2; 5 - 3; 2 3 -",
        "0~1,0~2,3,0 | 1 2 3 | 0 - -; 1 0 -; 2 3 0",
        "A,B,C~0,1,2~1,0,3~2,3,0 | A B C | 0 1 2; 1 0 3; 2 3 0",
        "From/To,Saw,Drill,Out~In,9,4,~Saw,,6,3~Drill,,,10 | In Saw Drill Out | - 9 4; - - 6; - - -",
        ",Saw,Out~In,9,4~Saw,,6 | In Saw Out | - 9 4; - - 6; - - -",
        ",Saw,Drill~In,9,4 | In Saw Drill | - 9 4; - - -; - - -",
        "No,,Office,Store,Fuel~1,Office,,5,2~2,Store,3,,7~3,Fuel,1,4, | Office Store Fuel | "
            + VALUES,
        HEADER + ROWS + "~Average,2,4.5,4.5~~Year,2024 | Office Store Fuel | " + VALUES
      })
  void anImportFindsEveryName(String text, String names, String values) throws Exception {
    TableFile.Named table = imported(text);

    assertThat(table.names()).containsExactly(names.split(" "));
    assertThat(shown(table.table())).isEqualTo(values);
  }

  @Test
  void anImportTakesNoSlipForANewName() {
    assertThatThrownBy(() -> imported(HEADER + ROWS.replace("Fuel", "Fuell")))
        .hasMessageContainingAll("cell A4", "mean \"Fuel\"?");
  }

  @ParameterizedTest
  @CsvSource({"Total trips,Total trips,22", "Yhteensä,Yhteensä,22", "Sent,Received,", ",,22"})
  void totalsAreKnownByTheirSums(String column, String row, String corner) throws Exception {
    String chart =
        (HEADER + ",@~Office,,5,2,7~Store,3,,7,10~Fuel,1,4,,5~#,4,9,9,")
                .replace("@", column == null ? "" : column)
                .replace("#", row == null ? "" : row)
            + (corner == null ? "" : corner);

    assertPlain(read(chart), VALUES);
    assertThat(imported(chart).names()).containsExactly("Office", "Store", "Fuel");
    assertThat(imported(chart).table().notes())
        .anyMatch(note -> note.contains("totals in row 5"))
        .anyMatch(note -> note.contains("totals in column E"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total trips", "Yhteensä"})
  void anImportTellsOfTotalsThatDoNotAddUp(String heading) throws Exception {
    String chart = HEADER + ",@~Office,,5,2,7~Store,3,,7,10~Fuel,1,4,,5~@,4,9,8,21";

    assertThat(imported(chart.replace("@", heading)).table().warnings())
        .singleElement()
        .asString()
        .contains(heading + "\" was read as a name");
  }

  @Test
  void aChartThatLacksANameMayHaveTotals() throws Exception {
    assertPlain(
        read(",Store,Fuel,Total trips~Office,5,2,7~Store,,7,7~Total trips,5,9,14"),
        "- 5 2; - - 7; - - -");
  }

  @Test
  void theSummaryHasRangeDirectionValuesOmissionsAndTotal() throws Exception {
    assertThat(read("Trips~~To \\ From" + HEADER + TURNED + "~Total,7,10,5").summary().lines())
        .containsExactly(
            "Range: A3:D6",
            "Direction: columns are \"from\" and rows \"to\", as A3 says",
            "Values: B4:D6",
            "Left out: the totals in row 7 (\"Total\") and row 1 (\"Trips\")",
            "Total: 22 in 6 numbers");
    assertThat(read("Cost,To,From,Value~9,Store,Office,5~8,Fuel,Store,1/2/6").summary().lines())
        .containsExactly(
            "Range: B1:D3",
            "Direction: column C (\"From\") is \"from\" and column B (\"To\") \"to\"",
            "Values: column D (\"Value\")",
            "Left out: column A (\"Cost\")",
            "Total: 7 in 2 numbers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From,To,n~Office,Store,5~,Fuel,2~Store,Office,3~,Fuel,7~Fuel,Office,1~,Store,4",
        "Office,Store,5~,Fuel,2~Store,Office,3~,Fuel,7~Fuel,Office,1~,Store,4~,Everything,22",
        "From,To,n~Office,Store,5~〃,Fuel,2~Store,Office,3~〃,Fuel,7~Fuel,Office,1~〃,Store,4",
        "To,From,n~Store,Office,5~,Fuel,4~Office,Store,3~,Fuel,1~Fuel,Office,2~,Store,7",
        "From,To,n~Office,Store,5~,Fuel,2~Office Total,,7~Store,Office,3~,Fuel,7~Store Total,,10"
            + "~Fuel,Office,1~,Store,4~Fuel Total,,5~Grand Total,,22",
        "From,To,n~Office,,~,Store,5~,Fuel,2~Store,,~,Office,3~,Fuel,7~Fuel,,~,Office,1~,Store,4",
        "From,To,n~Office,,7~,Store,5~,Fuel,2~Store,,10~,Office,3~,Fuel,7~Fuel,,5~,Office,1~,Store,4"
      })
  void aPivotTablesNamesAreRepeatedDownwardsWithAWarning(String rows) throws Exception {
    for (TableValues table : List.of(read(rows), imported(rows).table())) {
      assertThat(shown(table)).isEqualTo(VALUES);
      assertThat(table.warnings()).singleElement().asString().contains("from above, and likewise");
    }
    assertThat(imported(rows).names()).containsExactly("Office", "Store", "Fuel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "From,To,n~,Store,5~Office,Fuel,2 | cell A2",
        "From,To,n~Office,Store,5~Office Total,,5~,Fuel,2 | cell A4",
        "From,To,n~Office,,8~,Store,5~,Fuel,2 | cell B2",
        "From,To,n~Office,Store,5~,Fuell,2 | Did you mean"
      })
  void aRowThatNoGroupExplainsIsRefused(String rows, String message) {
    assertThatThrownBy(() -> read(rows)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Office,Store,Fuel,~,5,2,Office~3,,7,Store~1,4,,Fuel",
        "Office,Store,Fuel~,5,2,Office~3,,7,Store~1,4,,Fuel",
        "Office,Store,Fuel,From~,5,2,Office~3,,7,Store~1,4,,Fuel",
        "Office,Store,Fuel,Total,~,5,2,7,Office~3,,7,10,Store~1,4,,5,Fuel",
        ",,1,2,3~,,Office,Store,Fuel~1,Office,,5,2~2,Store,3,,7~3,Fuel,1,4,",
        "5,Office,Store~2,Office,Fuel~3,Store,Office~7,Store,Fuel~1,Fuel,Office~4,Fuel,Store"
      })
  void anImportFindsNamesThatComeAfterNumbers(String text) throws Exception {
    assertThat(imported(text).names()).containsExactly("Office", "Store", "Fuel");
    assertPlain(imported(text).table(), VALUES);
  }

  private static void assertPlain(TableValues table, String values) {
    assertThat(shown(table)).isEqualTo(values);
    assertThat(table.warnings()).isEmpty();
  }

  private TableValues read(String text) throws IOException, TableException {
    return TableFile.read(write(text), TableOptions.NONE, NAMES, NAMES);
  }

  private TableFile.Named imported(String text) throws IOException, TableException {
    return TableFile.readNamed(write(text), null, "facility");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
  }
}
