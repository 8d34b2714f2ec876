package org.laydown.ui.canvas;

import java.util.List;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.solver.api.Point;

/** The graphics that only the view has: selection, shading and price tags. */
public final class Overlay {
  private static final double TAG_TEXT = 11;
  private static final double TAG_HEIGHT = 14;

  private Overlay() {}

  public static Graphic fill(Box box, Colour colour, double opacity) {
    return fill(Figure.Polygon.of(box), colour, opacity);
  }

  public static Graphic fill(Figure area, Colour colour, double opacity) {
    return graphic(area, new Style(colour, null, 0, 0, opacity));
  }

  public static Graphic outline(Figure area, Colour colour, double width) {
    return graphic(area, new Style(null, colour, width, 0, 1));
  }

  /** A text on a small plate, legible over anything. */
  public static List<Graphic> tag(String text, Point centre, Colour ink, double pixel) {
    Figure.Text words =
        new Figure.Text(text, centre, TAG_TEXT * pixel, Figure.Anchor.MIDDLE, true, 0);
    Box plate = Box.around(centre, words.length() + 8 * pixel, TAG_HEIGHT * pixel);
    return List.of(
        graphic(Figure.Polygon.of(plate), new Style(Palette.PAPER, ink, 0.5 * pixel, 0, 1)),
        new Graphic(Layer.LABELS, words, new Style(ink, null, 0, 0, 1), "", Subject.NONE));
  }

  private static Graphic graphic(Figure figure, Style style) {
    return new Graphic(Layer.DATA, figure, style, "", Subject.NONE);
  }
}
