package org.laydown.bench.drawings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.laydown.bench.support.Table;
import org.laydown.dsl.input.drawings.Layer;
import org.laydown.dsl.input.drawings.SurveyDrawing;
import org.laydown.dsl.input.text.BadFileException;

/** Times each step once, as a user meets it. The first row includes loading the classes. */
public final class DrawingsBench {
  private static final int BYTES = 20 << 20;
  private static final int PLOTS_IN_A_ROW = 120;

  private final Table table =
      new Table(
          "Drawings, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB",
          "File",
          "Step",
          "ms",
          "Target",
          "Result");

  private DrawingsBench() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    DrawingsBench bench = new DrawingsBench();
    Path file = Files.createTempFile("laydown", ".drawing");
    try {
      bench.measure("20 MB DXF", Files.writeString(file, dxf()));
      bench.measure("20 MB GeoJSON", Files.writeString(file, geoJson()));
      bench.refuse("A block in itself", Files.writeString(file, nested(0)));
      bench.refuse("10^30 copies of a block", Files.writeString(file, nested(30)));
    } finally {
      Files.delete(file);
    }
  }

  private void measure(String name, Path file) {
    time(
        name, "Reading, with the underlay", "3000", () -> read(file).strokes().size() + " strokes");
    time(name, "Reading again", "", () -> read(file).layers().size() + " layers");
    for (Layer layer : read(file).layers()) {
      time(name, "Outlines of " + layer.name(), "", layer::summary);
    }
  }

  private void refuse(String name, Path file) {
    time(
        name,
        "Refusing",
        "2000",
        () -> {
          try {
            return SurveyDrawing.read(file, 1, 1).layers().size() + " layers were read";
          } catch (BadFileException e) {
            return "Refused at line " + e.line();
          }
        });
  }

  private void time(String name, String step, String target, Supplier<String> work) {
    long start = System.nanoTime();
    String result = work.get();
    table.row(name, step, Table.number((System.nanoTime() - start) / 1e6, 1), target, result);
  }

  private static SurveyDrawing read(Path file) {
    try {
      return SurveyDrawing.read(file, 1, 1);
    } catch (BadFileException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A town: plots of shared lines, each with a house, a tree, a contour and a number. */
  private static String dxf() {
    Random random = new Random(1);
    StringBuilder dxf = new StringBuilder("0|SECTION|2|BLOCKS|0|BLOCK|2|TREE|");
    dxf.append("0|CIRCLE|8|0|10|0|20|0|40|2|0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|");
    for (int plot = 0; dxf.length() < BYTES; plot++) {
      int row = plot / PLOTS_IN_A_ROW;
      double x = 532_100 + 30.0 * (plot % PLOTS_IN_A_ROW);
      double y = 181_200 + 30.0 * row;
      dxf.append(entity("LINE", "PLOTS")).append(point(10, x, y)).append(point(11, x + 30, y));
      dxf.append(entity("LINE", "PLOTS")).append(point(10, x, y)).append(point(11, x, y + 30));
      dxf.append(entity("LWPOLYLINE", "HOUSES")).append("90|8|70|1|");
      for (int corner = 0; corner < 8; corner++) {
        double radius = random.nextDouble(6, 9);
        double angle = corner * Math.PI / 4;
        dxf.append(point(10, x + 12 + radius * Math.cos(angle), y + 12 + radius * Math.sin(angle)));
      }
      dxf.append(entity("LWPOLYLINE", "CONTOURS")).append("90|15|70|0|");
      for (int step = 0; step < 15; step++) {
        dxf.append(point(10, x + 2 * step, y + random.nextDouble(24, 26)));
      }
      if (plot % 5 == 0) {
        dxf.append(entity("INSERT", "TREES")).append("2|TREE|").append(point(10, x + 25, y + 5));
      }
      dxf.append(entity("TEXT", "PLOTS")).append(point(10, x + 9, y + 9));
      dxf.append("1|Plot ").append(plot).append('|');
    }
    return dxf.append("0|ENDSEC|0|EOF|").toString().replace('|', '\n');
  }

  private static String entity(String type, String layer) {
    return "  0|" + type + "|100|AcDbEntity|  8|" + layer + "|";
  }

  private static String point(int code, double x, double y) {
    return " " + code + "|" + x + "| " + (code + 10) + "|" + y + "|";
  }

  private static String geoJson() {
    StringBuilder json = new StringBuilder("{\"type\":\"FeatureCollection\",\"features\":[");
    for (int house = 0; json.length() < BYTES; house++) {
      int row = house / PLOTS_IN_A_ROW;
      json.append(house == 0 ? "" : ",\n")
          .append("{\"type\":\"Feature\",\"properties\":{\"use\":\"houses\"},")
          .append("\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[");
      for (int corner = 0; corner <= 12; corner++) {
        double angle = corner % 12 * Math.PI / 6;
        json.append(
            String.format(
                Locale.ROOT,
                "%s[%.7f,%.7f]",
                corner == 0 ? "" : ",",
                8 + 4e-4 * (house % PLOTS_IN_A_ROW) + 1e-4 * Math.cos(angle),
                50 + 3e-4 * row + 1e-4 * Math.sin(angle)));
      }
      json.append("]]}}");
    }
    return json.append("]}").toString();
  }

  /** Blocks that each hold ten of the one before. With no levels, the first holds itself. */
  private static String nested(int levels) {
    StringBuilder dxf = new StringBuilder("0|SECTION|2|BLOCKS|0|BLOCK|2|B0|");
    dxf.append(levels == 0 ? "0|INSERT|2|B0|" : "0|CIRCLE|10|0|20|0|40|1|").append("0|ENDBLK|");
    for (int level = 1; level <= levels; level++) {
      dxf.append("0|BLOCK|2|B").append(level).append('|');
      dxf.append(("0|INSERT|2|B" + (level - 1) + "|").repeat(10)).append("0|ENDBLK|");
    }
    dxf.append("0|ENDSEC|0|SECTION|2|ENTITIES|0|INSERT|2|B").append(levels);
    return dxf.append("|0|ENDSEC|0|EOF|").toString().replace('|', '\n');
  }
}
