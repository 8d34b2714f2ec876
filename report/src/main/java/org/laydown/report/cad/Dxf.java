package org.laydown.report.cad;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Plan;
import org.laydown.report.drawing.Shape;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.explain.Numbers;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.text.DisplayWidth;

/**
 * Renders a plan as DXF Release 12, which every CAD program reads. Coordinates are the site's own,
 * and each layer of the drawing is a layer. Areas are outlines.
 */
public final class Dxf {
  private static final String NAMES = "NAMES";

  /** CAD measures text by its capitals, not by its em. */
  private static final double CAPITAL_HEIGHT = 0.7;

  private static final double VIEW_MARGIN = 1.05;

  private static final int INK = 7;
  private static final int GREY = 8;
  private static final int PALE = 9;

  private final Drawing drawing;
  private final List<Facility> facilities;
  private final StringBuilder out = new StringBuilder();

  private Dxf(Drawing drawing, List<Facility> facilities) {
    this.drawing = drawing;
    this.facilities = facilities;
  }

  /** A file's bytes. */
  public static byte[] of(Problem problem, Layout layout) {
    Dxf dxf = new Dxf(Plan.of(problem).draw(layout), problem.facilities());
    dxf.section("HEADER", dxf::header);
    dxf.section("TABLES", dxf::tables);
    dxf.section("ENTITIES", dxf::entities);
    return dxf.put(0, "EOF").out.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void header() {
    Box bounds = drawing.bounds();
    put(9, "$ACADVER").put(1, "AC1009").put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
    put(9, "$EXTMIN").point(10, new Point(bounds.x(), bounds.y()));
    put(9, "$EXTMAX").point(10, new Point(bounds.right(), bounds.top()));
  }

  private void tables() {
    double dash = 5 * drawing.pixel();
    openingView();
    table("LTYPE", 2);
    entry("LTYPE", "CONTINUOUS").put(3, "Solid").put(72, 65).put(73, 0).put(40, 0);
    entry("LTYPE", "DASHED").put(3, "Dashed").put(72, 65).put(73, 2).put(40, 2 * dash);
    put(49, dash).put(49, -dash).put(0, "ENDTAB");
    Set<String> layers = new LinkedHashSet<>(List.of("0", NAMES));
    shapes().forEach(shape -> layers.add(shape.layer().name()));
    table("LAYER", layers.size());
    layers.forEach(layer -> entry("LAYER", layer).put(62, INK).put(6, "CONTINUOUS"));
    put(0, "ENDTAB");
    table("STYLE", 1);
    entry("STYLE", "STANDARD").put(40, 0).put(41, 1).put(50, 0).put(71, 0).put(42, 1);
    put(3, "arial.ttf").put(4, "").put(0, "ENDTAB");
  }

  /** Without a view, CAD opens at (0, 0), which may be thousands of kilometres from the plan. */
  private void openingView() {
    Box bounds = drawing.bounds();
    // Tall enough to show the whole width in any window that is at least square.
    double height = VIEW_MARGIN * Math.max(bounds.height(), bounds.width());
    table("VPORT", 1);
    entry("VPORT", "*ACTIVE").put(10, 0).put(20, 0).put(11, 1).put(21, 1); // the whole window
    put(12, bounds.centre().x()).put(22, bounds.centre().y());
    put(13, 0).put(23, 0).put(14, 1).put(24, 1).put(15, 1).put(25, 1); // snap and grid
    put(16, 0).put(26, 0).put(36, 1).point(17, new Point(0, 0)); // seen from above
    put(40, height).put(41, 1).put(42, 50).put(43, 0).put(44, 0).put(50, 0).put(51, 0);
    put(71, 0).put(72, 1000).put(73, 1).put(74, 1).put(75, 0).put(76, 0).put(77, 0).put(78, 0);
    put(0, "ENDTAB");
  }

  /** All but the tints, which only a picture needs. */
  private Stream<Shape> shapes() {
    return drawing.shapes().stream()
        .filter(shape -> shape.layer() != Layer.GROUND)
        .filter(shape -> shape.style().stroke() != null || shape.style().opacity() == 1);
  }

  private void entities() {
    List<Figure.Text> labels = new ArrayList<>();
    for (Shape shape : shapes().toList()) {
      String layer = shape.layer().name();
      Figure figure = shape.figure();
      if (figure instanceof Figure.Polygon polygon) {
        polygon.rings().forEach(ring -> polyline(layer, shape.style(), ring, true));
      } else if (figure instanceof Figure.Line line) {
        polyline(layer, shape.style(), line.points(), false);
      } else if (figure instanceof Figure.Circle circle) {
        entity("CIRCLE", layer, shape.style()).point(10, circle.centre()).put(40, circle.radius());
      } else if (figure instanceof Figure.Text text) {
        entity("TEXT", layer, shape.style()).text(text);
        labels.add(text);
      }
    }
    for (Shape shape : drawing.shapes()) {
      if (shape.subject() instanceof Subject.OfFacility facility) {
        name(facilities.get(facility.index()).name(), shape.figure().bounds(), labels);
      }
    }
  }

  /** CAD has no tooltips but can zoom, so a name that no label shows is written small. */
  private void name(String name, Box box, List<Figure.Text> labels) {
    if (labels.stream().noneMatch(label -> label.bold() && label.text().equals(name))) {
      double size =
          Math.min(
              5 * drawing.pixel(),
              Math.min(box.height() / 5, box.width() / (DisplayWidth.of(name) + 1)));
      Point at = new Point(box.centre().x(), box.y() + 0.8 * size);
      put(0, "TEXT")
          .put(8, NAMES)
          .text(new Figure.Text(name, at, size, Figure.Anchor.MIDDLE, false, false));
    }
  }

  private void text(Figure.Text text) {
    point(10, text.baseline())
        .put(40, CAPITAL_HEIGHT * text.size())
        .put(1, DxfText.of(text.text()));
    put(50, text.vertical() ? 90 : 0).put(72, text.anchor().ordinal()).point(11, text.baseline());
  }

  private void polyline(String layer, Style style, List<Point> points, boolean closed) {
    entity("POLYLINE", layer, style).put(66, 1).point(10, new Point(0, 0)).put(70, closed ? 1 : 0);
    points.forEach(point -> put(0, "VERTEX").put(8, layer).point(10, point));
    put(0, "SEQEND").put(8, layer);
  }

  private Dxf entity(String type, String layer, Style style) {
    Colour colour = style.stroke() != null ? style.stroke() : style.fill();
    put(0, type).put(8, layer).put(6, style.dash() > 0 ? "DASHED" : "CONTINUOUS");
    return put(62, colour == null ? INK : colourIndex(colour.light()));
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

  private void section(String name, Runnable content) {
    put(0, "SECTION").put(2, name);
    content.run();
    put(0, "ENDSEC");
  }

  private void table(String name, int entries) {
    put(0, "TABLE").put(2, name).put(70, entries);
  }

  private Dxf entry(String table, String name) {
    return put(0, table).put(2, name).put(70, 0);
  }

  private Dxf point(int code, Point point) {
    return put(code, point.x()).put(code + 10, point.y()).put(code + 20, 0);
  }

  private Dxf put(int code, double value) {
    return put(code, Numbers.rounded(value, 9));
  }

  private Dxf put(int code, String value) {
    out.append(code < 10 ? "  " : " ").append(code).append("\r\n").append(value).append("\r\n");
    return this;
  }
}
