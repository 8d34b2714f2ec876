package org.laydown.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;

class SelectionIT extends ResultsTest {
  private static List<String> scoreSelection() {
    return Widgets.rows(controls(body(SCORE), Tree.class).get(0).getSelection());
  }

  private static void caretAt(SiteEditor editor, String text) {
    onUi(() -> editor.selectAndReveal(editor.document().get().indexOf(text) + 1, 0));
  }

  @Test
  void theTextTheOutlineThePlanAndTheScoreSelectInEachOther() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    Tree outline = ui(() -> (Tree) editor.getAdapter(IContentOutlinePage.class).getControl());
    says(PLAN, "620");

    caretAt(editor, "Office at 3");
    eventually(() -> assertThat(scoreSelection()).containsExactly("Office|250|40.3%|10"));
    assertThat(ui(PlanModel.SHARED::selection)).containsExactly(0);
    assertThat(ui(() -> editor.selection().getStartLine())).as("the caret stays").isEqualTo(8);

    onUi(() -> Widgets.expand(outline.getItem(0)));
    Pointer.click(Pointer.facility("Store"));
    eventually(() -> assertThat(editor.selection().getText()).isEqualTo("Store"));
    assertThat(ui(() -> editor.selection().getStartLine())).isZero();
    eventually(
        () ->
            assertThat(outline.getSelection())
                .singleElement()
                .matches(item -> item.getText().startsWith("Store")));

    onUi(() -> Widgets.select(outline.getItem(0).getItem(2)));
    eventually(() -> assertThat(PlanModel.SHARED.selection()).containsExactly(2));

    caretAt(editor, "minimize");
    eventually(() -> assertThat(scoreSelection()).containsExactly("Travel|620|100%|10"));

    TreeItem travel = ui(() -> controls(body(SCORE), Tree.class).get(0).getItem(0));
    onUi(() -> Widgets.select(travel.getItem(1)));
    eventually(() -> assertThat(editor.selection().getText()).isEqualTo("Office"));
    onUi(() -> Widgets.select(travel));
    eventually(() -> assertThat(editor.selection().getText()).contains("Travel"));
  }

  @Test
  void aFacilityOfAnotherPhaseTurnsThePlanToIt() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD);
    says(PLAN, "Dig costs");
    caretAt(editor, "Rebar at 3");
    says(PLAN, "Frame costs");
    eventually(() -> assertThat(scoreSelection()).singleElement().asString().startsWith("Rebar|"));
  }

  @Test
  void severalFacilitiesAreFixedAtOnceAndTheRestIsSearchedAgain() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.click(Pointer.facility("Store"));
    Pointer.addToSelection(Pointer.facility("Office"));
    Pointer.addToSelection(Pointer.facility("Rebar yard"));
    Pointer.addToSelection(Pointer.facility("Store"));
    Pointer.menu(Pointer.facility("Office"), "Fix Here and Run Again");

    // With the office on 1 and the rebar on 4, the store is best on 2: 5 x 30 + 2 x 70.
    assertThat(finish(run(1)).score().cost()).isEqualTo(290);
    assertThat(ui(() -> editor.document().get()))
        .isEqualTo(Samples.YARD + "\nfix Office at 1\nfix \"Rebar yard\" at 4\n");
    onUi(
        () -> editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO));
    eventually(() -> assertThat(editor.document().get()).isEqualTo(Samples.YARD));
  }

  /** GTK tells of rows that have closed or gone only later, as if the user had deselected them. */
  @Test
  void aLateReportOfTheScoresRowsLeavesThePlansSelection() throws Exception {
    edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.click(Pointer.facility("Store"));
    eventually(() -> assertThat(scoreSelection()).hasSize(1));
    onUi(
        () -> {
          Tree score = controls(body(SCORE), Tree.class).get(0);
          score.deselectAll();
          score.notifyListeners(SWT.Selection, new Event());
          assertThat(PlanModel.SHARED.selection()).containsExactly(1);
        });
  }
}
