package org.laydown.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.FrontPlot;
import org.laydown.report.drawing.ParetoChart;
import org.laydown.report.explain.Front;
import org.laydown.report.explain.FrontPoint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Solution;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.widgets.Placeholder;

/**
 * The front of a run as a plot, which fills while the run goes on. Choosing a point shows its plan,
 * and what it changes from its neighbour.
 */
public final class FrontView extends ResultView {
  /** A click this many pixels from a point still chooses it. */
  private static final double REACH = 24;

  /** A point as it was chosen, with the front of that moment. */
  private record Choice(RunLayout layout, Front front, FrontPoint point) {}

  /** What the chart shows: a run's front, and the number of the ringed point or 0. */
  private record Plotted(Run run, Front front, int selected) {}

  private @Nullable Choice choice;
  private @Nullable Plotted plotted;

  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    SashForm sash = new SashForm(placeholder.content(), SWT.HORIZONTAL);
    ChartCanvas chart = new ChartCanvas(sash);
    DifferencePane difference = new DifferencePane(sash);
    sash.setWeights(11, 9);
    warnWhenOutOfDate(() -> OutOfDate.of(run().stream().toList()));
    focusOn(chart);
    chart.addListener(SWT.MouseDown, event -> click(chart, event));
    chart.addListener(SWT.KeyDown, this::press);
    Action previous = action("Previous Point", "previous", () -> canStep(-1), () -> step(-1));
    Action next = action("Next Point", "next", () -> canStep(1), () -> step(1));
    Action export = exportAction();
    toolBar(List.of(List.of(runAction(), stopAction()), List.of(previous, next), List.of(export)));
    contextMenu(chart, List.of(List.of(export)));
    Runnable update =
        () -> {
          plot(chart);
          placeholder.hint(plotted == null ? whyEmpty() : "");
          explain(difference);
          enableActions();
        };
    follow(Runs.CHANGED, update);
    follow(PlanModel.SHARED.changed, update);
  }

  /** The run that is on show, or else the last run of the site that is. */
  private static Optional<Run> run() {
    Optional<Scene> scene = PlanModel.SHARED.scene();
    Optional<Path> file = scene.map(shown -> shown.site().file());
    return scene
        .map(Scene::source)
        .map(RunLayout::run)
        .or(
            () ->
                Runs.all().stream()
                    .filter(run -> file.equals(Optional.of(run.file())))
                    .reduce((older, newer) -> newer));
  }

  private static String whyEmpty() {
    Optional<Run> run = run().filter(found -> found.state().isPresent());
    if (run.flatMap(found -> found.state().orElseThrow().site().problem().tradeoff()).isPresent()) {
      return run.get().running()
          ? "The front appears here as it is found."
          : run.get().name() + " found no feasible layout, so it has no front.";
    }
    return PlanModel.SHARED.scene().flatMap(scene -> scene.problem().tradeoff()).isPresent()
        ? "Run this site to see what its aim costs in the other terms."
        : "To see what one aim costs in the other terms, name its terms and run the site:\n"
            + "tradeoff \"Safety\": \"Hazards near people\", \"Noise\"";
  }

  private void plot(ChartCanvas chart) {
    Run run = run().orElse(null);
    List<Solution> layouts = run == null ? List.of() : run.front();
    if (run == null || layouts.isEmpty()) {
      plotted = null;
      choice = null;
      return;
    }
    Front front = new Front(run.state().orElseThrow().site().problem(), layouts);
    RunLayout shown = PlanModel.SHARED.scene().map(Scene::source).orElse(null);
    int selected = shown == null ? 0 : shown.solution().map(layouts::indexOf).orElse(-1) + 1;
    if (shown == null || shown.point() == null) {
      choice = null;
    } else if (selected > 0) {
      choice = new Choice(shown, front, front.points().get(selected - 1));
    }
    Plotted before = plotted;
    plotted = new Plotted(run, front, selected);
    if (before == null
        || before.selected() != selected
        || !before.front().points().equals(front.points())) {
      chart.plot((width, height) -> FrontPlot.draw(front, selected, width, height));
    }
  }

  private void explain(DifferencePane pane) {
    Choice chosen = choice;
    FrontPoint from = chosen == null ? null : chosen.front().neighbour(chosen.point()).orElse(null);
    if (chosen == null || from == null) {
      pane.hint(
          plotted != null && plotted.front().points().size() == 1
              ? "One layout is the best found in both aims."
              : "Lower is better in both aims.\nClick a point to see its plan, and what it changes from its neighbour.");
      return;
    }
    Front front = chosen.front();
    pane.show(
        new SelectedDifference(
            "point " + from.number(),
            chosen.layout(),
            front.change(from, chosen.point()),
            Optional.of(from.solution().layout())),
        String.join(".\n", FrontPlot.tooltip(front, chosen.point())));
  }

  private void click(ChartCanvas chart, Event event) {
    Point at = chart.viewport().at(event.x, event.y);
    List<Point> centres = chart.drawing().map(ParetoChart::centres).orElse(List.of());
    int nearest = -1;
    double least = REACH * chart.viewport().pixel();
    for (int i = 0; i < centres.size(); i++) {
      double distance = Math.hypot(centres.get(i).x() - at.x(), centres.get(i).y() - at.y());
      if (distance < least) {
        least = distance;
        nearest = i;
      }
    }
    chart.setFocus();
    choose(nearest + 1);
  }

  private void press(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_UP) {
      step(-1);
    } else if (event.keyCode == SWT.ARROW_RIGHT || event.keyCode == SWT.ARROW_DOWN) {
      step(1);
    }
  }

  private boolean canStep(int by) {
    return exists(after(by));
  }

  private void step(int by) {
    choose(after(by));
  }

  /** The number of the point next to the selected one; without one, of the cheapest. */
  private int after(int by) {
    if (plotted == null) {
      return 0;
    }
    return plotted.selected() == 0 ? plotted.front().cheapest().number() : plotted.selected() + by;
  }

  private boolean exists(int number) {
    return plotted != null && number >= 1 && number <= plotted.front().points().size();
  }

  private void choose(int number) {
    if (plotted == null || !exists(number)) {
      return;
    }
    Front front = plotted.front();
    FrontPoint point = front.points().get(number - 1);
    RunLayout layout = RunLayout.onFront(plotted.run(), point.solution());
    choice = new Choice(layout, front, point);
    front
        .neighbour(point)
        .ifPresentOrElse(
            from -> PlanModel.SHARED.show(layout, from.solution().layout()),
            () -> PlanModel.SHARED.show(layout));
    ResultViews.reveal(ResultViews.PLAN);
  }
}
