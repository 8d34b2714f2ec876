package org.laydown.ui.estimates;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.laydown.report.api.EstimatesReport;
import org.laydown.report.content.Wording;
import org.laydown.report.estimates.EstimatePlan;
import org.laydown.report.estimates.EstimateTables;
import org.laydown.report.notation.PlainText;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.EstimateComparison;
import org.laydown.ui.estimates.EstimatesJob.Answer;
import org.laydown.ui.export.ExportDialog;
import org.laydown.ui.export.Exportable;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.views.OutOfDate;
import org.laydown.ui.views.ResultView;
import org.laydown.ui.widgets.Placeholder;
import org.laydown.ui.widgets.ReportTableViewer;

/** The layouts of a site's three estimates side by side, each scored at each estimate. */
public final class EstimatesView extends ResultView {
  public static final String ID = "org.laydown.ui.estimates";

  private static final String HINT =
      "Run > Compare Estimates solves a site with uncertain cells at its low, mid and high estimate.";

  private @Nullable Answer shown;

  @Override
  protected void create(Composite parent) {
    Placeholder placeholder = new Placeholder(parent);
    Content content = new Content(placeholder.content());
    focusOn(content.costs.table());
    follow(
        EstimatesJob.PROGRESSED,
        warnWhenOutOfDate(
            () -> answer().map(it -> OutOfDate.of("The comparison", it.inputs())).orElse("")));
    Action again =
        action(
            "Compare Again",
            "run",
            () -> EstimatesJob.latest().isPresent(),
            () -> EstimatesJob.start(EstimatesJob.latest().orElseThrow().file()));
    Action export = action("Export...", "export", () -> answer().isPresent(), this::export);
    toolBar(List.of(List.of(again, stopAction()), List.of(export)));
    follow(
        EstimatesJob.PROGRESSED,
        () -> {
          Answer answer = answer().orElse(null);
          placeholder.hint(answer == null ? hint() : "");
          if (answer != null && !answer.equals(shown)) {
            content.show(answer.comparison());
          }
          shown = answer;
          enableActions();
        });
  }

  private static Optional<Answer> answer() {
    return EstimatesJob.latest().flatMap(EstimatesJob::answer);
  }

  private static String hint() {
    Optional<EstimatesJob> job = EstimatesJob.latest();
    return job.flatMap(EstimatesJob::refusal)
        .map(Notice::text)
        .or(() -> job.map(EstimatesJob::activity).filter(text -> !text.isEmpty()))
        .map(text -> PlainText.of(text).replace("&", "&&"))
        .orElse(HINT);
  }

  private void export() {
    Answer answer = answer().orElseThrow();
    String name = String.valueOf(answer.inputs().file().getFileName());
    EstimatesReport report = EstimatesReport.of(answer.comparison(), name);
    Exportable subject =
        new Exportable(
            "The comparison",
            answer.inputs(),
            "-estimates",
            EstimatesReport.FORMATS,
            report::write);
    new ExportDialog(getSite().getShell(), subject).open();
  }

  /** The conclusion, the costs, the three plans and the places, from the top down. */
  private static final class Content {
    private final Composite root;
    private final Label conclusion;
    private final ReportTableViewer costs;
    private final Combo phase;
    private final Map<Estimate, EstimatePane> panes = new EnumMap<>(Estimate.class);
    private final ReportTableViewer layouts;
    private @Nullable EstimateComparison comparison;

    Content(Composite root) {
      this.root = root;
      GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 0, 4, 0).applyTo(root);
      conclusion = new Label(root, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(6, 0)
          .hint(100, SWT.DEFAULT)
          .applyTo(conclusion);
      costs = new ReportTableViewer(root);
      phase = new Combo(root, SWT.READ_ONLY);
      phase.setToolTipText("Phase");
      GridDataFactory.swtDefaults().indent(6, 0).applyTo(phase);
      SashForm sash = new SashForm(root, SWT.VERTICAL);
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
      Composite plans = new Composite(sash, SWT.NONE);
      plans.setLayout(new FillLayout());
      for (Estimate estimate : Estimate.values()) {
        panes.put(estimate, new EstimatePane(plans));
      }
      layouts = new ReportTableViewer(sash);
      sash.setWeights(3, 2);
      phase.addListener(SWT.Selection, event -> draw());
    }

    void show(EstimateComparison next) {
      comparison = next;
      EstimateTables tables = new EstimateTables(next);
      conclusion.setText(tables.conclusion());
      costs.show(tables.costs());
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, costs.rowsHeight())
          .applyTo(costs.table());
      layouts.show(tables.layouts());
      List<String> phases = EstimatePlan.phases(next.result(next.solved().get(0)).problem());
      phase.setItems(phases.stream().map(PlainText::of).toArray(String[]::new));
      phase.select(0);
      phase.setVisible(!phases.isEmpty());
      ((GridData) phase.getLayoutData()).exclude = phases.isEmpty();
      root.layout(true, true);
      draw();
    }

    private void draw() {
      EstimateComparison shown = comparison;
      int index = Math.max(0, phase.getSelectionIndex());
      panes.forEach(
          (estimate, pane) -> {
            if (shown != null && shown.solved().contains(estimate)) {
              pane.show(new EstimateTables(shown).caption(estimate), shown.result(estimate), index);
            } else {
              pane.show("Not solved at " + Wording.word(estimate), null, index);
            }
          });
    }
  }
}
