package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Point;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Surveys;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

/** Measuring and drawing on the plan. */
class DraftingIT extends ResultsTest {
  private static final String LOCATIONS =
      """
      location A at (0, 0)
      location B at (60, 0)
      location C at (0, 40)
      facilities Office, Store
      matrix trips(facility, facility) { Office -> Store 1 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      """;

  private static SiteEditor surveyed() throws CoreException {
    Workbench.file("survey.dxf", Surveys.survey("PLOT"));
    SiteEditor editor = edit("drawn.site", Surveys.SITE);
    Pointer.frame();
    return editor;
  }

  private static ToolItem item(String title) {
    return controls(body(PLAN), ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(item -> title.equals(item.getToolTipText()))
        .findFirst()
        .orElseThrow();
  }

  /** Chooses a tool, and waits for the plan to fit above its hint. */
  private static void choose(String title) {
    eventually(() -> assertThat(item(title).isEnabled()).isTrue());
    onUi(
        () -> {
          item(title).setSelection(true);
          item(title).notifyListeners(SWT.Selection, new Event());
        });
    says(PLAN, title + ":");
  }

  private static void click(double... xy) {
    for (int i = 0; i < xy.length; i += 2) {
      Pointer.click(new Point(xy[i], xy[i + 1]));
    }
  }

  private static void name(String title, String name) {
    Shell dialog = Dialogs.titled(title);
    onUi(() -> controls(dialog, Text.class).get(0).setText(name));
    Dialogs.click(dialog, "OK");
  }

  private static void becomes(SiteEditor editor, String text) {
    eventually(() -> assertThat(editor.document().get()).isEqualTo(text));
    eventually(
        () -> assertThat(PlanModel.SHARED.scene().orElseThrow().site().text()).isEqualTo(text));
    Pointer.frame();
  }

  @Test
  void measuresBetweenTheSurveysCornersAndTellsWhereThePointerIs() throws Exception {
    surveyed();
    choose("Measure");
    click(40.5, 39.6, 69.6, 70.4);
    says(PLAN, "Distance 42.43 m: 30 across and 30 up.", "70, 70");
    Workbench.screenshot("measure");
    Pointer.key(SWT.ESC);
    Pointer.key(SWT.ESC);
    doesNotSay(PLAN, "Measure:");
    says(PLAN, "70, 70");
    edit("other.site", Surveys.SITE);
    says(PLAN, "other.site");
    doesNotSay(PLAN, "70, 70");
  }

  @Test
  void aZoneSnapsIsOneStepOfUndoAndCanBeReshaped() throws Exception {
    SiteEditor editor = surveyed();
    choose("Zone");
    click(74.3, 73.8, 60.3, 64.8, 10, 70);
    Pointer.key(SWT.BS);
    click(51, 74);
    Pointer.mouse(SWT.MouseMove, new Point(65.2, 78), 0);
    Workbench.screenshot("drawing-a-zone");
    Pointer.key(SWT.CR);
    name("New Zone", "Wet ground");
    String zoned =
        Surveys.SITE.replace(
            "PLOT\"\n", "PLOT\"\nzone \"Wet ground\" = (74, 74) (60, 65) (50, 75)\n");
    becomes(editor, zoned);
    choose("Reshape");
    eventually(
        () -> assertThat(Pointer.colour(new Point(50, 75))).isEqualTo(new RGB(255, 255, 255)));
    Pointer.mouse(SWT.MouseDown, new Point(50, 75), 1);
    Pointer.release(new Point(44, 71));
    becomes(editor, zoned.replace("(50, 75)", "(45, 70)"));
    press(PLAN, "Undo Move");
    becomes(editor, zoned);
    press(PLAN, "Undo Move");
    becomes(editor, Surveys.SITE);
  }

  @Test
  void drawsAFacilityADoorARoadAndTheBoundary() throws Exception {
    SiteEditor editor = surveyed();
    choose("Facility");
    click(61, 11, 74, 19);
    name("New Facility", "Cabin");
    String text = Surveys.SITE.replace("5 x 5\n", "5 x 5\nfacility Cabin size 15 x 10\n");
    becomes(editor, text);
    choose("Door");
    click(30, 21);
    eventually(
        () ->
            assertThat(editor.document().get())
                .containsPattern("\"BUILDING\" door \\((29|30)[.\\d]*, 20\\)\n"));
    choose("Road");
    click(11, 61, 44, 61);
    Pointer.key(SWT.CR);
    name("New Road", "Haul");
    eventually(
        () -> assertThat(editor.document().get()).contains("zone Haul = ", "(45, 62)", "(10, 58)"));
    choose("Boundary");
    click(0.2, 0.2, 74.2, 74.2, 74.2, 74.2);
    eventually(
        () ->
            assertThat(editor.document().get())
                .contains("\nboundary (0, 0) (74, 74)\n")
                .doesNotContain("PLOT"));
  }

  @Test
  void aSiteCanBeDrawnOnABareSurvey() throws Exception {
    Workbench.file("survey.dxf", Surveys.survey("PLOT"));
    String text = "drawing \"survey.dxf\"\ngrid cell 2\n";
    SiteEditor editor = edit("bare.site", text);
    Pointer.frame();
    choose("Boundary");
    click(0.3, 0.3, 79.7, 79.7, 79.7, 79.7);
    becomes(editor, text + "boundary (0, 0) (80, 80)\n");
    choose("Facility");
    click(46, 10, 52, 14);
    name("New Facility", "Office");
    becomes(editor, text + "boundary (0, 0) (80, 80)\nfacility Office size 6 x 4\n");
    assertThat(ui(editor::site).orElseThrow().problem()).isPresent();
  }

  @Test
  void makesABuildingOfAnOutlineOfTheDrawing() throws Exception {
    SiteEditor editor = surveyed();
    choose("Pick Outline");
    click(62, 62);
    Shell dialog = Dialogs.titled("Outline on Layer TREES");
    onUi(() -> Widgets.choose(controls(dialog, Combo.class).get(0), "building"));
    Workbench.screenshot("pick-an-outline");
    name("Outline on Layer TREES", "Kiosk");
    eventually(
        () ->
            assertThat(editor.document().get())
                .contains("facility Kiosk from layer \"TREES\" at (6"));
  }

  @Test
  void addsAndDragsLocationsAndJoinsThemByARoad() throws Exception {
    SiteEditor editor = edit("places.site", LOCATIONS);
    Pointer.frame();
    assertThat(ui(() -> item("Door").isEnabled())).isFalse();
    choose("Location");
    click(55, 35);
    name("New Location", "D");
    eventually(
        () ->
            assertThat(editor.document().get())
                .containsPattern("40\\)\nlocation D at \\(5[45][.\\d]*, 3[45][.\\d]*\\)\n"));
    becomes(editor, ui(() -> editor.document().get()));
    choose("Road");
    click(0, 0, 60, 0);
    eventually(
        () -> assertThat(editor.document().get()).containsPattern("road (A <-> B|B <-> A)\n"));
    becomes(editor, ui(() -> editor.document().get()));
    choose("Reshape");
    eventually(
        () -> {
          Pointer.mouse(SWT.MouseDown, new Point(0, 40), 1);
          Pointer.release(new Point(20, 30));
          assertThat(editor.document().get())
              .containsPattern("location C at \\((19|20)[.\\d]*, (29|30)[.\\d]*\\)");
        });
  }

  @Test
  void aToolEndsWhenAnotherSiteComesOnShow() throws Exception {
    surveyed();
    choose("Measure");
    edit("other.site", LOCATIONS);
    Pointer.frame();
    eventually(() -> assertThat(item("Measure").getSelection()).isFalse());
  }
}
