package org.laydown.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.laydown.report.content.AlgorithmTables;
import org.laydown.report.drawing.GenerationCharts;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Result;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.RunLayout;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.widgets.Placeholder;
import org.laydown.ui.widgets.ReportTableViewer;

/** What the algorithm of the run on show found out about itself, and the selected one over time. */
public final class FindingsView extends ResultView {
  public static final String ID = "org.laydown.ui.findings";

  private @Nullable Result shown;
  private List<Finding> findings = List.of();

  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    SashForm sash = new SashForm(placeholder.content(), SWT.HORIZONTAL);
    ReportTableViewer list = new ReportTableViewer(sash);
    ChartCanvas chart = new ChartCanvas(sash);
    warnWhenOutOfDate(() -> OutOfDate.of(run().stream().toList()));
    focusOn(list.table());
    toolBar(List.of(List.of(runAction(), stopAction()), List.of(exportAction())));
    Runnable plot =
        () -> {
          Finding selected = findings.get(Math.max(0, list.table().getSelectionIndex()));
          chart.plot((width, height) -> GenerationCharts.history(selected, width, height));
        };
    list.table().addListener(SWT.Selection, event -> plot.run());
    Runnable update =
        () -> {
          Result result = run().flatMap(Run::state).map(Run.State::result).orElse(null);
          if (result != null && !result.equals(shown)) {
            findings = result.findings();
            list.show(new AlgorithmTables(result).findings());
            if (!findings.isEmpty()) {
              list.table().select(0);
              plot.run();
            }
          }
          shown = result;
          placeholder.hint(hint(result));
        };
    follow(Runs.CHANGED, update);
    follow(PlanModel.SHARED.changed, update);
  }

  /** The run in the plan or, while that shows the text, the last run of its site. */
  private static Optional<Run> run() {
    Optional<Scene> scene = PlanModel.SHARED.scene();
    return scene
        .map(Scene::source)
        .map(RunLayout::run)
        .or(
            () ->
                scene.flatMap(
                    on ->
                        Runs.all().stream()
                            .filter(run -> run.file().equals(on.site().file()))
                            .reduce((first, second) -> second)));
  }

  private String hint(@Nullable Result result) {
    if (result == null) {
      return run().filter(Run::running).isPresent()
          ? "The findings appear when the search ends."
          : "Run this site with aco-pa or acs to see the parameters that they find.";
    }
    return findings.isEmpty()
        ? PlainText.of(result.settings().algorithm()) + " reported no findings. Try aco-pa or acs."
        : "";
  }
}
