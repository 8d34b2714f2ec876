package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Labels;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.drawing.TrueShapes;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Term;

/** The route to each facility that must be reachable, or the pinch point that cuts it off. */
final class AccessRoutes {
  private final Problem problem;
  private final Map<Term, Access> rules = new LinkedHashMap<>();

  AccessRoutes(Problem problem) {
    this.problem = problem;
    for (Term term : problem.terms()) {
      if (term instanceof Term.Unary unary && unary.cost() instanceof Access access) {
        rules.put(term, access);
      }
    }
  }

  void draw(Sketch sketch, Labels labels, Legend legend, Layout layout) {
    rules.forEach(
        (term, access) -> {
          List<List<Point>> routes = new ArrayList<>();
          Map<Point, List<Integer>> cutOff = new LinkedHashMap<>();
          Map<Point, Double> widths = new HashMap<>();
          for (int f : access.facilities()) {
            List<Point> route = access.route(layout, f);
            if (!route.isEmpty()) {
              routes.add(route);
              route(sketch, access, f, route);
              continue;
            }
            access
                .pinch(layout, f)
                .ifPresent(
                    pinch -> {
                      cutOff.computeIfAbsent(pinch.point(), point -> new ArrayList<>()).add(f);
                      widths.merge(pinch.point(), pinch.width(), Math::min);
                    });
          }
          if (!routes.isEmpty()) {
            Figure band = TrueShapes.swept(routes, access.width());
            sketch.add(
                Layer.ACCESS,
                band,
                sketch.line(Palette.ACCESS, 0.8).on(Palette.ACCESS).faded(0.16));
            legend.explain(
                Layer.ACCESS,
                routeStyle(sketch),
                "Access route, " + length(access.width()) + " wide");
          }
          cutOff.forEach(
              (point, facilities) -> {
                double width = widths.getOrDefault(point, 0.0);
                String gap = width > 0 ? gap(width, access.width()) : "No way in";
                String text = gap + ", needs " + length(access.width());
                List<String> tooltip =
                    List.of(
                        "Pinch point: " + text,
                        "Cuts off "
                            + facilities.stream().map(this::name).collect(Collectors.joining(", ")),
                        "Breaks " + ExplainedMatch.nameWithLine(term));
                Box disc =
                    pinch(
                        sketch,
                        legend,
                        new Figure.Circle(point, access.width() / 2),
                        tooltip,
                        facilities);
                labels.near(disc, text, Palette.BROKEN);
              });
        });
  }

  private void route(Sketch sketch, Access access, int facility, List<Point> route) {
    String tooltip = "Access to " + name(facility) + ", " + length(access.width()) + " wide";
    sketch.add(
        Layer.ACCESS,
        new Figure.Circle(route.get(route.size() - 1), sketch.px(2.5)),
        Style.filled(Palette.ACCESS),
        List.of(tooltip),
        Subject.NONE);
    if (route.size() > 1) {
      sketch.add(
          Layer.ACCESS, new Figure.Line(route), routeStyle(sketch), List.of(tooltip), Subject.NONE);
    }
  }

  private static Style routeStyle(Sketch sketch) {
    return sketch.line(Palette.ACCESS, 1.3).dashed(sketch.px(5));
  }

  /**
   * Draws the disc that does not get through, with a cross on it. Returns the room that it takes.
   */
  private static Box pinch(
      Sketch sketch,
      Legend legend,
      Figure.Circle disc,
      List<String> tooltip,
      List<Integer> facilities) {
    Point centre = disc.centre();
    sketch.add(Layer.BROKEN, disc, sketch.line(Palette.BROKEN, 1.2).dashed(sketch.px(3)));
    Style marker = sketch.line(Palette.BROKEN, 2).on(Palette.PAPER);
    Figure dot = new Figure.Circle(centre, sketch.px(7));
    sketch.add(Layer.BROKEN, dot, marker, tooltip, new Subject.OfBreach(facilities));
    for (double angle : new double[] {45, 135}) {
      double inAxes = angle - sketch.frame().angle();
      List<Point> stroke =
          List.of(
              PlaneGeometry.offset(centre, inAxes, -sketch.px(4), 0),
              PlaneGeometry.offset(centre, inAxes, sketch.px(4), 0));
      sketch.add(Layer.BROKEN, new Figure.Line(stroke), sketch.line(Palette.BROKEN, 2));
    }
    legend.explainMarker(marker, "Pinch point");
    return dot.bounds().union(disc.bounds());
  }

  /** A gap that is only just too narrow must not read as wide enough. */
  private String gap(double width, double needed) {
    boolean close = Numbers.text(width).equals(Numbers.text(needed));
    return close ? "Just too narrow" : length(width) + " gap";
  }

  private String name(int facility) {
    return problem.facilities().get(facility).name();
  }

  private String length(double length) {
    return (Numbers.text(length) + " " + problem.unit()).strip();
  }
}
