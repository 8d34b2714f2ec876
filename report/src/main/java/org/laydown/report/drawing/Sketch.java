package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Point;

/** Collects a drawing's graphics. Sizes that are given in pixels are turned into its units. */
public final class Sketch {
  private static final double MARGIN = 12;

  private final double pixel;
  private final Sheet sheet;
  private final Frame frame;

  /** What a sketch shares with those that draw on it in other axes. */
  private static final class Sheet {
    private final List<Graphic> graphics = new ArrayList<>();
    private final List<Layer> order = new ArrayList<>(List.of(Layer.values()));
    private final Map<Layer, Box> windows = new EnumMap<>(Layer.class);
    private Box covered;

    Sheet(Box extent) {
      covered = extent;
    }
  }

  public Sketch(Box extent, double pixel) {
    this(new Sheet(extent), pixel, Frame.IDENTITY);
  }

  private Sketch(Sheet sheet, double pixel, Frame frame) {
    this.sheet = sheet;
    this.pixel = pixel;
    this.frame = frame;
  }

  /** A sketch that takes figures in a grid's own axes, and adds them to this one's drawing. */
  public Sketch inAxes(Frame axes) {
    return new Sketch(sheet, pixel, axes);
  }

  /** The axes in which this takes figures. */
  public Frame frame() {
    return frame;
  }

  /** A number of pixels in the drawing's units. */
  public double px(double pixels) {
    return pixels * pixel;
  }

  public Style line(Colour colour, double pixels) {
    return Style.line(colour, px(pixels));
  }

  /** The extent, and all that was drawn beyond it so far, in the drawing's coordinates. */
  public Box covered() {
    return sheet.covered;
  }

  /** Counts a box of the drawing as covered, so that what follows goes below it. */
  public void cover(Box box) {
    sheet.covered = sheet.covered.union(box);
  }

  public void add(Layer layer, Figure figure, Style style) {
    add(layer, figure, style, List.of(), Subject.NONE);
  }

  public void add(Layer layer, Figure figure, Style style, List<String> tooltip, Subject subject) {
    StringJoiner lines = new StringJoiner("\n");
    tooltip.forEach(line -> lines.add(PlainText.of(line)));
    Figure placed = frame.equals(Frame.IDENTITY) ? figure : figure.toDrawing(frame);
    Box window = sheet.windows.get(layer);
    for (Figure part : window == null ? List.of(placed) : clipped(placed, style, window)) {
      sheet.graphics.add(new Graphic(layer, part, style, lines.toString(), subject));
      sheet.covered = sheet.covered.union(part.bounds());
    }
  }

  /** Cuts off the polygons and circles that are added to a layer, at a window of the drawing. */
  public void clip(Layer layer, Box window) {
    sheet.windows.put(layer, window);
  }

  /** Lets what is added to a layer from now on reach as far as it will. */
  public void unclip(Layer layer) {
    sheet.windows.remove(layer);
  }

  private static List<? extends Figure> clipped(Figure figure, Style style, Box window) {
    Figure shape =
        figure instanceof Figure.Circle circle
            ? PlaneGeometry.margin(Box.around(circle.centre(), 0, 0), circle.radius())
            : figure;
    if (!(shape instanceof Figure.Polygon polygon)
        || figure.bounds().corners().stream().allMatch(window::contains)) {
      return List.of(figure);
    } else if (style.fill() == null) {
      return TrueShapes.edgesWithin(polygon, window);
    }
    return Stream.of(TrueShapes.clipped(polygon, window))
        .filter(part -> !part.rings().isEmpty())
        .toList();
  }

  /** Adds a figure that is painted before all else on its layer. */
  public void addBelow(Layer layer, Figure figure, Style style) {
    add(layer, figure, style);
    Collections.rotate(sheet.graphics, 1);
  }

  /** Adds a plain, level text in the muted colour. */
  public Figure.Text note(Layer layer, String text, double x, double y, Figure.Anchor anchor) {
    Figure.Text note = new Figure.Text(text, new Point(x, y), px(12), anchor, false, 0);
    add(layer, note, Style.filled(Palette.MUTED));
    return note;
  }

  /** Adds a level text in ink, cut short if it is longer than its room. Sizes are in pixels. */
  public void write(Layer layer, String text, Point start, double size, boolean bold, double room) {
    String cut = Typeface.cut(PlainText.of(text), bold, room / size);
    add(
        layer,
        new Figure.Text(cut, start, px(size), Figure.Anchor.START, bold, 0),
        Style.filled(Palette.INK));
  }

  /** Adds an area where nothing may stand. */
  public void blocked(Layer layer, Figure.Polygon area, List<String> tooltip, Subject subject) {
    add(layer, area, line(Palette.OUTLINE, 1).on(Palette.BLOCKED), tooltip, subject);
    for (Figure stroke : PlaneGeometry.hatching(area, px(10), 1)) {
      add(layer, stroke, line(Palette.OUTLINE, 0.7).faded(0.45));
    }
  }

  /** Adds a round badge with an upright plus sign. */
  public void plus(Layer layer, Point centre, Colour colour, List<String> tooltip) {
    add(
        layer,
        new Figure.Circle(centre, px(6.5)),
        line(Palette.PAPER, 1).on(colour),
        tooltip,
        Subject.NONE);
    for (double angle : new double[] {-frame.angle(), 90 - frame.angle()}) {
      List<Point> stroke =
          List.of(
              PlaneGeometry.offset(centre, angle, -px(3.2), 0),
              PlaneGeometry.offset(centre, angle, px(3.2), 0));
      add(layer, new Figure.Line(stroke), line(Palette.PAPER, 1.7));
    }
  }

  /** Has one layer painted just after another. */
  public void raise(Layer layer, Layer above) {
    sheet.order.remove(layer);
    sheet.order.add(sheet.order.indexOf(above) + 1, layer);
  }

  public Drawing finish(String title, boolean toScale) {
    sheet.graphics.sort(Comparator.comparingInt(graphic -> sheet.order.indexOf(graphic.layer())));
    return new Drawing(
        PlainText.of(title), sheet.covered.grown(px(MARGIN)), pixel, toScale, sheet.graphics);
  }
}
