package org.laydown.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.laydown.report.drawing.Charts;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.widgets.Placeholder;

/** Best cost over time, for all runs of the site that is on show. */
public final class ConvergenceView extends ResultView {
  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    ChartCanvas chart = new ChartCanvas(placeholder.content());
    warnWhenOutOfDate(() -> OutOfDate.of(runs()));
    focusOn(chart);
    toolBar(List.of(List.of(runAction(), stopAction()), List.of(exportAction())));
    Runnable update =
        () -> {
          List<Charts.Curve> curves = curves();
          placeholder.hint(
              curves.isEmpty()
                  ? "Run this site to see its best cost fall over time.\nEach further run adds a curve."
                  : "");
          chart.plot(curves);
        };
    follow(Runs.CHANGED, update);
    follow(PlanModel.SHARED.changed, update);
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
