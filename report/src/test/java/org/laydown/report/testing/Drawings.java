package org.laydown.report.testing;

import java.util.List;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;

/** Picks things out of a drawing. */
public final class Drawings {
  private Drawings() {}

  public static List<Graphic> on(Layer layer, Drawing drawing) {
    return drawing.graphics().stream().filter(graphic -> graphic.layer() == layer).toList();
  }

  public static List<String> texts(Drawing drawing) {
    return drawing.graphics().stream()
        .map(Graphic::figure)
        .filter(Figure.Text.class::isInstance)
        .map(figure -> ((Figure.Text) figure).text())
        .toList();
  }
}
