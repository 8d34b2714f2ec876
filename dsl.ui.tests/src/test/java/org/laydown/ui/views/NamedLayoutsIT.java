package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.start;

import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Point;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.plan.Pointer;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;

class NamedLayoutsIT extends ResultsTest {
  private static Tree runs() {
    return controls(body(RUNS), Tree.class).get(0);
  }

  private static void lists(String... rows) {
    eventually(
        () ->
            assertThat(Widgets.rows(runs().getItems()))
                .map(row -> row.replaceFirst("(\\|[^|]*){4}$", ""))
                .containsExactly(rows));
  }

  private static void saveAs(String name, String button) {
    press(PLAN, "Save Layout As...");
    Shell dialog = Dialogs.titled("Save Layout As");
    onUi(() -> controls(dialog, Text.class).get(0).setText(name));
    Dialogs.click(dialog, button);
  }

  @Test
  void aSavedLayoutIsListedScoredAgainAndCompared() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    says(PLAN, "620");
    Pointer.drag(Pointer.facility("Store"), new Point(30, 0));
    Pointer.release(new Point(30, 0));
    saveAs("By \"hand\"", "Save");
    lists("By \"hand\"|290|feasible");

    finish(start(editor));
    saveAs("Best", "Save");
    says(PLAN, "Saved as Best: cost 210");
    lists("Run 1|210|optimal", "By \"hand\"|290|feasible", "Best|210|feasible");
    onUi(() -> Widgets.select(runs().getItem(1), runs().getItem(2)));
    says(RUNS, "Best costs 80 (27.6%) less than By \"hand\".");
    says(PLAN, "Best: cost 210");
    screenshot("named-layouts");

    onUi(
        () ->
            editor
                .document()
                .set(editor.document().get().replace("Store 5", "Store 10") + "block 3\n"));
    lists("Run 1 (out of date)|210|optimal", "By \"hand\"|440|feasible", "Best|360|broken");
    says(RUNS, "Best costs 80 (18.2%) less than By \"hand\", but breaks 1 constraint.");

    onUi(() -> Widgets.select(runs().getItem(1)));
    says(PLAN, "By \"hand\": cost 440");
    saveAs("Best", "Replace");
    lists("Run 1 (out of date)|210|optimal", "By \"hand\"|440|feasible", "Best|440|feasible");
  }

  @Test
  void aPhasedLayoutIsSavedWholeAndStartsASearch() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.PHASED_YARD + "layout Part { Office at 2 }\n");
    finish(start(editor));
    saveAs("Best", "Save");
    lists("Run 1|1065|optimal", "Part||incomplete", "Best|1065|feasible");

    onUi(() -> Widgets.select(runs().getItem(2)));
    onUi(() -> Widgets.choose(runs().getMenu(), "Run from This Layout"));
    assertThat(finish(run(2)).settings().start()).contains("Best");
    assertThat(finish(start(editor)).settings().start()).isEmpty();
  }
}
