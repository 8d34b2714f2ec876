package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.FRONT;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.Format;
import org.laydown.report.drawing.ParetoChart;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Result;
import org.laydown.ui.canvas.ChartCanvas;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Scene;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Widgets;

class FrontIT extends ResultsTest {
  /** Its front is 100/200, 104/124 and 200/0. */
  private static final String YARD =
      """
      facilities Office, Fuel
      location 1 at (0, 0)
      location 2 at (100, 0) with risk = 200
      location 3 at (0, 104) with risk = 124
      location 4 at (-200, 0) with risk = 0
      fix Office at 1
      matrix trips(facility, facility) { Office -> Fuel 1 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      soft "Hazard": for each facility f where f == Fuel penalize f.location.risk
      tradeoff "Safety": "Hazard"
      solver { iterations = 100, threads = 1 }
      """;

  @AfterEach
  void closeTheFront() {
    onUi(() -> page().hideView(page().findViewReference(FRONT)));
  }

  /** Twenty-four facilities on a grid, whose front goes on changing for a while. */
  private static String plot() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("site \"Depot\"\ngrid 120 x 80 cell 2\n");
    StringJoiner trips = new StringJoiner(", ");
    for (int f = 1; f <= 24; f++) {
      text.append("facility F" + f + " size " + 2 * random.nextInt(4, 9) + " x 10\n");
      trips.add("F" + f + " -> F" + (1 + (f + 5) % 24) + " " + random.nextInt(1, 9));
      trips.add("F" + f + " -> F" + (1 + f % 24) + " " + random.nextInt(1, 9));
    }
    return text
        + """
        group welfare = F1..F5
        group hazards = F6..F9
        matrix trips(facility, facility) { %s }
        matrix metres(location, location) = euclidean
        minimize "Travel": trips * metres
        soft "Hazards near people":
          for each pair a, b where a in hazards and b in welfare penalize 3000 / max(1, metres(a, b))
        tradeoff "Safety": "Hazards near people"
        solver { time = 100s, threads = 1 }
        """
            .formatted(trips);
  }

  /** For the UI thread. It does not open the view. */
  private static ChartCanvas chart() {
    assertThat(ResultViews.visible(FRONT)).as("the Front view shows").isTrue();
    return controls(body(FRONT), ChartCanvas.class).get(0);
  }

  private static List<Point> dots() {
    return chart().drawing().map(ParetoChart::centres).orElse(List.of());
  }

  private static void click(int number) {
    onUi(
        () -> {
          Point dot = dots().get(number - 1);
          Event event = new Event();
          event.x = Math.round(chart().viewport().x(dot.x()));
          event.y = Math.round(chart().viewport().y(dot.y()));
          event.button = 1;
          chart().notifyListeners(SWT.MouseDown, event);
        });
  }

  @Test
  void aClickShowsAPointsPlanAndItsChangesAndExportsIt() throws Exception {
    Result result = finish(start(edit("yard.site", YARD)));
    eventually(() -> assertThat(dots()).hasSize(3));
    says(FRONT, "Click a point");

    click(2);
    says(PLAN, "Run 1, point 2: cost 228");
    says(FRONT, "Safety 124, the rest 104", "From point 1: Safety -38%, the rest +4%.");
    assertThat(ui(() -> Widgets.rows(controls(body(FRONT), Tree.class).get(0).getItems())))
        .containsExactly("Travel|100|104", "Hazard|200|124", "Fuel|2|3");
    assertThat(ui(PlanModel.SHARED::before)).contains(result.front().get(0).layout());
    assertThat(ExportIT.export(FRONT, Format.JSON))
        .hasFileName("yard-point-2.json")
        .content()
        .containsPattern("\"cost\": ?228\\b");

    press(FRONT, "Previous Point");
    says(PLAN, "Run 1, point 1: cost 300");
    Event right = new Event();
    right.keyCode = SWT.ARROW_RIGHT;
    says(FRONT, "From point 2: Safety +61%, the rest -4%.");
    onUi(() -> chart().notifyListeners(SWT.KeyDown, right));
    says(PLAN, "Run 1, point 2");
  }

  @Test
  void thePlotFillsDuringTheRunAndAChosenPointStays() throws Exception {
    Run run = start(edit("depot.site", plot()));
    eventually(() -> assertThat(dots()).hasSizeGreaterThan(2));
    click(2);
    says(PLAN, "Run 1, a point of its front");
    Scene chosen = ui(() -> PlanModel.SHARED.scene().orElseThrow());
    List<Point> early = ui(FrontIT::dots);
    eventually(() -> assertThat(dots()).hasSizeGreaterThan(20).isNotEqualTo(early));
    assertThat(run.running()).isTrue();

    press(FRONT, "Stop");
    eventually(() -> assertThat(run.running()).isFalse());
    eventually(() -> assertThat(dots()).hasSameSizeAs(run.front()));
    assertThat(ui(() -> PlanModel.SHARED.scene().orElseThrow().layout()))
        .isEqualTo(chosen.layout());
    click(12);
    says(PLAN, "Run 1, point ");
    says(FRONT, "From point ");
    screenshot("front");
  }

  @Test
  void aSiteWithoutATradeoffIsToldHowToGetOne() throws Exception {
    edit("yard.site", YARD.replace("tradeoff", "//"));
    says(FRONT, "name its terms");
    edit("other.site", YARD);
    says(FRONT, "Run this site");
  }
}
