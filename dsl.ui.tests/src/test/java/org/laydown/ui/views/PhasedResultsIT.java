package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;

import java.util.List;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.Format;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.plan.Pointer;
import org.laydown.ui.runs.Run;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class PhasedResultsIT extends ResultsTest {
  private static Tree tree(String view, int index) {
    return controls(body(view), Tree.class).get(index);
  }

  private static TreeItem score(int... path) {
    TreeItem row = tree(SCORE, 0).getItem(path[0]);
    for (int step = 1; step < path.length; step++) {
      row = Widgets.expand(row)[path[step]];
    }
    return row;
  }

  @Test
  void theScoreOpensByPhaseAndTurnsThePlan() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD);
    finish(start(editor));
    eventually(
        () ->
            assertThat(Widgets.rows(tree(SCORE, 0).getItems()))
                .containsExactly(
                    "Dig, lasting 2|260|24.4%|",
                    "Frame, lasting 5|675|63.4%|", "Finish|130|12.2%|"));
    assertThat(ui(() -> score(0).getExpanded())).isTrue();

    onUi(() -> Widgets.select(score(1)));
    says(PLAN, "Frame costs");
    eventually(
        () ->
            assertThat(Widgets.rows(score(1).getItems()))
                .containsExactly("Travel|650|61%|18", "Relocation|25|2.3%|19"));
    assertThat(ui(() -> score(0).getExpanded())).isFalse();
    onUi(() -> Widgets.doubleClick(score(1, 1)));
    eventually(
        () ->
            assertThat(((ITextSelection) editor.getSelectionProvider().getSelection()).getText())
                .contains("Relocation"));

    Pointer.phase("Dig");
    Pointer.click(Pointer.facility("Pump"));
    eventually(
        () ->
            assertThat(Widgets.rows(tree(SCORE, 0).getSelection()))
                .containsExactly("Pump|90|8.5%|18"));
    Pointer.click(Pointer.facility("Office"));
    eventually(
        () ->
            assertThat(Widgets.rows(tree(SCORE, 0).getSelection()))
                .containsExactly("Office|40|3.8%|18"));
    Pointer.phase("Finish");
    eventually(
        () ->
            assertThat(Widgets.rows(tree(SCORE, 0).getSelection()))
                .containsExactly("Office|45|4.2%|18"));
    says(PLAN, "Finish costs");

    press(SCORE, "Group by Phase");
    try {
      eventually(
          () ->
              assertThat(Widgets.rows(tree(SCORE, 0).getItems()))
                  .containsExactly("Travel|1040|97.7%|18", "Relocation|25|2.3%|19"));
      onUi(() -> Widgets.select(score(1, 0)));
      says(PLAN, "Frame costs");
    } finally {
      press(SCORE, "Group by Phase");
    }
  }

  @Test
  void runsListThePlanWithoutMovesAndDifferencesByPhase() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD + "solver { alternatives = 1 }");
    finish(start(editor));
    eventually(
        () ->
            assertThat(Widgets.rows(Widgets.expand(tree(RUNS, 0).getItem(0))))
                .containsExactly("Alternative 1|1080|+15||||", "Without moves|1080|+15||||"));
    onUi(() -> Widgets.select(tree(RUNS, 0).getItem(0).getItem(1)));
    says(PLAN, "Run 1, without moves: cost 1080");
    says(RUNS, "Run 1, without moves costs 15 (1.4%) more than Run 1.");
    assertThat(ui(() -> Widgets.rows(tree(RUNS, 1).getItems())))
        .containsExactlyInAnyOrder(
            "Travel|1040|1080", "Relocation|25|0", "Office (Dig)|4|2", "Pump (Dig)|2|4");
    screenshot("phases-runs");

    onUi(() -> editor.document().set(Samples.PHASED_YARD + "during Finish { block 4 }\n"));
    finish(start(editor));
    onUi(() -> Widgets.select(tree(RUNS, 0).getItems()));
    says(RUNS, "Run 1 is out of date", "Run 2 costs 45 (4.2%) more than Run 1.");
    onUi(() -> Widgets.select(tree(RUNS, 1).getItem(2)));
    says(PLAN, "Finish costs 150, moves in 25.");
  }

  @Test
  void aRunningSearchIsFollowedInThePhaseOnShow() throws Exception {
    Run run =
        start(
            edit(
                "long.site",
                Samples.endless()
                    + """
        phases Dig, Frame
        during Frame { block 41 }
        location 41 at (80, 0)
        soft "Relocation": for each move f penalize 10
        """));
    says(PLAN, "searching");
    Pointer.phase("Frame");
    says(PLAN, "searching", "Frame costs");
    press(PLAN, "Stop");
    finish(run);
    says(PLAN, "Frame costs");
  }

  @Test
  void everyPhaseIsExportedWhicheverIsOnShow() throws Exception {
    finish(start(edit("yard.site", Samples.PHASED_YARD)));
    Pointer.phase("Finish");
    for (Format format : List.of(Format.HTML, Format.JSON, Format.DXF, Format.SVG, Format.CSV)) {
      assertThat(ExportIT.export(PLAN, format))
          .content()
          .containsIgnoringCase("Dig")
          .containsIgnoringCase("Finish");
    }
    assertThat(ExportIT.export(PLAN, Format.TEXT)).content().contains("1065", "1080");
  }

  @Test
  void algorithmsAreComparedOnAllPhasesTogether() throws Exception {
    edit("yard.site", Samples.PHASED_YARD);
    CompareIT.compare("1", "300ms", "auto", "exact");
    eventually(
        () ->
            assertThat(CompareIT.rows())
                .containsExactlyInAnyOrder("auto 1065 1/1", "exact 1065 1/1"));
  }

  @Test
  void aTableOfOnePhasePutsTheRunOutOfDate() throws Exception {
    Workbench.file("dig.csv", "from,to,trips\nGate,Pump,3\nGate,Office,1\n");
    finish(
        start(
            edit(
                "yard.site",
                Samples.PHASED_YARD.replaceFirst(
                    "\\{ Gate -> Pump.*", "from \"dig.csv\" default 0"))));
    Pointer.phase("Finish");
    Workbench.file("dig.csv", "from,to,trips\nGate,Pump,9\nGate,Office,1\n");
    says(PLAN, "Run 1 is out of date: dig.csv has changed.", "Finish costs");
  }

  @Test
  void theOutlineAndTheFoldsHaveTheBlocks() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD);
    Tree outline = ui(() -> (Tree) editor.getAdapter(IContentOutlinePage.class).getControl());
    eventually(
        () ->
            assertThat(outline.getItems())
                .filteredOn(item -> item.getText().contains("Frame..Finish"))
                .singleElement()
                .satisfies(
                    block ->
                        assertThat(Widgets.expand(block))
                            .extracting(TreeItem::getText)
                            .satisfiesExactly(
                                facility -> assertThat(facility).startsWith("Rebar"),
                                matrix -> assertThat(matrix).startsWith("trips"))));

    ProjectionViewer viewer = ui(() -> (ProjectionViewer) editor.getAdapter(ITextViewer.class));
    onUi(() -> viewer.doOperation(ProjectionViewer.COLLAPSE_ALL));
    eventually(
        () ->
            assertThat(viewer.getTextWidget().getText())
                .contains("during Dig {", "minimize")
                .doesNotContain("facility Pump", "facility Rebar"));
  }
}
