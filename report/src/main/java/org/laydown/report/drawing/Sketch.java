package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.laydown.report.explain.Names;
import org.laydown.solver.api.Point;

/** Collects a drawing's shapes. Sizes that are given in pixels are turned into its units. */
final class Sketch {
  private static final double MARGIN = 12;

  private final double pixel;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Layer> order = new ArrayList<>(List.of(Layer.values()));
  private Box covered;

  Sketch(Box extent, double pixel) {
    this.pixel = pixel;
    covered = extent;
  }

  /** A number of pixels in the drawing's units. */
  double px(double pixels) {
    return pixels * pixel;
  }

  Style line(Colour colour, double pixels) {
    return Style.line(colour, px(pixels));
  }

  /** The extent, and all that was drawn beyond it so far. */
  Box covered() {
    return covered;
  }

  void add(Layer layer, Figure figure, Style style) {
    add(layer, figure, style, List.of(), Subject.NONE);
  }

  void add(Layer layer, Figure figure, Style style, List<String> tooltip, Subject subject) {
    StringJoiner lines = new StringJoiner("\n");
    tooltip.forEach(line -> lines.add(Names.plain(line)));
    shapes.add(new Shape(layer, figure, style, lines.toString(), subject));
    covered = covered.union(figure.bounds());
  }

  /** Adds a plain, level text in the muted colour. */
  Figure.Text note(Layer layer, String text, double x, double y, Figure.Anchor anchor) {
    Figure.Text note = new Figure.Text(text, new Point(x, y), px(12), anchor, false, false);
    add(layer, note, Style.filled(Palette.MUTED));
    return note;
  }

  /** Adds an area where nothing may stand. */
  void blocked(Layer layer, Figure.Polygon area, List<String> tooltip, Subject subject) {
    add(layer, area, line(Palette.OUTLINE, 1).on(Palette.BLOCKED), tooltip, subject);
    for (Figure stroke : Lines.hatching(area, px(10))) {
      add(layer, stroke, line(Palette.OUTLINE, 0.7).faded(0.45));
    }
  }

  /** Has one layer painted just after another. */
  void raise(Layer layer, Layer above) {
    order.remove(layer);
    order.add(order.indexOf(above) + 1, layer);
  }

  Drawing finish(String title, boolean toScale) {
    shapes.sort(Comparator.comparingInt(shape -> order.indexOf(shape.layer())));
    return new Drawing(Names.plain(title), covered.grown(px(MARGIN)), pixel, toScale, shapes);
  }
}
