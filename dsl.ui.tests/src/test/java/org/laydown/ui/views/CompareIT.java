package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.COMPARISON;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.Format;
import org.laydown.report.drawing.Subject;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.compare.CompareJob;
import org.laydown.ui.launch.SolverJob;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class CompareIT extends ResultsTest {
  /** Fills in the dialog, which the Run menu opens, and starts the comparison. */
  static void compare(String runs, String time, String... algorithms) {
    Workbench.start(
        () -> Widgets.choose(Workbench.window().getMenuBar(), "Run", "Compare Algorithms"));
    Shell dialog = Dialogs.titled("Compare Algorithms");
    onUi(
        () -> {
          Dialogs.click(dialog, "Select None");
          assertThat(Widgets.words(dialog)).contains("Choose an algorithm");
          assertThat(Dialogs.button(dialog, "Compare").isEnabled()).isFalse();
          Table list = controls(dialog, Table.class).get(0);
          Stream.of(list.getItems())
              .forEach(item -> item.setChecked(List.of(algorithms).contains(item.getText())));
          Widgets.field(dialog, "Runs each:", Text.class).setText(runs);
          Widgets.field(dialog, "Time a run:", Text.class).setText(time);
        });
    Dialogs.click(dialog, "Compare");
  }

  static List<String> rows() {
    return Stream.of(controls(body(COMPARISON), Table.class).get(0).getItems())
        .map(row -> row.getText(0) + " " + row.getText(1) + " " + row.getText(5))
        .toList();
  }

  @Test
  void itGivesATableAPlotAndAnExport() throws Exception {
    edit("yard.site", Samples.YARD);
    compare("2", "100ms", "auto", "ga");
    eventually(() -> assertThat(rows()).containsExactly("auto 210 2/2", "ga 210 2/2"));
    eventually(
        () ->
            assertThat(
                    controls(body(COMPARISON), ChartCanvas.class).get(0).drawing().stream()
                        .flatMap(chart -> chart.graphics().stream()))
                .filteredOn(graphic -> graphic.subject() instanceof Subject.OfCurve)
                .hasSize(4));
    assertThat(ExportIT.export(COMPARISON, Format.CSV))
        .hasFileName("yard-comparison.csv")
        .content()
        .contains("auto,", "ga,", "210");
  }

  @Test
  void stopKeepsTheFinishedRuns() throws Exception {
    edit("long.site", Samples.endless());
    compare("1000", "100ms", "auto");
    eventually(() -> assertThat(CompareJob.latest().flatMap(CompareJob::report)).isPresent());
    press(COMPARISON, "Stop");
    says(COMPARISON, "stopped early");
    assertThat(SolverJob.anyRunning()).isFalse();
    assertThat(ui(CompareIT::rows)).singleElement().asString().matches("auto \\d+ \\d+/\\d+");
  }

  @Test
  void aFileWithErrorsGivesAMessage() throws Exception {
    edit("yard.site", Samples.YARD + "fix");
    compare("1", "1s", "auto");
    eventually(
        () ->
            assertThat(Widgets.words(Workbench.window()))
                .containsOnlyOnce("yard.site has 1 error"));
    says(COMPARISON, "Run > Compare Algorithms");
  }
}
