package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.estimates.EstimatesView.ID;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.Format;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Subject;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class EstimatesIT extends ResultsTest {
  /** With Fuel next to the gate the cost is 10 f + 80, and with the store there 20 f + 40. */
  private static final String SITE =
      """
      facilities Gate, Fuel, Store
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (0, 20)
      fix Gate at 1
      matrix trips(facility, facility) { Gate -> Fuel 1/5/9, Gate -> Store 4 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      """;

  /** The same as a second phase that lasts 2, after one that costs 170. Two moves cost 14. */
  private static final String PHASED =
      """
      phases Dig lasting 1, Frame lasting 2
      facilities Gate, Fuel, Store
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (0, 20)
      fix Gate at 1
      during Dig { matrix trips(facility, facility) { Gate -> Fuel 9, Gate -> Store 4 } }
      during Frame { matrix trips(facility, facility) { Gate -> Fuel 1/5/9, Gate -> Store 4 } }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      soft "Moving": for each move f penalize 7
      """;

  @AfterEach
  void closeTheView() {
    onUi(() -> page().hideView(page().findViewReference(ID)));
  }

  private static void compare() {
    Workbench.start(
        () -> Widgets.choose(Workbench.window().getMenuBar(), "Run", "Compare Estimates"));
  }

  private static List<String> rows(int table) {
    return Stream.of(controls(body(ID), Table.class).get(table).getItems())
        .map(
            row ->
                IntStream.range(0, row.getParent().getColumnCount())
                    .mapToObj(row::getText)
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  /** What each of the three plans says of a facility. */
  private static List<String> tooltips(int facility) {
    return controls(body(ID), DrawingCanvas.class).stream()
        .flatMap(canvas -> canvas.drawing().stream())
        .map(
            plan ->
                plan.graphics().stream()
                    .filter(graphic -> graphic.subject().equals(new Subject.OfFacility(facility)))
                    .map(Graphic::tooltip)
                    .collect(Collectors.joining()))
        .toList();
  }

  private static void assertDrawnAt(int facility, String... locations) {
    eventually(
        () ->
            assertThat(tooltips(facility))
                .zipSatisfy(
                    List.of(locations),
                    (tooltip, at) -> assertThat(tooltip).contains("Location " + at)));
  }

  @Test
  void theThreeLayoutsStandSideBySideEachScoredAtEachEstimate() throws Exception {
    SiteEditor editor = edit("yard.site", SITE);
    compare();
    eventually(
        () ->
            assertThat(rows(0))
                .containsExactly(
                    "low 60 140 220 50 optimal",
                    "mid 90 130 170 30 optimal",
                    "high 90 130 170 30 optimal"));
    onUi(
        () ->
            assertThat(rows(1))
                .containsExactly("Gate 1 1 1", "Fuel 3 2 2 differs", "Store 2 3 3 differs"));
    says(ID, "Low: cost 60", "Mid: cost 130", "High: cost 170", "at most 30 dearer");
    assertDrawnAt(1, "3", "2", "2");
    Workbench.screenshot("estimates");
    assertThat(ExportIT.export(ID, Format.CSV))
        .hasFileName("yard-estimates.csv")
        .content()
        .contains("low,60,140,220,50");

    onUi(
        () ->
            editor
                .getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .set(SITE.replace("1/5/9", "5/6/9")));
    says(ID, "out of date");
    press(ID, "Compare Again");
    says(ID, "All three estimates give the same layout.");
    doesNotSay(ID, "out of date");
  }

  @Test
  void aListChoosesThePhaseThatIsDrawn() throws Exception {
    edit("phased.site", PHASED);
    compare();
    says(ID, "Low: cost 304", "High: cost 510");
    assertDrawnAt(1, "2", "2", "2");
    onUi(() -> Widgets.choose(controls(body(ID), Combo.class).get(0), "Frame"));
    assertDrawnAt(1, "3", "2", "2");
    onUi(() -> assertThat(rows(1)).contains("Dig Fuel 2 2 2", "Frame Fuel 3 2 2 differs"));
    Workbench.screenshot("estimates-phased");
  }

  @Test
  void stopKeepsTheLayoutsSoFar() throws Exception {
    edit("long.site", Samples.endless().replace("2 -> 1 3", "2 -> 1 2/3/4"));
    compare();
    says(ID, "Searching at the low estimate");
    press(ID, "Stop");
    says(ID, "stopped early, before the mid and high estimates", "Low: cost", "Not solved at mid");
  }

  @Test
  void aSiteThatCannotBeComparedSaysWhy() throws Exception {
    edit("certain.site", Samples.YARD);
    compare();
    says(ID, "Nothing in this site is uncertain");
    edit("faulty.site", SITE + "fix");
    compare();
    says(ID, "faulty.site has 1 error");
  }
}
