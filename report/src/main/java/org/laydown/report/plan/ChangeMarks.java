package org.laydown.report.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.laydown.report.explain.PhaseChanges;
import org.laydown.report.notation.Numbers;
import org.laydown.report.space.BaseMap;
import org.laydown.report.space.DrawnFacility;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Move;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Point;

/** Marks on a phase's plan for what arrives, leaves and moves as the phase opens. */
final class ChangeMarks {
  static final ChangeMarks NONE = new ChangeMarks();

  /** A facility as it was or is drawn, with the sentence that tells what happens to it. */
  private record Mark(String name, DrawnFacility at, String sentence) {}

  private record Arrow(Mark from, DrawnFacility to) {}

  private final List<Mark> arrivals = new ArrayList<>();
  private final List<Mark> departures = new ArrayList<>();
  private final List<Arrow> moves = new ArrayList<>();

  private ChangeMarks() {}

  /** The marks for any phase but the first, in which everything would arrive. */
  ChangeMarks(PhaseChanges changes, Layout whole, BaseMap before, BaseMap now) {
    Phase phase = changes.phase();
    Phase previous = phase.previous().orElseThrow();
    Map<Integer, DrawnFacility> were =
        before.facilities(PlanContent.placements(previous.layout(whole)));
    Map<Integer, DrawnFacility> are = now.facilities(PlanContent.placements(phase.layout(whole)));
    for (int f : changes.arrivals()) {
      String name = changes.name(f);
      arrivals.add(new Mark(name, drawn(are, f), name + " arrives for " + phase.name()));
    }
    for (int f : changes.departures()) {
      String name = changes.departed(f);
      departures.add(new Mark(name, drawn(were, f), name + " leaves after " + previous.name()));
    }
    for (Move move : changes.moves()) {
      int f = move.facility();
      String sentence =
          changes.name(f)
              + " moves from "
              + PhaseChanges.placeBefore(phase, f, whole)
              + " to "
              + ReportSpace.of(phase.problem()).name(f, move.to())
              + (move.cost() == 0 ? "" : ", which costs " + Numbers.text(move.cost()));
      DrawnFacility from = drawn(were, phase.before(f).orElseThrow());
      moves.add(new Arrow(new Mark(changes.name(f), from, sentence), drawn(are, f)));
    }
  }

  private static DrawnFacility drawn(Map<Integer, DrawnFacility> all, int facility) {
    return Objects.requireNonNull(all.get(facility));
  }

  void draw(Sketch sketch, Labels labels, Legend legend) {
    for (Mark arrival : arrivals) {
      Point corner =
          Collections.max(
              arrival.at().outline().rings().get(0),
              Comparator.comparingDouble(at -> at.x() - at.y()));
      sketch.plus(Layer.ARRIVALS, corner, Palette.ARRIVAL, List.of(arrival.sentence()));
      labels.avoid(Box.around(corner, sketch.px(12), sketch.px(12)));
      legend.explainPlus(Palette.ARRIVAL, "Arrives");
    }
    Style gone =
        sketch.line(Palette.MUTED, 1.5).on(Palette.PAPER).dashed(sketch.px(2.5)).faded(0.75);
    for (Mark departure : departures) {
      sketch.add(
          Layer.DEPARTURES,
          departure.at().outline(),
          gone,
          List.of(departure.sentence()),
          Subject.NONE);
      legend.explain(gone, "Has left");
    }
    moves.forEach(move -> arrow(sketch, legend, move));
  }

  private static void arrow(Sketch sketch, Legend legend, Arrow move) {
    Style shaft = sketch.line(Palette.MOVE, 2);
    sketch.add(
        Layer.MOVES, move.from().at().outline(), sketch.line(Palette.MOVE, 1).dashed(sketch.px(3)));
    sketch.add(Layer.MOVES, move.to().outline(), sketch.line(Palette.MOVE, 2.2));
    legend.explain(shaft, "Moves");
    Box from = move.from().at().box();
    Box to = move.to().box();
    // Both ends lie a little inside their boxes, clear of the labels in the middle.
    Point start = PlaneGeometry.between(from.centre(), from.exitTowards(to.centre()), 0.6);
    Point tip = PlaneGeometry.between(to.centre(), to.exitTowards(from.centre()), 0.8);
    List<Point> way =
        from.overlaps(to)
            ? PlaneGeometry.arc(from.centre(), to.centre())
            : PlaneGeometry.arc(start, tip);
    sketch.add(
        Layer.MOVES, new Figure.Circle(way.get(0), sketch.px(3)), Style.filled(Palette.MOVE));
    sketch.add(
        Layer.MOVES, new Figure.Line(way), shaft, List.of(move.from().sentence()), Subject.NONE);
    sketch.add(
        Layer.MOVES,
        PlaneGeometry.arrowhead(way.get(way.size() - 2), way.get(way.size() - 1), sketch.px(11)),
        sketch.line(Palette.MOVE, 1).on(Palette.MOVE));
  }

  /** Names what has left, on the part of its ground that nothing else has taken. */
  void label(Labels labels, Collection<DrawnFacility> standing) {
    for (Mark departure : departures) {
      Box room = departure.at().room();
      if (standing.stream().noneMatch(other -> other.box().overlaps(room))) {
        labels.inside(room, departure.name() + " (gone)", 10, 8, Palette.MUTED);
      } else {
        labels.within(departure.at().outline(), departure.name() + " (gone)", Palette.MUTED);
      }
    }
  }

  /** The changes as lists for below the plan, where no other facility can hide them. */
  Map<String, List<String>> lists() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("Arriving", arrivals.stream().map(Mark::name).toList());
    lists.put("Gone", departures.stream().map(Mark::name).toList());
    lists.put("Moving", moves.stream().map(move -> move.from().name()).toList());
    return lists;
  }
}
