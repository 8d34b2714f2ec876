package org.laydown.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.laydown.report.notation.Numbers;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Generation;
import org.laydown.solver.api.Point;

/** Charts over an algorithm's generations, as drawings whose unit is the pixel. */
public final class GenerationCharts {
  /** One run's population, generation by generation. */
  public record Population(String name, List<Generation> generations) {}

  /** On a shorter axis the marks would fall between whole generations. */
  private static final int SHORTEST_AXIS = 8;

  private GenerationCharts() {}

  /** Each population's best cost as a heavy line and its mean as a light one, in such a frame. */
  public static Drawing convergence(List<Population> populations, double width, double height) {
    List<Point> all = new ArrayList<>();
    for (Population population : populations) {
      all.addAll(points(population, Generation::best));
      all.addAll(points(population, Generation::mean));
    }
    Plot plot = Plot.around(all, width, height, "Generation", "Cost");
    Legend legend = new Legend(plot.sketch());
    for (int i = 0; i < populations.size(); i++) {
      Population population = populations.get(i);
      String name = PlainText.of(population.name());
      Style heavy = plot.sketch().line(Palette.hue(i), 2.2);
      Style light = plot.sketch().line(Palette.hue(i), 1.2).faded(0.55);
      plot.line(points(population, Generation::mean), light, name + ", last mean", i);
      plot.line(points(population, Generation::best), heavy, name + ", last best", i);
      legend.explain(heavy, name + ", best");
    }
    Colour means = populations.size() == 1 ? Palette.hue(0) : Palette.MUTED;
    legend.explain(plot.sketch().line(means, 1.2).faded(0.55), "mean");
    legend.draw(0, width);
    return plot.sketch().finish("Best and mean cost by generation", false);
  }

  /** A finding's value over the iterations, in a frame of this size. */
  public static Drawing history(Finding finding, double width, double height) {
    List<Point> steps = new ArrayList<>();
    for (Finding.Sample sample : finding.history()) {
      if (!steps.isEmpty()) {
        steps.add(new Point((double) sample.iteration(), steps.get(steps.size() - 1).y()));
      }
      steps.add(new Point((double) sample.iteration(), sample.value()));
    }
    String name = PlainText.of(finding.name());
    Plot plot = Plot.around(steps, width, height, "Iteration", name);
    plot.line(steps, plot.sketch().line(Palette.hue(0), 1.5), "Last " + name, 0);
    return plot.sketch().finish(name + " over the iterations", false);
  }

  private static List<Point> points(Population population, ToDoubleFunction<Generation> cost) {
    return population.generations().stream()
        .map(generation -> new Point((double) generation.number(), cost.applyAsDouble(generation)))
        .toList();
  }

  /** A sketch with its axes drawn. */
  private record Plot(Sketch sketch, ChartAxis across, ChartAxis up) {
    static Plot around(List<Point> all, double width, double height, String below, String left) {
      Box range = Box.of(all);
      Plot plot =
          new Plot(
              new Sketch(new Box(0, 0, width, height), 1),
              new ChartAxis(0, Math.max(SHORTEST_AXIS, range.right()), width, false),
              ChartAxis.linear(range.y(), range.top(), height));
      Charts.frame(plot.sketch, plot.across, plot.up, below, left);
      return plot;
    }

    void line(List<Point> values, Style style, String last, int curve) {
      if (values.isEmpty()) {
        return;
      }
      List<Point> line =
          values.stream().map(v -> new Point(across.at(v.x()), up.at(v.y()))).toList();
      sketch.add(
          Layer.DATA,
          line.size() > 1 ? new Figure.Line(line) : new Figure.Circle(line.get(0), 2.5),
          style,
          List.of(last + ": " + Numbers.text(values.get(values.size() - 1).y())),
          new Subject.OfCurve(curve));
    }
  }
}
