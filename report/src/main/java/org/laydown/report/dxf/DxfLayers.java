package org.laydown.report.dxf;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Style;

/** The layers of an exported DXF file: their names, what lies on them, and the LAYER table. */
final class DxfLayers {
  /** Holds the names of the facilities that no label shows. */
  static final String NAMES = "NAMES";

  private static final int INK = 7;
  private static final int GREY = 8;
  private static final int PALE = 9;

  private DxfLayers() {}

  static String name(Layer layer) {
    return layer.name();
  }

  /** Writes the LAYER table, with an entry for each layer in use. */
  static void writeTable(Drawing drawing, DxfTags out) {
    Set<String> layers = new LinkedHashSet<>(List.of("0", NAMES));
    exported(drawing).forEach(graphic -> layers.add(name(graphic.layer())));
    out.table("LAYER", layers.size());
    layers.forEach(layer -> out.entry("LAYER", layer).put(62, INK).put(6, "CONTINUOUS"));
    out.put(0, "ENDTAB");
  }

  /** All but the tints, which only a picture needs. */
  static List<Graphic> exported(Drawing drawing) {
    return drawing.graphics().stream()
        .filter(graphic -> graphic.layer() != Layer.GROUND)
        .filter(graphic -> graphic.style().stroke() != null || graphic.style().opacity() == 1)
        .toList();
  }

  /** The AutoCAD colour index that comes nearest to a style's colour. */
  static int colourIndex(Style style) {
    Colour colour = style.stroke() != null ? style.stroke() : style.fill();
    return colour == null ? INK : colourIndex(colour.light());
  }

  /** The standard palette has a hue every 15 degrees from index 10, and shades after each. */
  private static int colourIndex(int rgb) {
    int red = rgb >> 16;
    int green = (rgb >> 8) & 0xFF;
    int blue = rgb & 0xFF;
    int most = Math.max(red, Math.max(green, blue));
    if (most - Math.min(red, Math.min(green, blue)) < 40) {
      return most < 80 ? INK : most < 200 ? GREY : PALE;
    }
    double degrees =
        Math.toDegrees(Math.atan2(Math.sqrt(3) * (green - blue), 2.0 * red - green - blue));
    return 12 + 10 * Math.floorMod(Math.round(degrees / 15), 24);
  }
}
