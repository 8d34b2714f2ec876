package org.laydown.dsl.input.drawings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.dsl.input.drawings.Dxf.block;
import static org.laydown.dsl.input.drawings.Dxf.entities;
import static org.laydown.dsl.input.drawings.Dxf.hatch;
import static org.laydown.dsl.input.drawings.Dxf.insert;
import static org.laydown.dsl.input.drawings.Dxf.line;
import static org.laydown.dsl.input.drawings.Dxf.open;
import static org.laydown.dsl.input.drawings.Dxf.section;
import static org.laydown.dsl.input.drawings.Dxf.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.input.text.BadFileException;

/** A damaged drawing gives sound geometry or a message. {@code -Dfuzz.rounds} runs it longer. */
class DrawingFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final List<String> VALUES =
      List.of(
          "0",
          "1",
          "-1",
          "2",
          "4",
          "7.5",
          "360",
          "1e-9",
          "1e-300",
          "1e11",
          "1e999",
          "NaN",
          "",
          "2147483647",
          "B",
          "EOF",
          "\\U+D800",
          "\\M+4FFFF",
          "{\\S",
          "%%",
          "null",
          "[]",
          "[[]]");
  private static final String DXF =
      section("HEADER", "9|$ACADVER|1|AC1015|9|$DWGCODEPAGE|3|ANSI_1252|9|$INSUNITS|70|6|")
          + section("TABLES", "0|LAYER|2|L|70|0|62|7|")
          + section("BLOCKS", block("B", square("0", 0, 0, 2), "0|CIRCLE|8|C|10|1|20|1|40|1|"))
          + entities(
              insert("M", "B", "10|5|20|5|41|-2|42|1|50|30|70|2|71|2|44|9|45|9|210|0|230|-1|"),
              "0|ATTRIB|8|0|10|1|20|1|1|P1|0|SEQEND|0|MTEXT|8|L|10|1|20|1|1|{\\H2;Ä}\\Pb|",
              line(0, 0, 9, 0)
                  + open(9, 0, 9, 9, 0, 9)
                  + "0|ARC|8|L|10|0|20|4.5|40|4.5|50|90|51|270|",
              square("L", 9, 2, 4) + "42|0.5|" + hatch(0, 5, 3, 1),
              "0|HATCH|8|H|92|1|72|1|10|0|20|0|11|4|21|0|72|3|10|2|20|0|11|2|21|0|40|0.5|50|0|51|180|",
              "73|1|75|0|0|ELLIPSE|8|E|10|0|20|0|11|3|21|1|40|0.4|41|0|42|6.2831853|",
              "0|SPLINE|8|E|70|1|11|0|21|0|11|5|21|1|11|2|21|6|",
              "0|SPLINE|8|E|71|2|40|0|40|0|40|0|40|1|40|1|40|1|41|1|41|2|41|1|",
              "10|0|20|0|10|3|20|5|10|6|20|0|0|POLYLINE|8|P|70|1|0|VERTEX|10|0|20|0|42|1|",
              "0|VERTEX|10|4|20|0|0|SEQEND|");

  @Test
  void dxf() {
    fuzz(List.of(DXF.split("\\|", -1)), "\n");
  }

  @Test
  void geoJson() {
    String tokens = "(?<=[\\[\\],:{}])|(?=[\\[\\],:{}])";
    fuzz(List.of(GeoJsonTest.SITE.split(tokens, -1)), "");
    fuzz(
        List.of(GeoJsonTest.SITE.replaceAll("\\[10", "[").replace("[0", "[1").split(tokens, -1)),
        "");
  }

  private static void fuzz(List<String> sample, String separator) {
    Random random = new Random(SEED);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = damaged(sample, separator, random);
      try {
        use(Dxf.read(bytes));
        read++;
      } catch (BadFileException e) {
        assertThat(e.getMessage()).endsWith(".").doesNotContain("Exception");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(
            "Round " + round + ": " + new String(bytes, UTF_8).replace('\n', '|'), e);
      }
    }
    assertThat(read).as("Damaged files that were read").isBetween(ROUNDS / 20, ROUNDS - 1);
  }

  private static byte[] damaged(List<String> sample, String separator, Random random) {
    List<String> pieces = new ArrayList<>(sample);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(pieces.size() - 2);
      switch (random.nextInt(6)) {
        case 0 -> pieces.subList(at, at + 2).clear();
        case 1 -> pieces.set(at, sample.get(random.nextInt(sample.size())));
        default -> pieces.set(value(pieces, at | 1), VALUES.get(random.nextInt(VALUES.size())));
      }
    }
    byte[] bytes = String.join(separator, pieces).getBytes(UTF_8);
    if (random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
    }
    return random.nextInt(20) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  /** Passes over the punctuation of JSON, since damage to it ends the reading at once. */
  private static int value(List<String> pieces, int from) {
    int at = from;
    while (at < pieces.size() - 1 && pieces.get(at).matches("[\\[\\],:{}]|\\s+")) {
      at++;
    }
    return at;
  }

  private static void use(SurveyDrawing drawing) {
    assertThat(drawing.strokes()).allMatch(xy -> Arrays.stream(xy).allMatch(Double::isFinite));
    assertThat(drawing.extents().getArea()).isFinite();
    for (Layer layer : drawing.layers()) {
      assertThat(layer.summary()).isNotBlank();
      assertThat(layer.outlines()).allMatch(outline -> outline.isValid() && outline.getArea() > 0);
      assertThat(layer.lines()).allMatch(line -> line.getLength() > 0);
      assertThat(layer.outlineWarnings()).allMatch(warning -> warning.endsWith("."));
      try {
        assertThat(layer.outlineAt(1, 1).getEnvelopeInternal().covers(1, 1)).isTrue();
        assertThat(layer.outlines()).containsExactly(layer.onlyOutline());
      } catch (LayerException e) {
        assertThat(e.getMessage()).endsWith(".");
      }
    }
  }
}
