package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.TrueShapes;
import org.laydown.report.explain.Margin;
import org.laydown.report.explain.Margins;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.DrawnFacility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

/**
 * A dimension line for the tightest case of each distance that must be kept. A distance that is not
 * a straight line on the plan, such as a walk, gets none.
 */
final class Dimensions {
  /** More would hide the plan, so those with the most to spare are left out. */
  private static final int MOST = 12;

  private Dimensions() {}

  static void draw(
      Sketch sketch,
      Labels labels,
      Problem problem,
      Layout layout,
      Map<Integer, DrawnFacility> drawn) {
    List<Margin> margins =
        problem.terms().stream()
            .flatMap(term -> Margins.of(problem, layout, term).stream())
            .filter(margin -> margin.distance() > sketch.px(2))
            .sorted(Comparator.comparingDouble(Margin::spare))
            .limit(MOST)
            .toList();
    Style style = sketch.line(Palette.INK, 0.8);
    for (Margin margin : margins) {
      Figure.Line line = line(margin, drawn).orElse(null);
      String figure =
          margin.length() + (margin.atLeast() ? " ≥ " : " ≤ ") + Numbers.text(margin.limit());
      if (line != null && labels.dimension(line, margin.spare() < 0 ? margin.length() : figure)) {
        sketch.addBelow(Layer.DIMENSIONS, line, style);
        double head = Math.min(sketch.px(6), margin.distance() / 2.5);
        for (int end = 0; end < 2; end++) {
          sketch.add(
              Layer.DIMENSIONS,
              PlaneGeometry.arrowhead(line.points().get(1 - end), line.points().get(end), head),
              Style.filled(Palette.INK));
        }
      }
    }
  }

  /** Of the lines that a constraint can measure along, the one that has the measured length. */
  private static Optional<Figure.Line> line(Margin margin, Map<Integer, DrawnFacility> drawn) {
    DrawnFacility from = Objects.requireNonNull(drawn.get(margin.facility()));
    List<Point> corners = from.outline().rings().get(0);
    List<Figure.Line> lines = new ArrayList<>();
    if (margin.area().isPresent()) {
      Figure.Polygon area = new Figure.Polygon(margin.area().get().outlines());
      lines.add(TrueShapes.shortestLineToEdge(corners, area));
      lines.add(TrueShapes.shortestLineToEdge(List.of(from.box().centre()), area));
    } else {
      DrawnFacility to = Objects.requireNonNull(drawn.get(margin.other().orElseThrow()));
      lines.add(TrueShapes.shortestLine(from.outline(), to.outline()));
      lines.add(new Figure.Line(List.of(from.box().centre(), to.box().centre())));
      corners.forEach(corner -> lines.add(new Figure.Line(List.of(corner, to.box().centre()))));
    }
    return lines.stream()
        .filter(
            line ->
                Math.abs(PlaneGeometry.length(line.points()) - margin.distance())
                    <= 1e-6 * margin.distance())
        .findFirst();
  }
}
