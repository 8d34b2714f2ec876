package org.laydown.ui.views;

import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.laydown.report.compare.ComparisonReport;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.compare.CompareJob;
import org.laydown.ui.export.ExportDialog;
import org.laydown.ui.export.Exportable;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.widgets.Banner;
import org.laydown.ui.widgets.Placeholder;

/** The latest comparison of algorithms, as a table and a convergence plot that fill as it runs. */
public final class ComparisonView extends ResultView {
  private static final int COLUMN_GAP = 8;

  private @Nullable ComparisonReport shown;

  @Override
  protected void create(Composite parent) {
    Banner banner = new Banner(parent);
    // The notice is shown here only while the Plan, which has it too, is hidden.
    follow(
        PlanModel.SHARED.changed,
        () ->
            banner.show(
                ResultViews.visible(ResultViews.PLAN)
                    ? null
                    : PlanModel.SHARED.notice().orElse(null)));
    Placeholder placeholder = new Placeholder(parent);
    Composite content = placeholder.content();
    GridLayoutFactory.fillDefaults().spacing(0, 4).extendedMargins(0, 0, 4, 0).applyTo(content);
    Label description = new Label(content, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(description);
    SashForm sash = new SashForm(content, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(sash);
    Table table = new Table(sash, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    ChartCanvas chart = new ChartCanvas(sash);
    sash.addListener(SWT.Resize, event -> share(sash, table));
    focusOn(table);
    follow(CompareJob.PROGRESSED, warnWhenOutOfDate(ComparisonView::outOfDate));
    Action export = action("Export...", "export", () -> shown != null, this::export);
    toolBar(List.of(List.of(compareAction(), stopAction()), List.of(export)));
    contextMenu(table, List.of(List.of(export)));
    follow(
        CompareJob.PROGRESSED,
        () -> {
          String activity = CompareJob.latest().map(CompareJob::activity).orElse("");
          ComparisonReport report = CompareJob.latest().flatMap(CompareJob::report).orElse(null);
          if (report == null) {
            placeholder.hint(
                activity.isEmpty()
                    ? "Run > Compare Algorithms tries several algorithms on a site, with the same seeds and time."
                    : activity);

          } else {
            placeholder.hint("");
            String conditions =
                report.tables().conditions() + " " + report.tables().standings().note();
            description.setText(activity.isEmpty() ? conditions : activity);
            content.layout();
            if (!report.equals(shown)) {
              fill(table, report);
              share(sash, table);
              chart.plot(report.curves());
            }
          }
          shown = report;
          enableActions();
        });
  }

  private static String outOfDate() {
    return CompareJob.latest()
        .filter(job -> job.report().isPresent())
        .flatMap(CompareJob::inputs)
        .map(inputs -> OutOfDate.of("The comparison", inputs))
        .orElse("");
  }

  /** Gives the table the height of its rows, up to half, and the plot the rest. */
  private static void share(SashForm sash, Table table) {
    int rows = table.getHeaderHeight() + (table.getItemCount() + 1) * table.getItemHeight();
    int whole = Math.max(2, sash.getSize().y);
    sash.setWeights(Math.min(rows, whole / 2), whole - Math.min(rows, whole / 2));
  }

  private static void fill(Table table, ComparisonReport report) {
    var standings = report.tables().standings();
    table.setRedraw(false);
    for (int c = table.getColumnCount(); c < standings.headers().size(); c++) {
      new TableColumn(table, c == 0 ? SWT.LEFT : SWT.RIGHT).setText(standings.headers().get(c));
    }
    while (table.getColumnCount() > standings.headers().size()) {
      table.getColumn(table.getColumnCount() - 1).dispose();
    }
    table.setItemCount(standings.rows().size());
    for (int r = 0; r < standings.rows().size(); r++) {
      table
          .getItem(r)
          .setText(
              standings.rows().get(r).stream().map(cell -> cell.text()).toArray(String[]::new));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + COLUMN_GAP);
    }
    table.setRedraw(true);
  }

  private void export() {
    CompareJob.latest()
        .flatMap(
            job -> job.report().map(report -> Exportable.of(report, job.inputs().orElseThrow())))
        .ifPresent(subject -> new ExportDialog(getSite().getShell(), subject).open());
  }
}
