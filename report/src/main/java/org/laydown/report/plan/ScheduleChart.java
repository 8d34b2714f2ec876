package org.laydown.report.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Colour;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Legend;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.Sketch;
import org.laydown.report.drawing.Style;
import org.laydown.report.drawing.Subject;
import org.laydown.report.drawing.Typeface;
import org.laydown.report.explain.PhaseChanges;
import org.laydown.report.explain.Schedule;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.report.space.FixedFacilities;
import org.laydown.report.space.ReportSpace;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

/** A bar chart with a row for each facility, time from left to right, and a bar for each stay. */
final class ScheduleChart {
  private static final double WIDTH = 940;
  private static final double WIDEST_NAME = 180;
  private static final double ROW = 22;
  private static final double NARROWEST_PHASE = 18;

  /** A short phase gets this much if it can, so that a place's name fits its bars. */
  private static final double ROOMY_PHASE = 150;

  private static final int MOST_ROWS = 100;

  private final Schedule schedule;
  private final PlanSeries series;
  private final Sketch sketch = new Sketch(new Box(0, 0, WIDTH, 0), 1);
  private final Legend legend = new Legend(sketch);
  private final List<List<Schedule.Stay>> rows;

  /** Where each phase starts, and where the last one ends. */
  private final double[] edges;

  private ScheduleChart(Schedule schedule, PlanSeries series) {
    this.schedule = schedule;
    this.series = series;
    Stream<List<Schedule.Stay>> all = schedule.stays().values().stream();
    if (schedule.stays().size() > MOST_ROWS) {
      all = all.sorted(Comparator.comparingInt(stays -> -stays.size()));
    }
    rows = all.limit(MOST_ROWS).toList();
    double names =
        rows.stream()
            .mapToDouble(stays -> 12 * Typeface.length(stays.get(0).name(), false))
            .max()
            .orElse(0);
    edges = edges(Math.min(WIDEST_NAME, names) + 18);
  }

  static Drawing draw(Schedule schedule, PlanSeries series) {
    return new ScheduleChart(schedule, series).draw();
  }

  /** Each phase gets a least width, and a part of the rest that follows its lasting. */
  private double[] edges(double left) {
    double[] lasting =
        schedule.periods().stream().mapToDouble(period -> period.phase().lasting()).toArray();
    double longest = Arrays.stream(lasting).max().orElseThrow();
    double total = Arrays.stream(lasting).map(each -> each / longest).sum();
    double least =
        Math.max(NARROWEST_PHASE, Math.min(ROOMY_PHASE, 0.75 * (WIDTH - left) / lasting.length));
    double rest = Math.max(0, WIDTH - left - least * lasting.length);
    double[] at = new double[lasting.length + 1];
    at[0] = left;
    for (int p = 0; p < lasting.length; p++) {
      at[p + 1] = at[p] + least + rest * (lasting[p] / longest) / total;
    }
    return at;
  }

  private Drawing draw() {
    boolean upright = schedule.periods().size() > 12;
    schedule.periods().forEach(period -> column(period.phase(), upright));
    for (int row = 0; row < rows.size(); row++) {
      double y = -(row + 0.5) * ROW - 3;
      sketch.write(
          Layer.LABELS, rows.get(row).get(0).name(), new Point(0, y), 12, false, WIDEST_NAME);
      rows.get(row).forEach(stay -> bar(stay, y));
    }
    if (schedule.moveCount() > 0) {
      legend.explainMarker(marker(), "Moves");
      legend.draw(edges[0], WIDTH - edges[0]);
    }
    if (rows.size() < schedule.stays().size()) {
      legend.caption(
          edges[0],
          "The "
              + rows.size()
              + " of "
              + schedule.stays().size()
              + " facilities that change most.");
    }
    return sketch.finish("What stands where and when", false);
  }

  private void column(Phase phase, boolean upright) {
    double left = edges[phase.index()];
    double width = edges[phase.index() + 1] - left;
    double depth = rows.size() * ROW + 6;
    String lasting = "lasting " + Numbers.text(phase.lasting());
    sketch.add(
        Layer.GROUND,
        Figure.Polygon.of(new Box(left, -depth, width, depth)),
        sketch.line(Palette.RULE, 1).on(phase.index() % 2 == 0 ? Palette.GROUND : Palette.PAPER),
        List.of(phase.name() + ", " + lasting),
        Subject.NONE);
    if (upright) {
      String name = Typeface.cut(PlainText.of(phase.name()), true, 10);
      sketch.add(
          Layer.LABELS,
          new Figure.Text(name, new Point(left + width / 2, 6), 11, Figure.Anchor.START, true, 90),
          Style.filled(Palette.INK));
    } else {
      sketch.write(Layer.LABELS, phase.name(), new Point(left + 3, 27), 12, true, width - 8);
      sketch.note(
          Layer.LABELS,
          Typeface.cut(lasting, false, (width - 4) / 12),
          left + 3,
          12,
          Figure.Anchor.START);
    }
  }

  private void bar(Schedule.Stay stay, double y) {
    double left = edges[stay.first().index()] + 3;
    Box bar = new Box(left, y - 8.5, edges[stay.last().index() + 1] - 3 - left, 17);
    Problem problem = stay.first().problem();
    Colour hue = series.hue(problem.facilities().get(stay.facility()));
    Placement at = schedule.layout().of(stay.first().inWhole(stay.facility()));
    Style style =
        at.equals(FixedFacilities.of(problem).get(stay.facility()))
            ? sketch.line(Palette.MUTED, 1).on(Palette.BUILDING)
            : sketch.line(hue, 1).on(Palette.tint(hue));
    List<String> tooltip =
        List.of(
            stay.name() + ", " + stay.when(),
            ReportSpace.of(problem).describe(stay.facility(), at));
    sketch.add(Layer.DATA, Figure.Polygon.of(bar), style, tooltip, Subject.NONE);
    if (bar.width() >= 28) {
      sketch.write(
          Layer.LABELS, schedule.place(stay), new Point(left + 7, y), 10, false, bar.width() - 10);
    }
    stay.move()
        .ifPresent(
            move -> {
              String from =
                  PhaseChanges.placeBefore(stay.first(), stay.facility(), schedule.layout());
              sketch.add(
                  Layer.LABELS,
                  new Figure.Circle(new Point(left - 3, y), 5),
                  marker(),
                  List.of(
                      stay.name()
                          + " moves from "
                          + from
                          + ", which costs "
                          + Numbers.text(move.cost())),
                  Subject.NONE);
            });
  }

  private Style marker() {
    return sketch.line(Palette.PAPER, 1).on(Palette.MOVE);
  }
}
