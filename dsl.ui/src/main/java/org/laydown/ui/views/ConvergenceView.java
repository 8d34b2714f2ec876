package org.laydown.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.laydown.report.drawing.Charts;
import org.laydown.report.drawing.GenerationCharts;
import org.laydown.report.drawing.GenerationCharts.Population;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.widgets.Placeholder;

/**
 * Best cost over time, or best and mean by generation, for all runs of the site that is on show.
 */
public final class ConvergenceView extends ResultView {
  private boolean byGeneration;

  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    ChartCanvas chart = new ChartCanvas(placeholder.content());
    warnWhenOutOfDate(() -> OutOfDate.of(runs()));
    focusOn(chart);
    Runnable update =
        () -> {
          if (byGeneration) {
            plotGenerations(placeholder, chart);
            return;
          }
          List<Charts.Curve> curves = curves();
          placeholder.hint(
              curves.isEmpty()
                  ? "Run this site to see its best cost fall over time.\nEach further run adds a curve."
                  : "");
          chart.plot(curves);
        };
    Action generations =
        toggle(
            "By Generation",
            "generations",
            false,
            on -> {
              byGeneration = on;
              update.run();
            });
    toolBar(
        List.of(List.of(runAction(), stopAction()), List.of(generations), List.of(exportAction())));
    follow(Runs.CHANGED, update);
    follow(PlanModel.SHARED.changed, update);
  }

  private static void plotGenerations(Placeholder placeholder, ChartCanvas chart) {
    List<Population> populations = new ArrayList<>();
    for (Run run : runs()) {
      run.state()
          .map(Run.State::result)
          .map(
              result ->
                  new Population(
                      run.name() + ": " + result.settings().algorithm(), result.generations()))
          .filter(population -> !population.generations().isEmpty())
          .ifPresent(populations::add);
    }
    placeholder.hint(
        populations.isEmpty()
            ? "Run this site with an algorithm that has generations, such as ga or aco.\nIts best and mean cost appear when it ends."
            : "");
    chart.plot((width, height) -> GenerationCharts.convergence(populations, width, height));
  }

  private static List<Run> runs() {
    Optional<Path> file = PlanModel.SHARED.scene().map(scene -> scene.site().file());
    return Runs.all().stream().filter(run -> file.equals(Optional.of(run.file()))).toList();
  }

  private static List<Charts.Curve> curves() {
    List<Charts.Curve> curves = new ArrayList<>();
    for (Run run : runs()) {
      run.state()
          .map(
              state ->
                  new Charts.Curve(
                      run.name() + ": " + state.settings().algorithm(),
                      state.curve(),
                      state.seconds()))
          .ifPresent(curves::add);
    }
    return curves;
  }
}
