package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Result;
import org.laydown.ui.canvas.Painter;
import org.laydown.ui.canvas.Viewport;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;

class PhasedPlanIT extends ResultsTest {
  private static final Point SECOND = new Point(30, 0);
  private static final Point THIRD = new Point(60, 0);

  private static void move(String facility, Point to) {
    Pointer.drag(Pointer.facility(facility), to);
    Pointer.release(to);
  }

  private static void type(SiteEditor editor, String text) {
    onUi(() -> editor.document().set(text));
    eventually(() -> assertThat(editor.inputs()).isPresent());
  }

  private static SiteEditor yardInFrame(String more) throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD + more);
    says(PLAN, "Current layout: cost 2720", "Dig costs 280 × 2, moves out 0.");
    Pointer.phase("Frame");
    says(PLAN, "Frame costs 360 × 5, moves in 0, moves out 0.");
    return editor;
  }

  private static String texts(List<Graphic> graphics) {
    return graphics.stream()
        .map(Graphic::figure)
        .filter(Figure.Text.class::isInstance)
        .map(text -> ((Figure.Text) text).text())
        .collect(Collectors.joining("\n"));
  }

  private static String dragTag() {
    return ui(() -> texts(Pointer.canvas().drag().orElseThrow().graphics(1)));
  }

  @Test
  void thePlanStepsThroughARunWithWhatArrivesLeavesAndMoves() throws Exception {
    finish(start(edit("yard.site", Samples.PHASED_YARD)));
    says(
        PLAN,
        "Run 1: cost 1065, optimal. If nothing moved: 1080",
        "Dig costs 130 × 2, moves out 25.");
    assertThat(Pointer.frame().drawing().shows(Layer.MOVES)).isFalse();
    Pointer.click(Pointer.facility("Office"));

    Pointer.key(SWT.PAGE_DOWN);
    says(PLAN, "Frame costs 130 × 5, moves in 25, moves out 0.");
    assertThat(Pointer.facility("Office")).isEqualTo(SECOND);
    assertThat(Pointer.frame().drawing().shows(Layer.MOVES)).isTrue();
    assertThat(texts(Pointer.frame().drawing().graphics()))
        .contains("Arriving: Rebar", "Gone: Pump", "Moving: Office");
    assertThat(ui(PlanModel.SHARED::selection))
        .containsExactly(Pointer.frame().phase().find("Office").orElseThrow());
    screenshot("phases");

    Viewport view = Pointer.frame().viewport();
    ToolItem next = ui(() -> controls(Pointer.bar(), ToolBar.class).get(0).getItem(1));
    onUi(() -> Widgets.click(next));
    says(PLAN, "Finish costs 130, moves in 0.");
    assertThat(Pointer.frame().viewport()).isEqualTo(view);
    assertThat(ui(next::isEnabled)).isFalse();

    edit("plain.site", Samples.YARD);
    eventually(() -> assertThat(Pointer.bar().isVisible()).isFalse());
    doesNotSay(PLAN, "moves in");
  }

  @Test
  void aDragPricesThePhaseAndItsMovesOrARunOfPhases() throws Exception {
    yardInFrame("");
    Pointer.drag(Pointer.facility("Office"), SECOND);
    says(PLAN, "What if: 1720", "Frame costs 150 × 5, moves in 25, moves out 25.");
    assertThat(dragTag()).isEqualTo("-1000 = -1050 there, +50 in moves");
    screenshot("phases-drag");
    Pointer.release(SECOND);
    press(PLAN, "Undo Move");
    says(PLAN, "Current layout: cost 2720");

    Pointer.dragFor("Frame to Finish");
    Pointer.drag(Pointer.facility("Office"), SECOND);
    assertThat(dragTag()).isEqualTo("-1235 = -1260 there, +25 in moves");
    Pointer.release(SECOND);
    says(PLAN, "What if: 1485", "Office (Frame to Finish) from 5 to 2.");

    // The office changes places with the rebar in both phases, and stays on 5 for the dig.
    Pointer.dragFor("until it moves");
    move("Office", THIRD);
    says(PLAN, "What if: 1845");
    press(PLAN, "Undo Move");
    says(PLAN, "What if: 1485");

    Pointer.menu(SECOND, "Apply Place To", "All Phases");
    says(PLAN, "What if: 1320");
    press(PLAN, "Reset Moves");
    says(PLAN, "Current layout: cost 2720");
  }

  @Test
  void aMoveAgainstStayMarksThePhasesThatItLeadsInto() throws Exception {
    yardInFrame("stay Office\n");
    Pointer.phase("Dig");
    move("Office", SECOND);
    says(PLAN, "Breaks stay");
    eventually(
        () ->
            assertThat(Stream.of("Frame", "Finish").map(name -> Pointer.tab(name).getForeground()))
                .containsExactly(
                    Painter.color(Palette.BROKEN, false), Painter.color(Palette.INK, false)));
    screenshot("phases-stay");
  }

  @Test
  void movesAndThePhaseOnShowFollowEditsOfThePhases() throws Exception {
    SiteEditor editor = yardInFrame("");
    move("Office", SECOND);
    String renamed = Samples.PHASED_YARD.replace("Frame", "Shell").replace("Office", "Cabin");
    type(editor, renamed);
    says(PLAN, "What if: 1720", "Cabin (Shell) from 5 to 2", "Shell costs 150");

    // The new phase has only the gate and the cabin, and no trips.
    type(editor, renamed.replace("phases Dig", "phases Clear, Dig"));
    says(PLAN, "What if: 1720", "Clear", "Shell costs 150");

    type(editor, renamed.replace("Shell lasting 5, ", "").replace("Shell..", ""));
    says(PLAN, "Current layout: cost 920", "no longer in the site: Cabin (Shell).");
  }

  @Test
  void fixAndCurrentAreWrittenForTheirPhases() throws Exception {
    SiteEditor editor = yardInFrame("");
    Pointer.dragFor("Frame to Finish");
    move("Office", new Point(0, 40));
    press(PLAN, "Fix Here");
    eventually(() -> assertThat(editor.document().get()).contains("fix Office at 4"));
    // The office is free in the dig, where it is best on 4 too: 2 x 130 + 6 x (3 x 40 + 30).
    Result held = finish(start(editor));
    assertThat(held.score().cost()).isEqualTo(1160);
    Phase dig = held.problem().phases().orElseThrow().all().get(0);
    assertThat(dig.problem().terms()).noneMatch(term -> term.name().contains("Office"));

    type(editor, Samples.PHASED_YARD);
    Result best = finish(start(editor));
    press(PLAN, "Use as Current Layout");
    says(PLAN, "Current layout: cost 1065");
    assertThat(ui(() -> editor.site().orElseThrow().problem().orElseThrow().current()))
        .contains(best.layout());
    assertThat(ui(() -> editor.site().orElseThrow().diagnostics())).isEmpty();
  }

  @Test
  void onAGridARunOfPhasesKeepsTheCornerAtEachPhasesSize() throws Exception {
    edit("plot.site", Samples.PHASED_PLOT);
    says(PLAN, "Current layout: cost 750");
    Pointer.dragFor("all phases");
    Pointer.drag(Pointer.facility("Shed"), new Point(55, 15));
    // The corner is (50, 10): 2 x 40 + 3 x 2 x 45.
    says(PLAN, "What if: 350", "Breaks no constraint");
    assertThat(dragTag()).isEqualTo("-400");
    screenshot("phases-grid");
    // Here it fits now, but not once it has grown.
    Pointer.mouse(SWT.MouseMove, new Point(95, 15), 0);
    says(PLAN, "Breaks", "(Frame)");
    assertThat(dragTag()).endsWith("breaks a constraint");
    Pointer.mouse(SWT.MouseMove, new Point(55, 15), 0);
    Pointer.release(new Point(55, 15));

    Pointer.dragFor("this phase");
    Pointer.key(SWT.PAGE_DOWN);
    Pointer.key(SWT.ARROW_LEFT);
    says(PLAN, "What if: 360", "Frame costs 80 × 3, moves in 40.");
    Pointer.key('r');
    says(PLAN, "What if: 360", "to (50, 5) rotated");
  }

  @Test
  void whereTheTabsAreNarrowOnlyThePhaseOnShowHasItsName() throws Exception {
    edit("long.site", "phases Quarter1..Quarter12\n" + Samples.YARD);
    says(PLAN, "Quarter1\n2\n3\n");
    Pointer.phase("Quarter3");
    says(PLAN, "1\n2\nQuarter3\n4\n", "Quarter3 costs 620");
  }

  @Test
  void aSiteWithoutALayoutIsPreviewedPhaseByPhase() throws Exception {
    edit("plot.site", Samples.PHASED_PLOT.replaceFirst("current.*", ""));
    says(PLAN, "Preview of plot.site", "Dig, lasting 1, has 2 facilities.");
    assertThat(texts(Pointer.frame().drawing().graphics())).contains("Pit");
    Pointer.phase("Frame");
    assertThat(texts(Pointer.frame().drawing().graphics())).contains("Crane").doesNotContain("Pit");
  }

  @Test
  void inALowViewTheLegendStandsBesideThePlan() throws Exception {
    edit("plot.site", Samples.PHASED_PLOT);
    says(PLAN, "Current layout: cost 750");
    Rectangle low = new Rectangle(0, 0, 800, 260);
    DrawnScene shown = Pointer.frame();
    DrawnScene drawn = DrawnScene.draw(shown.scene(), shown.phase(), null, null, low, shown);
    Box site = drawn.plan().extent();
    assertThat(drawn.fitsInto(low)).isTrue();
    assertThat(site.height() / drawn.viewport().pixel()).isGreaterThan(0.85 * low.height);
    assertThat(drawn.drawing().graphics())
        .filteredOn(graphic -> graphic.layer() == Layer.LEGEND)
        .isNotEmpty()
        .allMatch(graphic -> graphic.figure().bounds().x() > site.right());
  }
}
