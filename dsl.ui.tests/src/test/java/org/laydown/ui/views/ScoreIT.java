package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.api.Site;
import org.laydown.solver.api.Point;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.plan.Pointer;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;

class ScoreIT extends ResultsTest {
  private static Tree tree() {
    return controls(body(SCORE), Tree.class).get(0);
  }

  private static void shows(String... rows) {
    eventually(() -> assertThat(Widgets.rows(tree().getItems())).containsExactly(rows));
  }

  @Test
  void itOpensFromTermsToMatchesAndStaysOpenWhileTheAmountsChange() throws Exception {
    says(SCORE, "Run a site");
    SiteEditor editor = edit("yard.site", Samples.YARD);
    shows("Travel|620|100%|10");
    TreeItem[] facilities = ui(() -> Widgets.expand(tree().getItem(0)));
    assertThat(ui(() -> Widgets.rows(facilities)))
        .containsExactly("Store|310|50%|10", "Office|250|40.3%|10", "Rebar yard|60|9.7%|10");
    assertThat(ui(() -> Widgets.rows(Widgets.expand(facilities[1]))))
        .containsExactly("Office and Store, 100 m apart|500|80.6%|10");
    finish(start(editor));
    shows("Travel|210|100%|10");
    assertThat(ui(() -> Widgets.rows(tree().getItem(0).getItem(1).getItems())))
        .containsExactly("Office and Store, 30 m apart|150|71.4%|10");

    press(SCORE, "Group by Facility");
    shows("Store|105|50%|", "Office|75|35.7%|", "Rebar yard|30|14.3%|");
    press(SCORE, "Group by Facility");
  }

  @Test
  void aDoubleClickGoesToTheSourceEvenAfterTheTextHasMoved() throws Exception {
    SiteEditor editor = edit("long.site", Samples.endless());
    start(editor);
    says(PLAN, "searching");
    Site before = ui(() -> editor.site().orElseThrow());
    onUi(() -> editor.document().replace(0, 0, "// one\n// two\n"));
    eventually(() -> assertThat(editor.site().orElseThrow()).isNotSameAs(before));
    eventually(
        () ->
            assertThat(Widgets.rows(tree().getItems())).singleElement().asString().endsWith("|44"));
    onUi(() -> Widgets.doubleClick(tree().getItem(0)));
    assertThat(
            ui(
                () ->
                    ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine()
                        + 1))
        .isEqualTo(46);
  }

  @Test
  void anAreaThatDoesNotFitLeadsToItsFacility() throws Exception {
    String site =
        "facility Office area 30\nfacility Store area 60\nlocation 1 area 20\nlocation 2 area 40\nlocation 3 area 70\ncurrent { Office at 3, Store at 2 }\n";
    SiteEditor editor = edit("areas.site", site);
    shows("Area fit|1|broken|2");
    onUi(() -> Widgets.doubleClick(tree().getItem(0)));
    assertThat(ui(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()))
        .isEqualTo("Store");
  }

  @Test
  void theSelectionIsLinkedWithThePlanBothWays() throws Exception {
    edit("yard.site", Samples.YARD);
    shows("Travel|620|100%|10");
    Pointer.click(Pointer.facility("Rebar yard"));
    eventually(
        () ->
            assertThat(Widgets.rows(tree().getSelection()))
                .containsExactly("Rebar yard|60|9.7%|10"));
    onUi(() -> Widgets.select(Widgets.expand(tree().getItem(0).getItem(1))));
    assertThat(ui(PlanModel.SHARED::selection)).containsExactlyInAnyOrder(0, 1);
    Pointer.click(new Point(55, 20));
    eventually(() -> assertThat(tree().getSelection()).isEmpty());
  }

  @Test
  void aConstraintThatADragBreaksComesFirst() throws Exception {
    edit("yard.site", Samples.YARD);
    shows("Travel|620|100%|10");
    Pointer.drag(Pointer.facility("Office"), new Point(60, 0));
    Pointer.release(new Point(60, 0));
    eventually(
        () ->
            assertThat(Widgets.rows(tree().getItems()))
                .satisfiesExactly(
                    broken -> assertThat(broken).endsWith("|1|broken|9"),
                    travel -> assertThat(travel).isEqualTo("Travel|320|100%|10")));
  }
}
