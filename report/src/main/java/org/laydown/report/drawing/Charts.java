package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.laydown.report.drawing.Figure.Anchor;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Improvement;
import org.laydown.solver.api.Point;

/** Charts as drawings whose unit is the pixel. */
public final class Charts {
  /**
   * One search's best score over time. Curves of one name share a colour.
   *
   * @param seconds how long it ran
   */
  public record Curve(String name, List<Improvement> points, double seconds) {}

  /** A heat map's rows or columns: what varies, and its values. */
  public record Side(String title, List<String> values) {}

  private static final double CELL_HEIGHT = 38;
  private static final Colour ON_HEAT = new Colour(Palette.INK.light(), Palette.INK.light());

  private Charts() {}

  /** Best cost over time, at the size of a page. */
  public static Drawing convergence(List<Curve> curves) {
    return convergence(curves, 820, 260);
  }

  /**
   * Best cost over time, the curves overlaid in a frame of this size. A curve starts at its first
   * feasible layout; if none has any, the hard total is drawn instead.
   */
  public static Drawing convergence(List<Curve> curves, double width, double height) {
    boolean feasible =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .anyMatch(point -> point.hard() == 0);
    List<List<Point>> series = curves.stream().map(curve -> series(curve, feasible)).toList();
    Box range = Box.of(series.stream().flatMap(List::stream).toList());
    double firstGain =
        series.stream()
            .filter(points -> points.size() > 2)
            .mapToDouble(points -> points.get(1).x())
            .min()
            .orElse(range.right());
    ChartAxis time = ChartAxis.time(firstGain, range.right(), width);
    ChartAxis cost = ChartAxis.linear(range.y(), ceiling(series, range), height);
    Sketch sketch = new Sketch(new Box(0, 0, width, height), 1);
    String seconds = time.logarithmic() ? "Seconds (logarithmic)" : "Seconds";
    frame(sketch, time, cost, seconds, feasible || curves.isEmpty() ? "Best cost" : "Hard total");
    Legend legend = new Legend(sketch);
    Map<String, Colour> hues = new HashMap<>();
    curves.forEach(curve -> hues.putIfAbsent(curve.name(), Palette.hue(hues.size())));
    boolean crowded = curves.size() > hues.size();
    for (int i = 0; i < curves.size(); i++) {
      String name = curves.get(i).name();
      Colour hue = hues.getOrDefault(name, Palette.INK);
      List<Point> points = series.get(i);
      if (curves.size() > 1) {
        legend.explain(sketch.line(hue, 2.5), name);
      }
      if (!points.isEmpty()) {
        List<Point> steps = steps(points, time, cost);
        List<String> tooltip =
            List.of(name + ": " + Numbers.text(points.get(points.size() - 1).y()));
        Style style = crowded ? sketch.line(hue, 1.3).faded(0.6) : sketch.line(hue, 2);
        sketch.add(Layer.DATA, new Figure.Line(steps), style, tooltip, new Subject.OfCurve(i));
        sketch.add(
            Layer.DATA, new Figure.Circle(steps.get(steps.size() - 1), 3), Style.filled(hue));
      }
    }
    legend.draw(0, width);
    return sketch.finish("Best cost over time", false);
  }

  /**
   * A cost for each row and column, shaded from the cheapest to the dearest. The first row is at
   * the bottom. A cell that is not a number has no feasible layout.
   */
  public static Drawing heatMap(String title, Side columns, Side rows, double[][] costs) {
    DoubleSummaryStatistics range =
        Arrays.stream(costs)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double widest =
        Stream.concat(
                columns.values().stream(),
                Arrays.stream(costs).flatMapToDouble(Arrays::stream).mapToObj(Charts::cellText))
            .mapToDouble(text -> 12 * Typeface.length(text, true))
            .max()
            .orElse(0);
    double cell = Math.max(widest + 14, Math.min(110, 760.0 / columns.values().size()));
    Box frame = new Box(0, 0, cell * columns.values().size(), CELL_HEIGHT * rows.values().size());
    Sketch sketch = new Sketch(frame, 1);
    for (int row = 0; row < costs.length; row++) {
      for (int column = 0; column < costs[row].length; column++) {
        List<String> tooltip = new ArrayList<>();
        tooltip.add(columns.title() + " = " + columns.values().get(column));
        if (!rows.title().isEmpty()) {
          tooltip.add(rows.title() + " = " + rows.values().get(row));
        }
        tooltip.add(title + ": " + cellText(costs[row][column]));
        heatCell(
            sketch,
            new Box(column * cell, row * CELL_HEIGHT, cell, CELL_HEIGHT),
            costs[row][column],
            range,
            tooltip);
      }
      sketch.note(Layer.LABELS, rows.values().get(row), -8, (row + 0.5) * CELL_HEIGHT, Anchor.END);
    }
    for (int column = 0; column < columns.values().size(); column++) {
      sketch.note(
          Layer.LABELS, columns.values().get(column), (column + 0.5) * cell, -13, Anchor.MIDDLE);
    }
    titles(sketch, frame, columns.title(), rows.title());
    Legend legend = new Legend(sketch);
    if (range.getCount() > 0) {
      legend.explain(
          Style.filled(Palette.heat(0)), title + ": lowest " + Numbers.text(range.getMin()));
    }
    if (range.getMax() > range.getMin()) {
      legend.explain(Style.filled(Palette.heat(1)), "highest " + Numbers.text(range.getMax()));
    }
    legend.draw(0, frame.width());
    return sketch.finish(title, false);
  }

  private static void heatCell(
      Sketch sketch, Box box, double cost, DoubleSummaryStatistics range, List<String> tooltip) {
    boolean known = Double.isFinite(cost);
    Colour fill =
        known
            ? Palette.heat((cost - range.getMin()) / (range.getMax() - range.getMin()))
            : Palette.BLOCKED;
    sketch.add(
        Layer.DATA,
        Figure.Polygon.of(box),
        sketch.line(Palette.PAPER, 2).on(fill),
        tooltip,
        Subject.NONE);
    Figure text =
        new Figure.Text(cellText(cost), box.centre(), 12, Anchor.MIDDLE, cost == range.getMin(), 0);
    sketch.add(Layer.LABELS, text, Style.filled(known ? ON_HEAT : Palette.MUTED));
  }

  private static String cellText(double cost) {
    return Double.isFinite(cost) ? Numbers.text(cost) : "infeasible";
  }

  /** Seconds and amounts, with the last amount again at the end of the run. */
  private static List<Point> series(Curve curve, boolean feasible) {
    List<Point> points = new ArrayList<>();
    for (Improvement point : curve.points()) {
      if (!feasible || point.hard() == 0) {
        points.add(new Point(point.seconds(), feasible ? point.cost() : point.hard()));
      }
    }
    if (!points.isEmpty()) {
      Point last = points.get(points.size() - 1);
      points.add(new Point(Math.max(last.x(), curve.seconds()), last.y()));
    }
    return points;
  }

  /** Overlaid runs differ where they end, so their random starts may lie above the frame. */
  private static double ceiling(List<List<Point>> series, Box range) {
    double worstEnd =
        series.stream()
            .filter(points -> !points.isEmpty())
            .mapToDouble(points -> points.get(points.size() - 1).y())
            .max()
            .orElse(0);
    double room = Math.max(3 * (worstEnd - range.y()), range.height() / 4);
    return series.size() < 2 ? range.top() : Math.min(range.top(), range.y() + room);
  }

  private static List<Point> steps(List<Point> points, ChartAxis time, ChartAxis cost) {
    List<Point> steps = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      double x = time.at(points.get(i).x());
      if (points.get(i).y() > cost.most() && i < points.size() - 1) {
        continue;
      }
      if (i > 0) {
        steps.add(new Point(x, cost.at(points.get(i - 1).y())));
      }
      steps.add(new Point(x, cost.at(points.get(i).y())));
    }
    return steps;
  }

  static void frame(Sketch sketch, ChartAxis time, ChartAxis cost, String below, String left) {
    Style rule = sketch.line(Palette.RULE, 1);
    for (double mark : cost.marks()) {
      sketch.add(Layer.GRID, Figure.Line.of(0, cost.at(mark), time.pixels(), cost.at(mark)), rule);
      sketch.note(Layer.LABELS, Numbers.exact(mark), -8, cost.at(mark), Anchor.END);
    }
    for (double mark : time.marks()) {
      sketch.add(Layer.GRID, Figure.Line.of(time.at(mark), -4, time.at(mark), cost.pixels()), rule);
      sketch.note(Layer.LABELS, Numbers.exact(mark), time.at(mark), -15, Anchor.MIDDLE);
    }
    titles(sketch, new Box(0, 0, time.pixels(), cost.pixels()), below, left);
  }

  private static void titles(Sketch sketch, Box frame, String below, String left) {
    Box covered = sketch.covered();
    sketch.note(Layer.LABELS, below, frame.centre().x(), covered.y() - 13, Anchor.MIDDLE);
    Point side = new Point(covered.x() - 14, frame.centre().y());
    sketch.add(
        Layer.LABELS,
        new Figure.Text(left, side, 12, Anchor.MIDDLE, false, 90),
        Style.filled(Palette.MUTED));
  }
}
