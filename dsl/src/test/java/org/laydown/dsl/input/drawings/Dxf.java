package org.laydown.dsl.input.drawings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.laydown.dsl.input.text.BadFileException;

/** Writes small drawings for tests. A bar stands for a line end. */
final class Dxf {
  private Dxf() {}

  static String section(String name, String... records) {
    return "0|SECTION|2|" + name + "|" + String.join("", records) + "0|ENDSEC|";
  }

  static String entities(String... entities) {
    return section("ENTITIES", entities) + "0|EOF|";
  }

  static String block(String name, String... entities) {
    return "0|BLOCK|2|" + name + "|" + String.join("", entities) + "0|ENDBLK|";
  }

  static String insert(String layer, String block, String more) {
    return "0|INSERT|8|" + layer + "|2|" + block + "|" + more;
  }

  static String line(double x, double y, double toX, double toY) {
    return "0|LINE|8|L|10|" + x + "|20|" + y + "|11|" + toX + "|21|" + toY + "|";
  }

  static String open(double... xy) {
    return "0|LWPOLYLINE|8|L|70|0|" + points(xy);
  }

  static String square(String layer, double x, double y, double side) {
    return "0|LWPOLYLINE|8|" + layer + "|70|1|" + corners(x, y, side);
  }

  /** Concentric squares about the origin, by half their sides. */
  static String hatch(int style, double... halves) {
    StringBuilder hatch = new StringBuilder("0|HATCH|8|L|10|0|20|0|91|" + halves.length + "|");
    for (double half : halves) {
      hatch.append("92|2|72|0|73|1|93|4|").append(corners(-half, -half, 2 * half)).append("97|0|");
    }
    return hatch + "75|" + style + "|76|1|98|1|10|77|20|77|";
  }

  static byte[] bytes(String text) {
    return text.replace('|', '\n').getBytes(UTF_8);
  }

  static SurveyDrawing read(byte[] bytes) throws BadFileException {
    return new SurveyDrawing(DrawingFile.read(bytes, Path.of("plan")), 1, 1);
  }

  static SurveyDrawing read(String text) throws BadFileException {
    return read(bytes(text));
  }

  /** Layer L of a drawing of these entities. */
  static Layer layer(String... entities) throws BadFileException, LayerException {
    return read(entities(entities)).layer("L");
  }

  private static String corners(double x, double y, double side) {
    return points(x, y, x + side, y, x + side, y + side, x, y + side);
  }

  private static String points(double... xy) {
    StringBuilder points = new StringBuilder();
    for (int i = 0; i < xy.length; i += 2) {
      points.append("10|").append(xy[i]).append("|20|").append(xy[i + 1]).append('|');
    }
    return points.toString();
  }
}
