package org.laydown.report.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.Findings;
import org.laydown.report.content.FrontPlot;
import org.laydown.report.content.FrontTable;
import org.laydown.report.content.Wording;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.ParetoChart;
import org.laydown.report.explain.Front;
import org.laydown.report.explain.FrontPoint;
import org.laydown.report.notation.Numbers;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Point;

/**
 * The front's section of a page. It needs no script: each point of the plot is a radio button, and
 * the style sheet shows the plan that follows the checked one.
 */
final class FrontHtml {
  private static final double WIDTH = 880;
  private static final double HEIGHT = 220;
  private static final int MOVES = 30;

  /** A survey is left out of the points' plans if it would take more coordinates than this. */
  private static final long MOST_SURVEY_COORDINATES = 400_000;

  private final Front front;
  private final Page page;
  private final Markup out;
  private final @Nullable Plan plan;
  private final @Nullable PhasePlans phasePlans;

  private FrontHtml(Front front, Page page) {
    this.front = front;
    this.page = page;
    out = page.markup();
    boolean phased = front.problem().phases().isPresent();
    plan = phased ? null : Plan.of(front.problem());
    phasePlans = phased ? PhasePlans.of(front.problem()) : null;
  }

  /** Adds the section, if there is a front. */
  static void append(Findings findings, Page page) {
    Front front = findings.front().orElse(null);
    if (front != null) {
      page.section(
          FrontTable.title(front),
          () -> {
            new FrontHtml(front, page).plot();
            page.table(FrontTable.of(findings, 0));
            page.note(FrontTable.HOW_TO_EXPORT);
          });
    }
  }

  private void plot() {
    out.open("p").text(front.aims());
    out.element("span", " Click a point to see its plan.", "class", "screen").close("p").line();
    Drawing chart = FrontPlot.draw(front, 0, WIDTH, HEIGHT);
    out.open("div", "class", "front");
    Svg.append(chart, out);
    List<Point> centres = ParetoChart.centres(chart);
    int cheapest = front.cheapest().number();
    for (FrontPoint point : front.points()) {
      button(point, centres.get(point.number() - 1), chart.bounds(), point.number() == cheapest);
      panel(point);
    }
    out.close("div").line();
  }

  /** A margin in per cent is a share of the width, so the button stays on its point at any size. */
  private void button(FrontPoint point, Point centre, Box bounds, boolean checked) {
    String left = Numbers.rounded(100 * (centre.x() - bounds.x()) / bounds.width(), 3);
    String top = Numbers.rounded(100 * (bounds.top() - centre.y()) / bounds.width(), 3);
    List<String> attributes =
        new ArrayList<>(List.of("type", "radio", "name", "front", "id", id(point.number())));
    Collections.addAll(attributes, "style", "left:" + left + "%;margin-top:" + top + "%");
    Collections.addAll(attributes, "title", String.join("\n", FrontPlot.tooltip(front, point)));
    if (checked) {
      Collections.addAll(attributes, "checked", "");
    }
    out.empty("input", attributes.toArray(String[]::new));
  }

  private void panel(FrontPoint point) {
    out.open("div", "class", "point").open("p", "class", "point-head");
    out.element("b", "Point " + point.number() + " of " + front.points().size() + ":");
    out.element("span", " " + front.figures(point));
    stepper(point.number() - 1, "‹ Previous");
    stepper(point.number() + 1, "Next ›");
    out.close("p").line();
    FrontPoint from = front.neighbour(point).orElse(point);
    if (from.number() != point.number()) {
      out.open("p", "class", "point-step").element("b", front.fromNeighbour(point));
      out.text(" " + Wording.moves(front.change(from, point), MOVES) + ".").close("p").line();
    }
    plans(from.solution().layout(), point.solution().layout());
    out.close("div").line();
  }

  private void stepper(int number, String text) {
    if (number >= 1 && number <= front.points().size()) {
      out.element("label", text, "for", id(number));
    } else {
      out.element("label", text, "class", "off");
    }
  }

  private void plans(Layout from, Layout to) {
    if (plan != null) {
      page.figure(lightened(plan.drawChange(from, to), 1), "");
    } else if (phasePlans != null) {
      List<Phase> phases = front.problem().phases().orElseThrow().all();
      out.open("div", "class", "point-phases");
      for (Phase phase : phases) {
        page.figure(
            lightened(phasePlans.drawChange(from, to, phase.index()), phases.size()),
            Wording.phase(phase, phases.size()));
      }
      out.close("div");
    }
  }

  private Drawing lightened(Drawing drawing, int plansOfPoint) {
    long copies = (long) plansOfPoint * front.points().size();
    List<Graphic> graphics = new ArrayList<>(drawing.graphics());
    graphics.removeIf(
        graphic ->
            graphic.layer() == Layer.SURVEY
                && graphic.figure() instanceof Figure.Strokes strokes
                && copies * strokes.lines().stream().mapToLong(line -> line.length).sum()
                    > MOST_SURVEY_COORDINATES);
    return new Drawing(
        drawing.title(), drawing.bounds(), drawing.pixel(), drawing.toScale(), graphics);
  }

  private static String id(int number) {
    return "point-" + number;
  }
}
