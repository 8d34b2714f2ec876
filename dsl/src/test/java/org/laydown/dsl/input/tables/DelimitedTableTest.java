package org.laydown.dsl.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.input.tables.Tables.FACILITIES;
import static org.laydown.dsl.input.tables.Tables.LOCATIONS;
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

/** In these tables ~ ends a line. */
class DelimitedTableTest {
  private static final String CLEAN = ",Büro,Fuel,Store~Büro,0,5,1234.5~Fuel,4,0,2.5~Store,2,-,0";
  private static final String VALUES = "0 5 1234.5; 4 0 2.5; 2 - 0";

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "Trips, per day~Fuel~Exported,2024-05-01~~" + CLEAN + "~~,,,~Source: survey",
        "sep=|~|Büro|Fuel|Store~Büro|0|5|1234.5~Fuel|4|0|2.5~Store|2||0",
        ";Büro;Fuel;Store\r\nBüro;0;5;1.234,5\rFuel;4;0;2,5~ ~Store;2;;0;",
        "\tBüro\tFuel\tStore~Büro\t0\t5\t1\u00a0234,5~Fuel\t4\t0\t2,5~Store\t2\t\t0",
        "From \\ To, \"SITE  OFFICE\" ,fuel ,Store~Bu\u0308ro, 0,５,\"$1,234.50\"~Fuel,4e0,0,2.5~Store,2,,0",
        "Store,Fuel,Büro,~0,,2,Store~2.5,0,4,Fuel~1234.5,5,0,Büro",
        "Büro,Fuel,Store~Büro,0,5,1234.5~Fuel,4,0,2.5~Store,2,-,0",
        ",,to,,~No.,from,Büro,Fuel,Store~,,t,t,t~1,Büro,0,5,1234.5~2,Fuel,4,0,2.5~3,Store,2,,0",
        ",Büro,Fuel,Store,Total,Note~Büro,0,5,1234.5,1240,new~Fuel,4,0,2.5,6.5,~Store,2,,0,2,~Summe:,6,5,1237,1248,",
        ",Büro,Fuel,Store,~Büro,0,5,1234.5,1239.5~Fuel,4,0,2.5,6.5~Store,2,,0,2~Yhteensä,6,5,1237,1248",
        "Büro,Büro,0~Büro,Fuel,5~Büro,Store,1234.5~Fuel,Büro,4~Fuel,Fuel,0~Fuel,Store,2.5~Store,Büro,2~Store,Store,0",
        "Trips~a;b;n~Büro;Büro;0~Büro;Fuel;5~Büro;Store;1234,5~Fuel;Büro;4~Fuel;Fuel;0~Fuel;Store;2,5~Store;Büro;2~Store;Store;0~Total;;1248",
        "Id,Value,To,From~1,0,Büro,Büro~2,5,Fuel,Büro~3,1234.5,Store,Büro~4,4,Büro,Fuel~5,0,Fuel,Fuel~6,2.5,Store,Fuel~7,2,Büro,Store~8,0,Store,Store~,1248,,"
      })
  void aTableAsPeopleSaveItGivesTheCleanValues(String text) throws Exception {
    TableValues table = read(text, FACILITIES, FACILITIES);

    assertThat(shown(table)).isEqualTo(VALUES);
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252", "x-MacRoman", "IBM850"})
  void readsAnyEncoding(String charset) throws Exception {
    Path file = Files.write(folder.resolve("t.csv"), CLEAN.replace('~', '\n').getBytes(charset));

    assertThat(shown(TableFile.read(file, TableOptions.NONE, FACILITIES, FACILITIES)))
        .isEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource({"windows-1250, Łódź", "windows-1251, Цех", "GBK, 仓库", "windows-1253, Πύλη"})
  void theSitesNamesSettleTheCodePage(String charset, String name) throws Exception {
    byte[] bytes = CLEAN.replace("Büro", name).replace('~', '\n').getBytes(charset);
    NameIndex axis = NameIndex.of("facility", List.of(name, "Fuel", "Store"));

    assertThat(
            shown(
                TableFile.read(
                    Files.write(folder.resolve("t.csv"), bytes), TableOptions.NONE, axis, axis)))
        .isEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1,2,3~1,0,1,2~2,1,0,3~3,2,3,0 | 0 1 2; 1 0 3; 2 3 0",
        "Rows,3~m,3.0,2.0,1.0~3,0,3,2~02,3,0,1~1,2,1,0 | 0 1 2; 1 0 3; 2 3 0",
        "1,2,3~1,0,1,2~2,1,0,3~3,2,3,0 | 0 1 2; 1 0 3; 2 3 0",
        ",1,2,3~1,0~2,1,0~3,2,3,0 | 0 - -; 1 0 -; 2 3 0",
        "1,2,3~1,3,2~2,3,1 | - 3 2; - - 1; - - -",
        "a,b,metres~1,2,3~1,3,2~2,3,1 | - 3 2; - - 1; - - -",
        "Note,To,From,m~old,2,1,3~,3,1,2~,3,2,1 | - 3 2; - - 1; - - -"
      })
  void numberedNamesAreToldFromValues(String text, String values) throws Exception {
    TableValues table = read(text, LOCATIONS, LOCATIONS);

    assertThat(shown(table)).isEqualTo(values);
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1,2,3~Büro,1,2,3~Fuel,,3,",
        ",Büro,Fuel~1,1,~2,2,3~3,3,",
        "Büro,1,1~Büro,2,2~Büro,3,3~Fuel,2,3",
        "Cost,Location,Facility~1,1,Büro~2,2,Büro~3,3,Büro~3,2,Fuel"
      })
  void facilitiesAndLocationsMayComeEitherWayRound(String text) throws Exception {
    assertThat(shown(read(text, FACILITIES, LOCATIONS))).isEqualTo("1 2 3; - 3 -; - - -");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1,2,3~1,0,1,2~2,1,0,1~3,2,1,0", ",L1,L2,L3~1,0,1,2~2,1,0,3~3,2,3,0"})
  void valuesAreNeverTakenForAHeader(String text) {
    assertThatThrownBy(() -> read(text, LOCATIONS, LOCATIONS)).isInstanceOf(TableException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Büro,Fuel~Büro,0,1.234~Fuel,1,0 | 1.234 | false",
        ";Büro;Fuel~Büro;0;1,234~Fuel;0,5;0 | 1.234 | false",
        ";Büro;Fuel~Büro;0;1.234~Fuel;0,5;0 | 1234 | true",
        ",Büro,Fuel~Büro,0,\"1,234\"~Fuel,0.5,0 | 1234 | true",
        ",Büro,Fuel~Büro,0,\"1,234,567\"~Fuel,1,0 | 1234567 | false",
        "x\tBüro\tFuel~Büro\t0\t1.234~Fuel\t1\t0 | 1.234 | true",
        ";Büro;Fuel~Büro;0;0,125~Fuel;1;0 | 0.125 | false",
        ";Büro;Fuel~Büro;0;-1'200 €~Fuel;1;0 | -1200 | false",
        ";Büro;Fuel~Büro;0;1,5/2,5/3,5~Fuel;1;0 | 1.5/2.5/3.5 | false",
        ";Büro;Fuel~Büro;0;2,5 ± 1~Fuel;1;0 | 1.5/2.5/3.5 | false",
        ",Büro,Fuel~Büro,0,3/6/12~Fuel,1,0 | 3/6/12 | false"
      })
  void theOtherNumbersTellTheDecimalMark(String text, String value, boolean warned)
      throws Exception {
    TableValues table = read(text, FACILITIES, FACILITIES);

    assertThat(shown(table)).startsWith("0 " + value + " -;");
    assertThat(table.warnings()).hasSize(warned ? 1 : 0).allMatch(w -> w.contains("cell C2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",Büro,Fuel~Büro,0,\"1,234\"~Fuel,1,0 | cell C2 | \"1,234\" is ambiguous",
        ";Büro;Fuel~Büro;0;1,234~Fuel;1;0 | cell C2 | Write 1234 or 1,2340.",
        ";Büro;Fuel~Büro;0;1.234~Fuel;1;0 | cell C2 | \"1.234\" is ambiguous",
        ";Büro;Fuel~Büro;0;1,234~Fuel;1.5;0,5 | cell C2 | \"1,234\" is ambiguous",
        ",Büro,Fuel~~Büro,0,3/6/2009~Fuel,1,0 | cell C3 | looks like a date",
        ",Büro,Fuel~Büro,0,03/06/09~Fuel,1,0 | cell C2 | looks like a date",
        ";Büro;Fuel~Büro;0;02. Mai~Fuel;1;0 | cell C2 | looks like a date",
        ",Büro,Fuel~Büro,0,#DIV/0!~Fuel,1,0 | cell C2 | spreadsheet's error",
        ",Büro,Fuel~Büro,0,n/a~Fuel,1,0 | cell C2 | \"n/a\" is not a number",
        ",Büro,Fuel~Büro,0,10²~Fuel,1,0 | cell C2 | not a number",
        ",Büro,Fuel~Büro,0,1 2~Fuel,1,0 | cell C2 | not a number",
        ",Büro,Fuel~Büro,0,2,5~Fuel,1,0 | cell D2 | 2,5 for 2.5",
        ",Büro,Fuel~Büro,0,1~,1,7 | cell B3 | no facility's name in A3",
        ",Büro,Fuel~Büro,0,1~Fuel,1,0~fuel,2,0 | cell A4 | second row; the first is at A3",
        ",Büro,Site office~Büro,0,1 | cell C1 | second column",
        ",Büro,Feul,Store~Büro,0,1,2 | cell C1 | no facility \"Feul\". Did you mean \"Fuel\"?",
        ",Büro,Fuel~Büro,0,1~Total station,1,0 | cell A3 | no facility \"Total station\"",
        "Buro,Fuel,1~Büro,Store,2~Fuel,Store,3 | cell A1 | no facility \"Buro\"",
        "from,to,n~Büro,Fuel,1~~,Store,2 | cell A4 | name is missing",
        "from,to,n~Büro,Fuel,1~Büro,Fuel,2 | cell C3 | second time; the first is in cell C2",
        "from,to,value~Büro,Fuel,2,5~Büro,Store,2 | cell D2 | second column of numbers",
        ",Büro,Fuel~Büro,\"0,1~Fuel,1,0 | row 2 | quote",
        "a,b~c,d | t.csv | No table of facility by facility",
        "~~ | t.csv | empty"
      })
  void whatIsAmbiguousOrWrongIsPlaced(String text, String place, String cause) {
    assertThatThrownBy(() -> read(text, FACILITIES, FACILITIES))
        .hasMessageStartingWith("t.csv")
        .hasMessageContainingAll(place + ": ", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        CLEAN + "~Crane,1,1,1 | cell A5: There is no facility \"Crane\"",
        ",Büro,Fuel,Store~Büro,0,5,1~Fuel,4,2~Store,2,1,0 | cell D3: The row ends before"
      })
  void whatIsLeftOutIsAWarning(String text, String warning) throws Exception {
    assertThat(read(text, FACILITIES, FACILITIES).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @Test
  void namesThatDifferOnlyInCaseMustBeWrittenExactly() throws Exception {
    NameIndex axis = NameIndex.of("facility", List.of("ab", "AB", "c"));

    assertThat(shown(read(",ab,AB~AB,1,2", axis, axis))).isEqualTo("- - -; 1 2 -; - - -");
    assertThatThrownBy(() -> read(",Ab,c~c,1,2", axis, axis))
        .hasMessageContaining("\"Ab\" could be ab or AB");
  }

  @Test
  void aNameSpoiltByMixedEncodingsSaysSo() throws Exception {
    byte[] bytes = ",BÃ¼ro,Fuel,Store\nBüro,0,1,2".getBytes("windows-1252");
    Path file = Files.write(folder.resolve("t.csv"), bytes);

    assertThatThrownBy(() -> TableFile.read(file, TableOptions.NONE, FACILITIES, FACILITIES))
        .hasMessageContainingAll("cell B1", "not UTF-8");
  }

  @Test
  void refusesTooManyCells() {
    assertThatThrownBy(() -> read("1,2,3,4~".repeat(1_300_000), LOCATIONS, LOCATIONS))
        .hasMessageContaining("limit of 5,000,000 cells");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Trips~" + CLEAN + "~Total,6,5,1237 | Büro Fuel Store",
        "Büro,Fuel,1~Fuel,Store,2~Store,Büro,2 | Büro Fuel Store",
        "a,b,n~Büro,Fuel,1~Fuel,store,2~Store,Büro,2 | Büro Fuel store",
        "n,To,From~1,Fuel,Büro~2,Store,Fuel~3,,Total | Büro Fuel Store",
        "m,1,2~1,0,5~2,5,0 | 1 2",
        "1,2,3~2,3,1~3,1,2 | 1 2 3"
      })
  void findsATablesOwnNames(String text, String names) throws Exception {
    assertThat(TableFile.readNamed(write(text), null, "facility").names())
        .containsExactly(names.split(" "));
  }

  private TableValues read(String text, NameIndex rows, NameIndex columns)
      throws IOException, TableException {
    return TableFile.read(write(text), TableOptions.NONE, rows, columns);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
  }
}
