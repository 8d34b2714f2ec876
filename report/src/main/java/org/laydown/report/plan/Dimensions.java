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
import org.laydown.report.space.DrawnFacility;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;
import org.laydown.solver.score.Slack;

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
            // The width of a way in takes long to find, and lies between no two facilities.
            .filter(term -> !(term instanceof Term.Unary unary && unary.cost() instanceof Access))
            .flatMap(term -> Margins.of(problem, layout, term).stream())
            .filter(
                margin ->
                    margin.slack().span().isPresent() && margin.slack().value() > sketch.px(2))
            .sorted(Comparator.comparingDouble(Margin::spare))
            .limit(MOST)
            .toList();
    Style style = sketch.line(Palette.INK, 0.8);
    for (Margin margin : margins) {
      double distance = margin.slack().value();
      Figure.Line line = line(margin.slack().span().orElseThrow(), distance, drawn).orElse(null);
      if (line != null && labels.dimension(line, margin.figure())) {
        sketch.addBelow(Layer.DIMENSIONS, line, style);
        double head = Math.min(sketch.px(6), distance / 2.5);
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
  private static Optional<Figure.Line> line(
      Slack.Span span, double distance, Map<Integer, DrawnFacility> drawn) {
    DrawnFacility from = Objects.requireNonNull(drawn.get(span.facility()));
    List<Point> corners = from.outline().rings().get(0);
    List<Figure.Line> lines = new ArrayList<>();
    if (span.area().isPresent()) {
      Figure.Polygon area = new Figure.Polygon(span.area().get().outlines());
      lines.add(TrueShapes.shortestLineToEdge(corners, area));
      lines.add(TrueShapes.shortestLineToEdge(List.of(from.box().centre()), area));
    } else {
      DrawnFacility to = Objects.requireNonNull(drawn.get(span.other().orElseThrow()));
      lines.add(TrueShapes.shortestLine(from.outline(), to.outline()));
      lines.add(new Figure.Line(List.of(from.box().centre(), to.box().centre())));
      corners.forEach(corner -> lines.add(new Figure.Line(List.of(corner, to.box().centre()))));
    }
    return lines.stream()
        .filter(line -> Math.abs(PlaneGeometry.length(line.points()) - distance) <= 1e-6 * distance)
        .findFirst();
  }
}
