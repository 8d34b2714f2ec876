package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.plan.Plan;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Point;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Workbench;

class PlanIT extends ResultsTest {
  private static final Point SECOND = new Point(30, 0);
  private static final Point THIRD = new Point(60, 0);

  @Test
  void itPreviewsTheSiteWhileItIsEdited() throws Exception {
    says(PLAN, "Open a .site file");
    SiteEditor editor = edit("yard.site", Samples.YARD);
    says(PLAN, "Current layout: cost 620");
    onUi(() -> editor.document().set(Samples.YARD.replace("Store at 5", "Store at 2")));
    says(PLAN, "Current layout: cost 290");
    assertThat(Pointer.facility("Store")).isEqualTo(SECOND);
    onUi(() -> editor.document().set(Samples.YARD + "fix"));
    says(PLAN, "cost 290", "The text has errors");
    onUi(() -> editor.document().set(Samples.YARD.replaceAll("current.*", "")));
    says(PLAN, "Preview of yard.site", "Run As");
    assertThat(Runs.all()).isEmpty();
  }

  @Test
  void itFollowsTheActiveEditorAndRemembersEachOnesRun() throws Exception {
    SiteEditor yard = edit("yard.site", Samples.YARD);
    finish(start(yard));
    edit("plot.site", Samples.PLOT);
    says(PLAN, "Current layout: cost 190");
    onUi(() -> page().activate(yard));
    says(PLAN, "Run 1: cost 210");
  }

  @Test
  void aSiteWithoutCoordinatesIsLabelledAsASchematic() throws Exception {
    edit(
        "yard.site",
        Samples.YARD
            .replaceAll(" at \\(.*", "")
            .replace("= manhattan", "{ 1 -> 2 5, 3 -> 4 7 } default 20"));
    says(PLAN, "Current layout");
    assertThat(Pointer.frame().drawing().graphics())
        .anyMatch(
            graphic ->
                graphic.figure() instanceof Figure.Text text && text.text().contains("chematic"));
  }

  @Test
  void itZoomsAboutThePointerPansAndFitsAgain() throws Exception {
    edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Viewport fitted = Pointer.frame().viewport();
    Pointer.mouse(SWT.MouseWheel, THIRD, 0);
    press(PLAN, "Zoom In");
    press(PLAN, "Zoom Out");
    Viewport zoomed = ui(() -> Pointer.canvas().viewport());
    assertThat(zoomed.pixel()).isCloseTo(fitted.pixel() / 1.25, within(1e-9));
    assertThat(zoomed.x(THIRD.x())).isCloseTo(fitted.x(THIRD.x()), within(1f));
    eventually(
        () ->
            assertThat(Pointer.canvas().drawing().orElseThrow().pixel()).isEqualTo(zoomed.pixel()));

    Pointer.mouse(SWT.MouseDown, new Point(30, 30), 1);
    Pointer.mouse(SWT.MouseMove, new Point(40, 30), 0);
    Pointer.release(new Point(30, 30));
    assertThat(ui(() -> Pointer.canvas().viewport().left()))
        .isCloseTo(zoomed.left() - 10, within(0.5));
    press(PLAN, "Fit to View");
    eventually(() -> assertThat(Pointer.canvas().viewport()).isEqualTo(fitted));
  }

  @Test
  void itHasTooltipsAndFlowsThatCanBeHidden() throws Exception {
    edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.mouse(SWT.MouseMove, Pointer.facility("Store"), 0);
    assertThat(ui(() -> Pointer.canvas().getToolTipText())).contains("Store", "Location 5");
    List<Point> flow =
        Pointer.frame().drawing().graphics().stream()
            .filter(graphic -> graphic.layer() == Layer.FLOWS)
            .max(Comparator.comparingDouble(graphic -> graphic.style().width()))
            .map(graphic -> ((Figure.Line) graphic.figure()).points())
            .orElseThrow();
    Point onFlow = flow.get(flow.size() / 2);
    RGB ground = ui(() -> Pointer.colour(new Point(55, 20)));
    assertThat(ui(() -> Pointer.colour(onFlow))).isNotEqualTo(ground);
    Point onSample =
        Pointer.frame().drawing().graphics().stream()
            .filter(
                graphic -> graphic.layer() == Layer.LEGEND && graphic.shownWith() == Layer.FLOWS)
            .findFirst()
            .orElseThrow()
            .figure()
            .bounds()
            .centre();
    RGB sample = ui(() -> Pointer.colour(onSample));
    press(PLAN, "Show Flows");
    RGB hidden = ui(() -> Pointer.colour(onFlow));
    assertThat(ui(() -> Pointer.colour(onSample))).as("the legend's sample").isNotEqualTo(sample);
    press(PLAN, "Show Flows");
    assertThat(hidden).isEqualTo(ground);
  }

  @Test
  void aDragShadesEveryLocationAndShowsTheChangeAtOnce() throws Exception {
    edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.drag(Pointer.facility("Store"), SECOND);
    says(PLAN, "What if: 290, which costs 330 (53.2%) less", "Store from 5 to 2");
    HeatMap heat = ui(() -> Pointer.canvas().drag().flatMap(Drag::heat).orElseThrow());
    assertThat(
            heat.labels(Pointer.frame().viewport()).stream()
                .map(Graphic::figure)
                .filter(Figure.Text.class::isInstance)
                .map(text -> ((Figure.Text) text).text()))
        .as("the prices of 1 (a swap), 2, 3, 4 (a swap) and 5")
        .startsWith("-40", "-330", "-120", "-300", "0");
    RGB cheap = ui(() -> Pointer.colour(inside(SECOND)));
    RGB dear = ui(() -> Pointer.colour(inside(new Point(60, 40))));
    assertThat(cheap.green).isGreaterThan(cheap.red + 30);
    assertThat(dear.red).isGreaterThan(dear.green + 30);
    Pointer.release(SECOND);
    press(PLAN, "Reset Moves");
    says(PLAN, "Current layout: cost 620");
  }

  @Test
  void aDropOnALocationForSeveralJoinsTheOthers() throws Exception {
    edit(
        "shared.site",
        """
      facility Rebar area 70
      facility Forms area 60
      facility Skips area 50
      facility Sand area 40
      location Yard at (30, 0) area 200 holds 4
      location Lay at (60, 0) area 80
      location Gate at (60, 20) area 80
      matrix trips(facility, facility) { Skips -> Forms 2, Sand -> Rebar 1 }
      matrix metres(location, location) = manhattan
      minimize Travel: trips * metres
      current { Rebar at Yard, Forms at Yard, Skips at Lay, Sand at Gate }
      """);
    says(PLAN, "cost 110");
    Pointer.drag(Pointer.facility("Skips"), SECOND);
    says(PLAN, "What if: 50", "Skips from Lay to Yard");
    Pointer.release(SECOND);
    Pointer.drag(Pointer.facility("Sand"), SECOND);
    says(PLAN, "What if: 0", "Breaks ", "(line 5)");
    Workbench.screenshot("holds");
    Pointer.release(SECOND);
  }

  /** A point of a location's box that no label or line covers. For the UI thread. */
  private static Point inside(Point location) {
    Plan plan = Pointer.canvas().frame().orElseThrow().plan();
    Box box = plan.box(plan.locationAt(location).orElseThrow());
    return new Point(box.x() + 0.85 * box.width(), box.y() + 0.8 * box.height());
  }

  @Test
  void aDragShowsWhatItBreaksAndEscapeTakesItBack() throws Exception {
    edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.drag(Pointer.facility("Office"), THIRD);
    says(PLAN, "What if: 320", "Breaks ", "(line 9)");
    assertThat(Pointer.frame().drawing().graphics())
        .anyMatch(graphic -> graphic.layer() == Layer.BROKEN);
    Pointer.key(SWT.ESC);
    says(PLAN, "Current layout: cost 620");
  }

  @Test
  void aDragDuringASearchIsNotOverwrittenUntilReset() throws Exception {
    Run run = start(edit("long.site", Samples.endless()));
    says(PLAN, "searching");
    Pointer.drag(new Point(10, 10), new Point(50, 40));
    Pointer.release(new Point(50, 40));
    says(PLAN, "What if");
    Layout mine = Pointer.frame().scene().layout();
    press(PLAN, "Stop");
    eventually(() -> assertThat(run.running()).isFalse());
    assertThat(Pointer.frame().scene().layout()).isEqualTo(mine);
    press(PLAN, "Reset Moves");
    Layout best = finish(run).layout();
    assertThat(Pointer.frame().scene().layout()).isEqualTo(best);
  }

  @Test
  void fixHereIsOneUndoableEditAndKeepsTheLayoutOnShow() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.drag(Pointer.facility("Rebar yard"), THIRD);
    Pointer.release(THIRD);
    Pointer.menu(Pointer.facility("Rebar yard"), "Fix Here");
    eventually(
        () ->
            assertThat(editor.document().get())
                .isEqualTo(Samples.YARD + "\nfix \"Rebar yard\" at 3\n"));
    says(PLAN, "Edited layout: cost 580");
    undo(editor);
  }

  @Test
  void useAsCurrentLayoutOpensTheFileAndIsOneUndoableEdit() throws Exception {
    finish(start(edit("yard.site", Samples.YARD)));
    onUi(() -> page().closeAllEditors(false));
    press(PLAN, "Use as Current Layout");
    says(PLAN, "Current layout: cost 210");
    SiteEditor editor = ui(() -> (SiteEditor) page().getActiveEditor());
    assertThat(ui(() -> editor.document().get()))
        .contains("current { Office at 1, Store at 2, \"Rebar yard\" at 3 }");
    undo(editor);
    says(PLAN, "Run 1: cost 210");
  }

  private static void undo(SiteEditor editor) {
    onUi(() -> editor.getAction(ActionFactory.UNDO.getId()).run());
    assertThat(ui(() -> editor.document().get())).isEqualTo(Samples.YARD);
  }

  @Test
  void onAGridADragSnapsAndTurnsOverAHeatMap() throws Exception {
    SiteEditor editor = edit("plot.site", Samples.PLOT);
    says(PLAN, "Current layout: cost 190");

    Pointer.drag(Pointer.facility("Shed"), new Point(51, 14));
    says(PLAN, "What if: 70, which costs 120", "Shed from (70, 40) to (40, 10)");
    RGB cheap = ui(() -> Pointer.colour(new Point(16.5, 26.5)));
    RGB dear = ui(() -> Pointer.colour(new Point(88.5, 53.5)));
    assertThat(cheap.green).isGreaterThan(cheap.red + 30);
    assertThat(dear.red).isGreaterThan(dear.green + 30);
    RGB overlapping = ui(() -> Pointer.colour(new Point(21.5, 21.5)));
    assertThat(overlapping.red).as("fainter where it would overlap").isGreaterThan(cheap.red + 50);

    Pointer.mouse(SWT.MouseMove, new Point(20, 15), 0);
    says(PLAN, "Breaks No overlap");
    Pointer.mouse(SWT.MouseMove, new Point(50, 15), 0);
    Pointer.key('r');
    says(PLAN, "to (45, 5) rotated");
    Pointer.release(new Point(50, 15));
    Pointer.key(SWT.ARROW_UP);
    says(PLAN, "to (45, 10) rotated");
    Pointer.menu(Pointer.facility("Shed"), "Rotate");
    says(PLAN, "to (40, 15).");
    Pointer.menu(Pointer.facility("Shed"), "Rotate");
    Pointer.menu(Pointer.facility("Shed"), "Fix Here");
    eventually(
        () ->
            assertThat(editor.document().get())
                .contains("fix Crane at (10, 10)\nfix Shed at (45, 10) rotated\n"));
  }

  @Test
  void paintingAndClosingLeaveNoResources() throws Exception {
    onUi(() -> Workbench.display().setTracking(true));
    try {
      edit("plot.site", Samples.PLOT);
      says(PLAN, "190");
      Pointer.drag(Pointer.facility("Shed"), new Point(50, 15));
      onUi(() -> Pointer.colour(new Point(0, 0)));
      Pointer.release(new Point(50, 15));
      onUi(() -> page().hideView(view(PLAN)));
      says(PLAN, "What if");
      assertThat(ui(() -> Workbench.display().getDeviceData().errors))
          .as("where each resource that is not disposed was made")
          .noneMatch(made -> madeByUs(made.getStackTrace()));
    } finally {
      onUi(() -> Workbench.display().setTracking(false));
    }
  }

  private static boolean madeByUs(StackTraceElement[] stack) {
    return Stream.of(stack)
        .map(StackTraceElement::getClassName)
        .dropWhile(name -> name.startsWith("org.eclipse.swt.graphics."))
        .limit(1)
        .anyMatch(name -> name.startsWith("org.laydown."));
  }
}
