package org.laydown.report.dxf;

import java.util.List;
import org.laydown.report.content.Surveys;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Style;
import org.laydown.report.notation.Numbers;
import org.laydown.report.plan.CadPlan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Survey;

/**
 * Renders a plan as DXF Release 12, which every CAD program reads. Coordinates are those of the
 * first survey, or else the site's own, and each layer of the drawing is a layer. Areas are
 * outlines.
 */
public final class DxfExport {

  /** CAD measures text by its capitals, not by its em. */
  private static final double CAPITAL_HEIGHT = 0.7;

  private static final double VIEW_MARGIN = 1.05;

  private final List<DxfLayers.Entry> layers;
  private final Box bounds;
  private final double pixel;

  /** The site's units for one unit of the file. */
  private final double scale;

  private final DxfTags out = new DxfTags();

  private DxfExport(Problem problem, Layout layout) {
    List<CadPlan> plans = CadPlan.all(problem, layout);
    layers = DxfLayers.of(problem, plans);
    bounds = plans.stream().map(plan -> plan.drawing().bounds()).reduce(Box::union).orElseThrow();
    pixel = plans.get(0).drawing().pixel();
    scale = Surveys.of(problem).stream().mapToDouble(Survey::scale).findFirst().orElse(1);
  }

  /** A file's bytes. */
  public static byte[] of(Problem problem, Layout layout) {
    DxfExport dxf = new DxfExport(problem, layout);
    dxf.out.section("HEADER", dxf::header);
    dxf.out.section("TABLES", dxf::tables);
    dxf.out.section("ENTITIES", dxf::entities);
    return dxf.out.finish();
  }

  private void header() {

    out.put(9, "$ACADVER").put(1, "AC1009").put(9, "$DWGCODEPAGE").put(3, "ANSI_1252");
    out.put(9, "$EXTMIN").point(10, scaled(new Point(bounds.x(), bounds.y())));
    out.put(9, "$EXTMAX").point(10, scaled(new Point(bounds.right(), bounds.top())));
  }

  private void tables() {
    double dash = 5 * pixel / scale;
    openingView();
    out.table("LTYPE", 2);
    out.entry("LTYPE", "CONTINUOUS").put(3, "Solid").put(72, 65).put(73, 0).put(40, 0);
    out.entry("LTYPE", "DASHED").put(3, "Dashed").put(72, 65).put(73, 2).put(40, 2 * dash);
    out.put(49, dash).put(49, -dash).put(0, "ENDTAB");
    out.table("LAYER", layers.size() + 1);
    out.entry("LAYER", "0").put(62, DxfColours.INK).put(6, "CONTINUOUS");
    for (DxfLayers.Entry layer : layers) {
      // A layer that is off has a negative colour.
      out.entry("LAYER", layer.name()).put(62, layer.on() ? layer.colour() : -layer.colour());
      out.put(6, "CONTINUOUS");
    }
    out.put(0, "ENDTAB");
    out.table("STYLE", 1);
    out.entry("STYLE", "STANDARD").put(40, 0).put(41, 1).put(50, 0).put(71, 0).put(42, 1);
    out.put(3, "arial.ttf").put(4, "").put(0, "ENDTAB");
  }

  /** Without a view, CAD opens at (0, 0), which may be thousands of kilometres from the plan. */
  private void openingView() {

    // Tall enough to show the whole width in any window that is at least square.
    double height = VIEW_MARGIN * Math.max(bounds.height(), bounds.width()) / scale;
    Point centre = scaled(bounds.centre());
    out.table("VPORT", 1);
    out.entry("VPORT", "*ACTIVE").put(10, 0).put(20, 0).put(11, 1).put(21, 1); // the whole window
    out.put(12, centre.x()).put(22, centre.y());
    out.put(13, 0).put(23, 0).put(14, 1).put(24, 1).put(15, 1).put(25, 1); // snap and grid
    out.put(16, 0).put(26, 0).put(36, 1).point(17, new Point(0, 0)); // seen from above
    out.put(40, height).put(41, 1).put(42, 50).put(43, 0).put(44, 0).put(50, 0).put(51, 0);
    out.put(71, 0).put(72, 1000).put(73, 1).put(74, 1).put(75, 0).put(76, 0).put(77, 0).put(78, 0);
    out.put(0, "ENDTAB");
  }

  private void entities() {
    layers.forEach(
        layer ->
            layer.graphics().forEach(graphic -> figure(layer, graphic.figure(), graphic.style())));
  }

  private void figure(DxfLayers.Entry layer, Figure figure, Style style) {
    if (figure instanceof Figure.Polygon polygon) {
      polygon.rings().forEach(ring -> polyline(layer, style, ring, true));
    } else if (figure instanceof Figure.Line line) {
      polyline(layer, style, line.points(), false);
    } else if (figure instanceof Figure.Strokes strokes) {
      strokes.lines().forEach(line -> polyline(layer, style, PlaneGeometry.points(line), false));
    } else if (figure instanceof Figure.Circle circle) {
      entity("CIRCLE", layer, style)
          .point(10, scaled(circle.centre()))
          .put(40, circle.radius() / scale);
    } else if (figure instanceof Figure.Text text) {
      entity("TEXT", layer, style);
      text(text);
    }
  }

  private void text(Figure.Text text) {
    Point baseline = scaled(text.baseline());
    out.point(10, baseline)
        .put(40, CAPITAL_HEIGHT * text.size() / scale)
        .put(1, DxfText.of(text.text()));
    out.put(50, text.angle() < 0 ? text.angle() + 360 : text.angle())
        .put(72, text.anchor().ordinal())
        .point(11, baseline);
  }

  /** A point in the file's unit, without the noise that turning and scaling leave. */
  private Point scaled(Point point) {
    double x = point.x() / scale;
    double y = point.y() / scale;
    double size = Math.max(Math.abs(x), Math.abs(y));
    return new Point(Numbers.clean(x, size), Numbers.clean(y, size));
  }

  private void polyline(DxfLayers.Entry layer, Style style, List<Point> points, boolean closed) {
    entity("POLYLINE", layer, style).put(66, 1).point(10, new Point(0, 0)).put(70, closed ? 1 : 0);
    points.forEach(point -> out.put(0, "VERTEX").put(8, layer.name()).point(10, scaled(point)));
    out.put(0, "SEQEND").put(8, layer.name());
  }

  private DxfTags entity(String type, DxfLayers.Entry layer, Style style) {
    out.put(0, type).put(8, layer.name()).put(6, style.dash() > 0 ? "DASHED" : "CONTINUOUS");
    return layer.ownColours() ? out.put(62, DxfColours.of(style)) : out;
  }
}
