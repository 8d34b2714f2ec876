package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.CONVERGENCE;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Subject;
import org.laydown.report.notation.Numbers;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.Run;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class RunsIT extends ResultsTest {
  private static Tree runs() {
    return controls(body(RUNS), Tree.class).get(0);
  }

  private static List<String> difference() {
    return Widgets.rows(controls(body(RUNS), Tree.class).get(1).getItems());
  }

  private static List<String> curves() {
    return controls(body(CONVERGENCE), ChartCanvas.class).get(0).drawing().stream()
        .flatMap(chart -> chart.graphics().stream())
        .filter(graphic -> graphic.subject() instanceof Subject.OfCurve)
        .map(Graphic::tooltip)
        .toList();
  }

  @Test
  void twoRunsOfAChangedSiteAreOverlaidAndCompared() throws Exception {
    says(RUNS, "No runs yet");
    says(CONVERGENCE, "Run this site");
    SiteEditor editor = edit("yard.site", Samples.YARD);
    finish(start(editor));
    onUi(() -> editor.document().set(Samples.YARD + "block 3\n"));
    finish(start(editor));
    eventually(() -> assertThat(curves()).containsExactly("Run 1: auto: 210", "Run 2: auto: 230"));
    says(RUNS, "Run 2 costs 390 (62.9%) less than the current layout.");

    onUi(() -> Widgets.select(runs().getItems()));
    says(RUNS, "Run 2 costs 20 (9.5%) more than Run 1.");
    assertThat(ui(RunsIT::difference))
        .containsExactly("Travel|210|230", "Office|1|2", "Store|2|1", "Rebar yard|3|4");
    eventually(
        () ->
            assertThat(
                    controls(body(PLAN), DrawingCanvas.class)
                        .get(0)
                        .drawing()
                        .orElseThrow()
                        .graphics())
                .anyMatch(graphic -> graphic.layer() == Layer.MOVES));

    onUi(() -> Widgets.select(runs().getItem(1)));
    says(PLAN, "Run 1: cost 210");
    press(RUNS, "Remove");
    eventually(() -> assertThat(runs().getItemCount()).isEqualTo(1));
    says(PLAN, "Run 2: cost 230");
    press(RUNS, "Remove All");
    says(RUNS, "No runs yet");
    says(PLAN, "Current layout: cost 620");
  }

  @Test
  void runsOfDifferentSitesHaveNoDifference() throws Exception {
    finish(start(edit("yard.site", Samples.YARD)));
    SiteEditor other = edit("other.site", Samples.YARD.replace("Store 5", "Store 9"));
    finish(start(other));
    says(RUNS, "Run 2 costs");
    onUi(() -> Widgets.select(runs().getItems()));
    says(RUNS, "Run 1 and Run 2 are of different sites, yard.site and other.site.");
    doesNotSay(RUNS, "costs");
    eventually(
        () ->
            assertThat(runs().getColumns())
                .filteredOn(column -> column.getWidth() > 0)
                .extracting(column -> column.getText())
                .containsExactly("Run", "Cost", "Status", "Search", "Site"));
    assertThat(ui(PlanModel.SHARED::before)).isEmpty();
    Workbench.screenshot("different-sites");

    onUi(() -> other.document().set(Samples.PLOT));
    finish(start(other));
    onUi(() -> Widgets.select(runs().getItem(0), runs().getItem(1)));
    says(RUNS, "Run 2 and Run 3 are of different sites: most of their facilities differ.");
  }

  @Test
  void anAlternativeIsShownWithWhatItCostsMore() throws Exception {
    finish(start(edit("yard.site", Samples.YARD + "solver { alternatives = 2 }")));
    eventually(
        () ->
            assertThat(Widgets.rows(Widgets.expand(runs().getItem(0))))
                .hasSize(2)
                .startsWith("Alternative 1|230|+20||||"));
    onUi(() -> Widgets.select(runs().getItem(0).getItem(0)));
    says(PLAN, "Run 1, alternative 1: cost 230");
    says(RUNS, "Run 1, alternative 1 costs 20 (9.5%) more than Run 1.");
  }

  @Test
  void theCurveAndTheListFollowASearch() throws Exception {
    Run run = start(edit("long.site", Samples.endless()));
    eventually(
        () ->
            assertThat(Widgets.rows(runs().getItems()))
                .singleElement()
                .asString()
                .matches("Run 1\\|\\d+\\|searching\\|auto.*\\|long.site\\|1\\|"));
    eventually(
        () ->
            assertThat(curves())
                .containsExactly(
                    "Run 1: auto: "
                        + Numbers.text(run.state().orElseThrow().best().score().cost())));
    assertThat(run.running()).isTrue();
  }
}
