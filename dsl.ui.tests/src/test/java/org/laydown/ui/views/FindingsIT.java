package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.CONVERGENCE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.notation.Numbers;
import org.laydown.solver.api.Result;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Workbench;

class FindingsIT extends ResultsTest {
  private static Drawing chart(String view) {
    return controls(body(view), ChartCanvas.class)
        .get(0)
        .drawing()
        .orElseThrow(AssertionError::new);
  }

  private static Table table() {
    return controls(body(FindingsView.ID), Table.class).get(0);
  }

  @Test
  void acsShowsItsRhoAndNOverTimeAndItsGenerations() throws Exception {
    String site = Samples.endless().replace("time = 1h", "algorithm = \"acs\", iterations = 120");
    Result result = finish(start(edit("acs.site", site)));
    String rho = Numbers.text(result.findings().get(0).value());
    String n = Numbers.text(result.findings().get(1).value());
    eventually(
        () ->
            assertThat(
                    Stream.of(table().getItems()).map(row -> row.getText(0) + " " + row.getText(1)))
                .containsExactly("rho " + rho, "N " + n));
    eventually(
        () -> assertThat(chart(FindingsView.ID).title()).isEqualTo("rho over the iterations"));
    Workbench.screenshot("findings");
    onUi(
        () -> {
          table().select(1);
          table().notifyListeners(SWT.Selection, new Event());
        });
    eventually(
        () ->
            assertThat(chart(FindingsView.ID).graphics())
                .extracting(Graphic::tooltip)
                .contains("Last N: " + n));

    press(CONVERGENCE, "By Generation");
    try {
      String mean = Numbers.text(result.generations().get(120).mean());
      eventually(
          () ->
              assertThat(chart(CONVERGENCE).graphics())
                  .extracting(Graphic::tooltip)
                  .contains(
                      "Run 1: acs, last best: " + Numbers.text(result.score().cost()),
                      "Run 1: acs, last mean: " + mean));
      Workbench.screenshot("generations");
    } finally {
      press(CONVERGENCE, "By Generation");
    }
    eventually(() -> assertThat(chart(CONVERGENCE).title()).isEqualTo("Best cost over time"));
  }

  @Test
  void anAlgorithmWithoutFindingsSaysSo() throws Exception {
    finish(start(edit("yard.site", Samples.YARD)));
    says(FindingsView.ID, "auto reported no findings");
  }
}
