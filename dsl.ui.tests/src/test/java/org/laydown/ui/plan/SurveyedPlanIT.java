package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Layer;
import org.laydown.solver.api.Point;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Workbench;

/** The Plan on a turned grid in survey coordinates. */
class SurveyedPlanIT extends ResultsTest {
  /** An 80 x 60 plot, turned as a 3-4-5 triangle. The hall is an L. */
  private static final String SITE =
      """
      grid cell 5 along (532100, 181200) (532104, 181203)
      drawing "survey.dxf"
      boundary (532100, 181200) (532164, 181248) (532128, 181296) (532064, 181248)
      facility Hall door (532111, 181252)
      facility Gate size 10 x 5
      facility Shed size 20 x 10 rotatable
      fix Gate at (532100, 181200)
      matrix trips(facility, facility) { Gate -> Shed 1 }
      matrix walk(location, location) = walking
      minimize "Walking": trips * walk
      keep Shed reachable from Gate width 4
      current { Gate at (532100, 181200), Shed at (532114, 181273) }
      """
          .replace(
              "Hall door",
              "Hall outline (532112, 181234) (532136, 181252) (532130, 181260) (532114, 181248)"
                  + " (532102, 181264) (532094, 181258) door");

  /** A point of the grid in the drawing's coordinates. */
  private static Point at(double x, double y) {
    return new Point(532100 + 0.8 * x - 0.6 * y, 181200 + 0.6 * x + 0.8 * y);
  }

  /** A survey of lines that run from west to east, 4 apart, each in this many pieces. */
  private static SiteEditor open(int pieces) throws CoreException {
    StringBuilder dxf = new StringBuilder("0\nSECTION\n2\nENTITIES\n");
    for (int y = 181_100; y < 181_400; y += 4) {
      dxf.append("0\nLWPOLYLINE\n8\nCONTOURS\n90\n").append(pieces + 1).append('\n');
      for (int i = 0; i <= pieces; i++) {
        dxf.append("10\n")
            .append(532_000 + 250.0 * i / pieces)
            .append("\n20\n")
            .append(y)
            .append('\n');
      }
    }
    Workbench.file("survey.dxf", dxf + "0\nENDSEC\n0\nEOF\n");
    SiteEditor editor = edit("turned.site", SITE);
    says(PLAN, "Current layout: cost");
    Pointer.frame();
    return editor;
  }

  @Test
  void aDragFollowsTheGridsAxesAndFixHereWritesTheDrawingsCoordinates() throws Exception {
    SiteEditor editor = open(1);
    Pointer.mouse(SWT.MouseMove, at(73, 58), 0);
    assertThat(ui(() -> Pointer.canvas().getToolTipText()))
        .contains("Shed", "20 x 10 at (532114, 181273)");
    Pointer.drag(at(65, 55), at(31, 9));
    says(PLAN, "What if", "Shed from (532114, 181273) to (532113, 181216)");
    RGB cheap = ui(() -> Pointer.colour(at(11, 16)));
    RGB dear = ui(() -> Pointer.colour(at(69, 54)));
    assertThat(cheap.green).isGreaterThan(cheap.red + 30);
    assertThat(dear.red).isGreaterThan(dear.green + 30);
    Pointer.release(at(31, 9));
    Pointer.key(SWT.ARROW_RIGHT);
    says(PLAN, "to (532117, 181219)");
    Pointer.menu(at(35, 10), "Fix Here");
    eventually(() -> assertThat(editor.document().get()).contains("fix Shed at (532117, 181219)"));
  }

  @Test
  void aFacilityWithAnOutlineIsSelectedButNotMoved() throws Exception {
    open(1);
    Pointer.click(at(55, 25));
    assertThat(ui(() -> PlanModel.SHARED.selection())).containsExactly(0);
    Pointer.mouse(SWT.MouseDown, at(55, 25), 1);
    Pointer.mouse(SWT.MouseMove, at(65, 35), 0);
    assertThat(ui(() -> Pointer.canvas().drag())).isEmpty();
    Pointer.release(at(55, 25));
    Pointer.click(at(55, 35));
    assertThat(ui(() -> PlanModel.SHARED.selection())).as("in the corner of the L").isEmpty();
  }

  @Test
  void accessRoutesCanBeHidden() throws Exception {
    open(1);
    Point end =
        Pointer.frame().drawing().graphics().stream()
            .filter(
                graphic ->
                    graphic.layer() == Layer.ACCESS && graphic.figure() instanceof Figure.Circle)
            .findFirst()
            .orElseThrow()
            .figure()
            .bounds()
            .centre();
    RGB shown = ui(() -> Pointer.colour(end));
    press(PLAN, "Show Access Routes");
    RGB hidden = ui(() -> Pointer.colour(end));
    press(PLAN, "Show Access Routes");
    assertThat(shown.green).isGreaterThan(shown.red + 50);
    assertThat(hidden.red).isGreaterThan(shown.red + 50);
  }

  @Test
  void aLargeSurveyIsPaintedInPlaceBeforeAndAfterAPan() throws Exception {
    open(1000);
    eventually(SurveyedPlanIT::assertThatALineIsPainted);
    onUi(() -> Pointer.canvas().pan(37, 23));
    eventually(SurveyedPlanIT::assertThatALineIsPainted);
  }

  /** Outside the plot, there is bare paper between the survey's lines. For the UI thread. */
  private static void assertThatALineIsPainted() {
    assertThat(Pointer.colour(new Point(532_070, 181_204)).red)
        .isLessThan(Pointer.colour(new Point(532_070, 181_206)).red - 20);
  }
}
