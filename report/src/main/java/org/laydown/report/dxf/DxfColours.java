package org.laydown.report.dxf;

import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Style;

/** AutoCAD colour indexes: one for each layer, near the colour that the other formats give it. */
final class DxfColours {
  static final int INK = 7;
  static final int NAMES = 251;

  private static final int GREY = 8;
  private static final int PALE = 9;

  private DxfColours() {}

  static int of(Layer layer) {
    return switch (layer) {
      case SURVEY -> 253;
      case GRID -> 254;
      case BOUNDARY -> 5;
      case ZONES -> 132;
      case OBSTACLES -> 44;
      case ROADS -> 43;
      case LOCATIONS -> PALE;
      case CLEARANCES -> 192;
      case ACCESS -> 102;
      case FLOWS -> 153;
      case DEPARTURES -> 23;
      case FIXED -> GREY;
      case FACILITIES -> 150;
      case REACH -> 32;
      case DOORS -> 4;
      case MOVES -> 222;
      case ARRIVALS -> 94;
      case BROKEN -> 1;
      case DIMENSIONS -> 6;
      case LEGEND -> 252;
      case GROUND, DATA, LABELS -> INK;
    };
  }

  /** Whether colour tells things apart within a layer, so that each keeps its own. */
  static boolean vary(Layer layer) {
    return layer == Layer.FACILITIES || layer == Layer.ZONES || layer == Layer.LEGEND;
  }

  /** The index that comes nearest to a style's colour. */
  static int of(Style style) {
    Colour colour = style.stroke() != null ? style.stroke() : style.fill();
    return colour == null ? INK : nearest(colour.light());
  }

  /** The standard palette has a hue every 15 degrees from index 10, and shades after each. */
  private static int nearest(int rgb) {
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
