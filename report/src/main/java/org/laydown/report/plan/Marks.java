package org.laydown.report.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.drawing.TrueShapes;
import org.laydown.report.explain.ExplainedMatch;
import org.laydown.report.space.DrawnFacility;
import org.laydown.solver.api.Point;

/** What is drawn over the facilities: broken constraints, and moves. */
final class Marks {
  private Marks() {}

  /** TrueShapes each offender, and joins the two of a pair. */
  static void breaches(
      Sketch sketch,
      Legend legend,
      List<ExplainedMatch> breaches,
      Map<Integer, DrawnFacility> drawn) {
    Style outline = sketch.line(Palette.BROKEN, 2.5);
    Set<DrawnFacility> offenders = new LinkedHashSet<>();
    for (ExplainedMatch item : breaches) {
      List<DrawnFacility> ends = item.facilities().stream().map(drawn::get).toList();
      offenders.addAll(ends);
      Figure link = ends.size() == 2 ? link(ends.get(0), ends.get(1)) : null;
      if (link != null) {
        sketch.add(
            Layer.BROKEN,
            link,
            sketch.line(Palette.BROKEN, 2).dashed(sketch.px(4)),
            List.of(describe(item)),
            new Subject.OfBreach(item.facilities()));
      }
    }
    for (DrawnFacility offender : offenders) {
      sketch.add(Layer.BROKEN, offender.outline(), outline);
      // The dot tells a breach from a border on paper without colour.
      Point corner =
          Collections.max(
              offender.outline().rings().get(0), Comparator.comparingDouble(at -> at.x() + at.y()));
      Figure dot = new Figure.Circle(corner, sketch.px(4.5));
      sketch.add(Layer.BROKEN, dot, sketch.line(Palette.PAPER, 1).on(Palette.BROKEN));
      legend.explain(outline, "Breaks a constraint");
    }
  }

  static String describe(ExplainedMatch breach) {
    return "Breaks " + ExplainedMatch.nameWithLine(breach.term()) + ": " + breach.description();
  }

  /** Draws an arrow between two boxes, if they differ. */
  static void move(Sketch sketch, Legend legend, Box from, Box to) {
    if (from.equals(to)) {
      return;
    }
    Style style = sketch.line(Palette.SELECTED, 1.6);
    sketch.add(Layer.MOVES, Figure.Polygon.of(to), sketch.line(Palette.SELECTED, 2.2));
    legend.explain(style, "Moves");
    List<Point> arc = PlaneGeometry.arc(from.centre(), to.centre());
    Point start = from.exitTowards(arc.get(4));
    Point end = to.exitTowards(arc.get(arc.size() - 5));
    List<Point> way = from.overlaps(to) ? arc : PlaneGeometry.arc(start, end);
    sketch.add(Layer.MOVES, new Figure.Line(way), style);
    Figure head =
        PlaneGeometry.arrowhead(way.get(way.size() - 2), way.get(way.size() - 1), sketch.px(10));
    sketch.add(Layer.MOVES, head, Style.filled(Palette.SELECTED));
  }

  /** The line between two facilities, or null if they overlap. */
  private static @Nullable Figure link(DrawnFacility one, DrawnFacility other) {
    if (!one.rectangular() || !other.rectangular()) {
      Figure.Line shortest = TrueShapes.shortestLine(one.outline(), other.outline());
      return PlaneGeometry.length(shortest.points()) > 0 ? shortest : null;
    }
    Box a = one.box();
    Box b = other.box();
    return a.overlaps(b)
        ? null
        : new Figure.Line(List.of(a.exitTowards(b.centre()), b.exitTowards(a.centre())));
  }
}
