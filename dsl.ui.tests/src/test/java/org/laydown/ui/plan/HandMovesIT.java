package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Point;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class HandMovesIT extends ResultsTest {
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

  /** The yard with its store moved to location 2: 5 x 30 + 2 x 70. */
  private static SiteEditor yardWithAMove() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    move("Store", SECOND);
    says(PLAN, "What if: 290");
    return editor;
  }

  private static void pressControl(int modifiers, char key) {
    Event event = new Event();
    event.stateMask = SWT.MOD1 | modifiers;
    event.keyCode = key;
    event.character = key;
    onUi(() -> Pointer.canvas().notifyListeners(SWT.KeyDown, event));
  }

  @Test
  void movesArePricedAgainAfterEditsAndOutliveErrors() throws Exception {
    SiteEditor editor = yardWithAMove();
    type(editor, Samples.YARD.replace("Store 5", "Store 10"));
    says(PLAN, "What if: 440, which costs 680", "Store from 5 to 2");
    type(editor, Samples.YARD + "fix");
    says(PLAN, "What if: 440", "The text has errors");
    type(editor, Samples.YARD.replace("yard\" at 4", "yard\" at 3"));
    says(PLAN, "What if: 210, which costs 370", "Store from 5 to 2");
    doesNotSay(PLAN, "out of date");
  }

  @Test
  void eachSiteKeepsItsOwnMoves() throws Exception {
    SiteEditor yard = yardWithAMove();
    SiteEditor plot = edit("plot.site", Samples.PLOT);
    says(PLAN, "Current layout: cost 190");
    move("Shed", new Point(50, 15));
    onUi(() -> page().activate(yard));
    says(PLAN, "What if: 290");
    press(PLAN, "Undo Move");
    says(PLAN, "Current layout: cost 620");
    onUi(() -> page().activate(plot));
    says(PLAN, "What if: 70");
    type(plot, Samples.PLOT.replace("20 x 10", "30 x 10"));
    says(PLAN, "What if: 80", "Shed from (70, 40) to (40, 10)");
  }

  @Test
  void undoAndRedoStepThroughMovesAndReset() throws Exception {
    SiteEditor editor = yardWithAMove();
    Pointer.drag(Pointer.facility("Office"), THIRD);
    Pointer.key(SWT.ESC);
    move("Rebar yard", THIRD);
    says(PLAN, "What if: 210");
    press(PLAN, "Reset Moves");
    says(PLAN, "Current layout: cost 620");
    eventually(
        () -> {
          Workbench.window().forceActive();
          page().activate(view(PLAN));
          assertThat(Pointer.canvas().isFocusControl()).isTrue();
        });
    for (String caption : List.of("What if: 210", "What if: 290", "Current layout: cost 620")) {
      pressControl(SWT.NONE, 'z');
      says(PLAN, caption);
    }
    eventually(() -> assertThat(Widgets.tool(view(PLAN), "Undo Move").isEnabled()).isFalse());
    pressControl(SWT.MOD2, 'z');
    says(PLAN, "What if: 290");
    move("Rebar yard", new Point(60, 40));
    eventually(() -> assertThat(Widgets.tool(view(PLAN), "Redo Move").isEnabled()).isFalse());
    assertThat(ui(editor::isDirty)).isFalse();
  }

  @Test
  void aMoveFollowsARenamedFacilityOrLocationAndANewOrder() throws Exception {
    SiteEditor editor = yardWithAMove();
    String renamed = Samples.YARD.replace("Store", "Depot");
    type(editor, renamed);
    says(PLAN, "What if: 290", "Depot from 5 to 2");
    renamed = renamed.replace("location 2", "location Gate");
    type(editor, renamed);
    says(PLAN, "What if: 290", "Depot from 5 to Gate");
    type(editor, renamed.replace("Office, Depot", "Depot, Office").replace("(30, 0)", "(20, 0)"));
    says(PLAN, "What if: 220", "Depot from 5 to Gate");
  }

  @Test
  void aMoveThatHasLostItsFacilityOrPlaceSaysSoAndReturnsWithIt() throws Exception {
    SiteEditor editor = yardWithAMove();
    move("Rebar yard", THIRD);
    type(editor, Samples.YARD.replaceAll(", (Store -> )?\"Rebar yard\"( 2| at 4)?", ""));
    says(PLAN, "What if: 150", "no longer in the site: Rebar yard.");
    screenshot("moves-after-an-edit");
    type(editor, Samples.YARD.replace("location 2 at (30, 0)\n", ""));
    says(PLAN, "What if: 580", "a place that the site no longer has: Store.");
    type(editor, Samples.PLOT);
    says(PLAN, "Current layout: cost 190", "no longer in the site: Store, Rebar yard.");
    type(editor, Samples.YARD);
    says(PLAN, "What if: 210");
    doesNotSay(PLAN, "no longer");
  }

  @Test
  void movesFollowARenamedFile() throws Exception {
    yardWithAMove();
    IFile file = ResourcesPlugin.getWorkspace().getRoot().getProject("sites").getFile("yard.site");
    file.move(file.getFullPath().removeLastSegments(1).append("quay.site"), true, null);
    eventually(
        () ->
            assertThat(PlanModel.SHARED.scene().map(scene -> scene.site().fileName()))
                .contains("quay.site"));
    says(PLAN, "What if: 290");
    doesNotSay(PLAN, "out of date");
  }

  @Test
  void aNewFacilityGetsAFreePlace() throws Exception {
    SiteEditor editor = yardWithAMove();
    type(editor, Samples.YARD.replace("facilities ", "facilities Canteen, "));
    says(PLAN, "What if: 290", "got a free one: Canteen.");
    assertThat(Pointer.facility("Canteen")).isEqualTo(THIRD);
  }

  @Test
  void movesOnARunArePricedWithAChangedTableAndUndoBringsThemBackAfterAnotherRun()
      throws Exception {
    Path table = Workbench.file("trips.csv", Samples.trips(5)).getLocation().toPath();
    SiteEditor editor = edit("yard.site", Samples.YARD_WITH_TABLE);
    finish(start(editor));
    move("Rebar yard", new Point(60, 40));
    says(PLAN, "What if: 290");
    Files.writeString(table, Samples.trips(9));
    says(PLAN, "What if: 410, which costs 80");
    press(PLAN, "Undo Move");
    says(PLAN, "Layout of Run 1: cost 330");
    press(PLAN, "Redo Move");
    finish(start(editor));
    press(PLAN, "Undo Move");
    says(PLAN, "What if: 410");
    doesNotSay(PLAN, "out of date");
  }

  @Test
  void movesThatAreWrittenIntoTheTextNoLongerOverrideIt() throws Exception {
    SiteEditor editor = yardWithAMove();
    press(PLAN, "Use as Current Layout");
    says(PLAN, "Current layout: cost 290");
    type(editor, Samples.YARD.replace("Store at 5", "Store at 3"));
    says(PLAN, "Current layout: cost 500");
  }
}
