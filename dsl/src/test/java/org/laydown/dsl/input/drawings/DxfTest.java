package org.laydown.dsl.input.drawings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laydown.dsl.input.drawings.Dxf.block;
import static org.laydown.dsl.input.drawings.Dxf.entities;
import static org.laydown.dsl.input.drawings.Dxf.insert;
import static org.laydown.dsl.input.drawings.Dxf.layer;
import static org.laydown.dsl.input.drawings.Dxf.read;
import static org.laydown.dsl.input.drawings.Dxf.section;
import static org.laydown.dsl.input.drawings.Dxf.square;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.input.text.BadFileException;
import org.locationtech.jts.geom.Envelope;

class DxfTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", "\n\r", " \n"})
  void anyLineEndWillDo(String end) throws Exception {
    String text = "999|made by hand|" + entities("0|TEXT|8|L|1||", square("L", 0, 0, 2.5)) + "\032";
    assertThat(read(text.replace("|", end).getBytes(UTF_8)).layer("l").onlyOutline().getArea())
        .isEqualTo(6.25);
  }

  @ParameterizedTest
  @CsvSource({
    "AC1015, ANSI_1250, windows-1250, Épület ő, Épület ő",
    "AC1009, dos850, IBM850, Größe, GRÖßE",
    "AC1018, ANSI_932, windows-31j, 敷地表, 敷地表",
    "AC1018, ANSI_936, GBK, 模, 模",
    "AC1015, ANSI_1252, UTF-8, Bäume, Bäume",
    "AC1027, ANSI_1251, UTF-8, Дом, дом",
    "AC1027, ANSI_1251, windows-1251, Дом, дом",
    "AC1027, ANSI_1252, UTF-16, Дом, дом",
    "AC1015, ANSI_1252, US-ASCII, B\\U+00E4ume, Bäume",
    "AC1015, ANSI_1252, US-ASCII, \\M+18C9A\\M+5CEEF, 建物"
  })
  void namesAreDecoded(String version, String page, String charset, String written, String name)
      throws Exception {
    String text =
        section("HEADER", "9|$ACADVER|1|" + version + "|9|$DWGCODEPAGE|3|" + page + "|")
            + entities(square(written, 0, 0, 1));
    SurveyDrawing drawing = read(text.replace('|', '\n').getBytes(Charset.forName(charset)));
    assertThat(drawing.layer(name).outlines()).hasSize(1);
    assertThat(drawing.warnings()).isEmpty();
  }

  @Test
  void aGuessedCodePageIsTold() throws Exception {
    String text = entities(square("Bäume", 0, 0, 1)).replace('|', '\n');
    SurveyDrawing drawing = read(text.getBytes(Charset.forName("windows-1252")));
    assertThat(drawing.findLayer("Bäume")).isPresent();
    assertThat(drawing.warnings()).singleElement().asString().contains("windows-1252");
  }

  @Test
  void textsLoseTheirCodesAndKeepTheirAnchors() throws Exception {
    Layer layer =
        layer(
            "0|TEXT|8|L|10|1,5|20|2e0|1|%%uPit%%u %%c3|",
            "0|TEXT|8|L|10|0|20|0|11|5|21|6|72|1|230|-1|1|Centred|",
            "0|MTEXT|8|L|10|3|20|4|3|\\A1;{\\H2x;Plot\\~|1|A}\\P2\\S1/2; m\\S2^ ;|101|E|10|9|",
            insert("L", "B", "66|1|"),
            "0|ATTRIB|8|0|10|7|20|8|1|P7|0|ATTRIB|8|0|10|7|20|8|70|1|1|secret|0|SEQEND|");
    assertThat(layer.texts())
        .containsExactly(
            new Text("Pit Ø3", 1.5, 2),
            new Text("Centred", -5, 6),
            new Text("Plot A\n2 1/2 m2", 3, 4),
            new Text("P7", 7, 8));
  }

  @Test
  void layerZeroTakesTheInsertsLayerAndRightAnglesAreExact() throws Exception {
    SurveyDrawing drawing =
        read(
            section(
                    "BLOCKS",
                    block("Outer", insert("0", "INNER", "10|1|20|0|")),
                    block("Inner", "10|1|20|1|", square("0", 1, 1, 2), square("Own", 0, 0, 1)))
                + entities(insert("L", "outer", "10|100|20|0|41|-2|43|0|50|90|")));
    assertThat(drawing.layers()).extracting(Layer::name).containsExactly("L", "Own");
    assertThat(drawing.layer("L").onlyOutline().getEnvelopeInternal())
        .isEqualTo(new Envelope(98, 100, -6, -2));
  }

  @Test
  void hiddenLayersKeepTheirOutlinesButHaveNoStrokes() throws Exception {
    SurveyDrawing drawing =
        read(
            section("TABLES", "0|LAYER|2|Frozen|70|1|62|7|0|LAYER|2|Off|70|0|62|-7|")
                + section("BLOCKS", block("B", square("0", 0, 0, 9), square("Own", 0, 0, 1)))
                + entities(
                    insert("Frozen", "B", ""),
                    insert("Off", "B", "10|20|"),
                    square("Paper", 0, 0, 5) + "67|1|",
                    "0|POLYLINE|8|Paper|67|1|0|VERTEX|8|Paper|10|0|20|0|0|SEQEND|"));
    assertThat(drawing.layers()).extracting(Layer::name).containsExactly("Frozen", "Off", "Own");
    assertThat(drawing.layer("Frozen").outlines()).hasSize(1);
    assertThat(drawing.strokes()).containsExactly(new double[] {20, 0, 21, 0, 21, 1, 20, 1, 20, 0});
    assertThat(drawing.extents()).isEqualTo(new Envelope(20, 21, 0, 1));
  }

  @Test
  void aDimensionIsShownButIsNoOutline() throws Exception {
    SurveyDrawing drawing =
        read(
            section("BLOCKS", block("*D1", square("0", 0, 0, 9), "0|MTEXT|10|1|20|1|1|9.00|"))
                + entities("0|DIMENSION|8|L|2|*D1|"));
    assertThat(drawing.layer("L").summary()).isEqualTo("1 annotation stroke");
    assertThat(drawing.strokes()).hasSize(1);
  }

  @Test
  void whatIsNotReadIsCountedByLayer() throws Exception {
    SurveyDrawing drawing =
        read(
            section("BLOCKS", block("Map", "70|4|"))
                + entities(
                    "0|3DSOLID|8|L|0|3DSOLID|8|L|0|CIRCLE|8|L|10|1|20|1|40|wide|",
                    "0|LINE|8|L|10|1e300|20|0|11|0|21|0|0|POLYLINE|8|L|70|64|0|SEQEND|",
                    insert("M", "Map", ""),
                    insert("M", "Gone", "")));
    assertThat(drawing.unread())
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .contains("2 3DSOLID, 1 POLYLINE mesh, 1 damaged CIRCLE and 1 damaged LINE"),
            second -> assertThat(second).contains("reference \"Map\"", "missing block \"Gone\""));
  }

  @ParameterizedTest
  @CsvSource({
    "AC1032abc, a DWG file",
    "AutoCAD Binary DXF|, a binary DXF",
    "%PDF-1.7, a PDF",
    "'', is empty",
    "Name;Area|, neither a DXF nor",
    "0|1|0|2|, neither a DXF nor",
    "0|SECTION|2|HEADER|0|ENDSEC|, cut short",
    "0|SECTION|2|ENTITIES|0|LINE|10|, cut short",
    "0|SECTION|2|ENTITIES|0|LINE|10|1|2.5|0|EOF|, but it holds \"2.5\""
  })
  void whatIsNoDrawingIsNamed(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadFileException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBlockThatContainsItselfIsRefusedOnlyIfUsed() throws Exception {
    String blocks =
        section("BLOCKS", block("A", insert("0", "B", "")), block("B", insert("0", "a", "")));
    assertThatThrownBy(() -> read(blocks + entities(insert("L", "A", ""))))
        .hasMessageStartingWith("Block \"A\" contains itself, through \"B\".");
    assertThat(read(blocks + entities(square("L", 0, 0, 1))).layers()).hasSize(1);
  }

  @Test
  void blocksMayNotMultiplyOrNestPastTheLimits() throws Exception {
    assertThatThrownBy(() -> read(nested(40, 10))).hasMessageContaining("1,000,000 entities");
    assertThatThrownBy(() -> read(nested(65, 1))).hasMessageContaining("limit of 64");
    assertThat(read(nested(64, 1)).layer("L").outlines()).hasSize(1);
    String array = entities(insert("L", "B", "70|2000000000|71|2000000000|44|1|45|1|"));
    assertThatThrownBy(() -> read(section("BLOCKS", block("B")) + array))
        .hasMessageContaining("1,000,000 entities");
    String circles =
        section("BLOCKS", block("B", "0|CIRCLE|10|0|20|0|40|1|".repeat(100)))
            + entities(insert("L", "B", "70|90|71|90|44|1|45|1|"));
    assertThatThrownBy(() -> read(circles)).hasMessageContaining("10,000,000 vertices");
  }

  private static String nested(int depth, int copies) {
    StringBuilder blocks = new StringBuilder(block("B1", square("0", 0, 0, 1)));
    for (int i = 2; i <= depth; i++) {
      blocks.append(block("B" + i, insert("0", "B" + (i - 1), "").repeat(copies)));
    }
    return section("BLOCKS", blocks.toString()) + entities(insert("L", "B" + depth, ""));
  }
}
