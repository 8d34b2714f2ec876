package org.laydown.dsl.input.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.input.tables.Tables.FACILITIES;
import static org.laydown.dsl.input.tables.Tables.LOCATIONS;
import static org.laydown.dsl.input.tables.Tables.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "><v>1.234</v> | 1.234",
        "><f>2*3</f><v>6</v> | 6",
        " t=\"str\"><f>A1</f><v>1/2/3</v> | 1/2/3",
        " t=\"str\"><f>IF(1,&quot;&quot;,2)</f><v></v></c><c r=\"F4\" t=\"str\"><f>B4</f><v>a</v> | -",
        " t=\"inlineStr\"><is><t> 2,5 </t></is> | 2.5"
      })
  void readsNumbersTextAndCachedValues(String xml, String value) throws Exception {
    TableValues table = read(withCell(xml), null);

    assertThat(shown(table)).isEqualTo("0 " + value + " -; - - -; - - -");
    assertThat(table.place(0, 1)).isEqualTo("w.xlsx, sheet \"Costs\", cell D4");
    assertThat(table.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "><f>IF(1,2,&quot;&quot;)</f> | without its value",
        "><f>2*3</f> | without its value",
        "><f>2*3</f><v></v> | without its value",
        " t=\"str\"><f>2*3</f> | without its value",
        " t=\"e\"><f>1/0</f><v>#DIV/0!</v> | \"#DIV/0!\" is a spreadsheet's error",
        " t=\"e\"><v>#N/A</v> | \"#N/A\" is a spreadsheet's error",
        " t=\"b\"><v>1</v> | \"TRUE\" is not a number",
        " t=\"d\"><v>2009-06-03T00:00:00</v> | holds a date",
        " t=\"d\"><v>06:30:00</v> | holds a date",
        "><v>1E+300</v> | too large"
      })
  void placesACellWithoutAUsableValue(String xml, String cause) {
    assertThatThrownBy(() -> read(withCell(xml), null))
        .hasMessageContainingAll("w.xlsx, sheet \"Costs\", cell D4: ", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mm-dd-yy",
        "d/m/yyyy",
        "[$-407]d\\. mmm",
        "[h]:mm",
        "[H]",
        "[ss]",
        "mm:ss.0",
        "e",
        "bbbb",
        "aaa",
        "[$-F400]0",
        "yyyy\"年\"",
        "AM/PM"
      })
  void aNumberShownAsADateIsRefused(String format) {
    assertThatThrownBy(() -> read(book(sheet -> sheet.style(3, 3).format(format).set()), null))
        .hasMessageContainingAll("cell D4", "date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.00",
        "0 \"days\"",
        "0\\ \\m",
        "[Red]#,##0;[$USD]0",
        "0.0E+00",
        "0 kg",
        "@",
        "# ?/?"
      })
  void otherFormatsDoNotMatter(String format) throws Exception {
    assertThat(shown(read(book(sheet -> sheet.style(3, 3).format(format).set()), null)))
        .startsWith("0 777 -");
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 18, 22, 27, 36, 45, 46, 47, 50, 58, 71, 81})
  void aBuiltInDateIsRefusedInEitherDateSystem(int id) throws Exception {
    byte[] dated =
        edited(
            book(sheet -> sheet.style(3, 3).format("0.0000").set()),
            xml ->
                xml.replaceAll("<xf numFmtId=\"1\\d\\d\"", "<xf numFmtId=\"" + id + "\"")
                    .replace("date1904=\"false\"", "date1904=\"" + (id % 2) + "\""));

    assertThatThrownBy(() -> read(dated, null)).hasMessageContainingAll("cell D4", "date");
  }

  @Test
  void aValueMergedDownCountsInEachRowAndIsTold() throws Exception {
    TableValues table =
        read(
            book(
                sheet -> {
                  sheet.value(4, 1, "Fuel");
                  sheet.range(3, 3, 4, 3).merge();
                }),
            null);

    assertThat(shown(table)).isEqualTo("0 777 -; - 777 -; - - -");
    assertThat(table.warnings()).singleElement().asString().contains("D4:D5 are merged");
  }

  @Test
  void mergedTitlesAndNamesMakeNoDifference() throws Exception {
    TableValues table =
        read(
            book(
                sheet -> {
                  sheet.range(0, 0, 1, 8).merge();
                  sheet.range(2, 3, 2, 4).merge();
                  sheet.range(3, 3, 3, 4).merge();
                  sheet.range(3, 1, 4, 1).merge();
                }),
            null);

    assertThat(shown(table)).isEqualTo("0 777 -; - - -; - - -");
    assertThat(table.warnings()).isEmpty();
  }

  @Test
  void findsTheOneSheetWithSuchATableOrAsks() throws Exception {
    byte[] notes = book(sheet -> sheet.getWorkbook().newWorksheet("Notes").value(0, 0, "Fuel"));
    byte[] twice = book(sheet -> fill(sheet.getWorkbook().newWorksheet("Old"), 5));

    assertThat(shown(read(notes, null))).startsWith("0 777 -");
    assertThat(shown(read(twice, "old "))).startsWith("0 5 -");
    assertThatThrownBy(() -> read(twice, null))
        .hasMessageContaining("sheet \"Costs\" or sheet \"Old\"");
    assertThatThrownBy(() -> read(twice, "New"))
        .hasMessageContaining("no sheet \"New\". Choose one of: \"Costs\", \"Old\".");
  }

  @Test
  void refusesWhatIsNoWorkbook() throws Exception {
    byte[] old = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    assertThatThrownBy(() -> read(Arrays.copyOf(book(sheet -> {}), 900), null))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(old, null)).hasMessageContaining(".xls workbook");
    assertThatThrownBy(() -> read("a,b".getBytes(UTF_8), "A")).hasMessageContaining("no sheets");
  }

  @Test
  void limitsTheUnpackedSize() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i <= WorkbookArchive.MOST_UNPACKED_MEGABYTES; i++) {
        zip.write(megabyte);
      }
    }

    assertThatThrownBy(() -> read(bytes.toByteArray(), null)).hasMessageContaining("of 128 MB");
  }

  private TableValues read(byte[] bytes, @Nullable String sheet)
      throws IOException, TableException {
    Path file = Files.write(folder.resolve("w.xlsx"), bytes);
    return TableFile.read(file, TableOptions.NONE.withSheet(sheet), FACILITIES, LOCATIONS);
  }

  private static byte[] book(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var book = new org.dhatim.fastexcel.Workbook(bytes, "test", null)) {
      Worksheet sheet = book.newWorksheet("Costs");
      fill(sheet, 777);
      change.accept(sheet);
    }
    return bytes.toByteArray();
  }

  private static void fill(Worksheet sheet, int value) {
    sheet.value(0, 0, "Set-up costs");
    sheet.value(2, 2, 1);
    sheet.value(2, 3, 2);
    sheet.value(3, 1, "Site office");
    sheet.value(3, 2, 0);
    sheet.value(3, 3, value);
  }

  /** A workbook whose cell D4 goes on with this XML, as no writer would make all of them. */
  private static byte[] withCell(String xml) throws IOException {
    return edited(
        book(sheet -> {}),
        text -> text.replaceFirst("<c r=\"D4\".*?</c>", "<c r=\"D4\" " + xml + "</c>"));
  }

  private static byte[] edited(byte[] book, UnaryOperator<String> edit) throws IOException {
    Path written = Files.write(Files.createTempFile("book", ".xlsx"), book);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(written.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(edit.apply(text).getBytes(UTF_8));
      }
    } finally {
      Files.delete(written);
    }
    return bytes.toByteArray();
  }
}
