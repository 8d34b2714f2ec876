package org.laydown.ui.perspective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.start;
import static org.laydown.ui.testing.Workbench.ui;
import static org.laydown.ui.testing.Workbench.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.Test;
import org.laydown.ui.editor.Editing;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class PerspectiveIT extends ResultsTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("laydown.root"), "examples");

  @Test
  void hasOurViewsTheRunMenuAndTheWizard() {
    onUi(
        () -> {
          assertThat(page().getPerspective().getId()).isEqualTo(SitePerspective.ID);
          page().resetPerspective();
          assertThat(page().getViewReferences())
              .extracting(IViewReference::getId)
              .contains(
                  "org.laydown.ui.plan",
                  "org.laydown.ui.score",
                  "org.laydown.ui.convergence",
                  "org.laydown.ui.runs",
                  IPageLayout.ID_PROBLEM_VIEW,
                  IPageLayout.ID_OUTLINE);
          assertThat(page().getNewWizardShortcuts()).contains("org.laydown.ui.newSite");
        });
    eventually(
        () -> {
          assertThat(window().getMenuBar().getItems())
              .extracting(MenuItem::getText)
              .contains("&Run");
          assertThat(
                  controls(window(), ToolBar.class).stream()
                      .flatMap(bar -> Arrays.stream(bar.getItems())))
              .anyMatch(item -> String.valueOf(item.getToolTipText()).startsWith("Run"));
        });
  }

  @Test
  void theExamplesOpenOnceAndAreThenTheUsers() throws Exception {
    Examples.open(EXAMPLES, Optional.empty());
    Editing editing = Editing.of(ui(() -> page().getActiveEditor()));
    Path copy = editing.editor().file();
    assertThat(copy).hasSameBinaryContentAs(EXAMPLES.resolve(copy.getFileName()));
    assertThat(editing.annotated(".error")).isEmpty();

    editing.replace("minimize", "/* mine */ minimize").save();
    onUi(() -> page().closeAllEditors(false));
    ResourcesPlugin.getWorkspace().getRoot().getProject("examples").delete(false, true, null);
    Path other = EXAMPLES.resolve("paper-2.site");
    Examples.open(EXAMPLES, Optional.of(other));
    assertThat(copy).content().contains("/* mine */");
    assertThat(ui(() -> ((SiteEditor) page().getActiveEditor()).file())).isEqualTo(other);
  }

  @Test
  void onASmallScreenRunsAndThePlanCanBeRead() throws Exception {
    onUi(
        () -> {
          window().setBounds(0, 0, 1366, 728);
          page().resetPerspective();
        });
    try {
      finish(start(edit("harbour-street-east.site", Samples.YARD)));
      finish(start(edit("yard.site", Samples.YARD + "solver { alternatives = 2 }")));
      says(ResultViews.RUNS, "Run 2 costs");
      onUi(() -> Widgets.expand(controls(body(ResultViews.RUNS), Tree.class).get(0).getItem(0)));
      Workbench.screenshot("small-screen");
      eventually(
          () -> {
            for (Tree tree : controls(body(ResultViews.RUNS), Tree.class)) {
              Rectangle room = tree.getClientArea();
              assertThat(room.height - tree.getHeaderHeight())
                  .isGreaterThan(3 * tree.getItemHeight());
              assertThat(Arrays.stream(tree.getColumns()).mapToInt(TreeColumn::getWidth).sum())
                  .isLessThanOrEqualTo(room.width);
            }
            assertTextsFit(controls(body(ResultViews.RUNS), Tree.class).get(0));
            assertThat(body(ResultViews.PLAN).getSize().x).isGreaterThan(580);
            assertThat(body(ResultViews.PLAN).getSize().y).isGreaterThan(560);
          });
    } finally {
      onUi(
          () -> {
            window().setBounds(0, 0, 1600, 1000);
            page().resetPerspective();
          });
    }
  }

  private static void assertTextsFit(Tree runs) {
    assertThat(runs.getColumn(4).getWidth()).as("the width of Site").isPositive();
    GC gc = new GC(runs);
    try {
      for (TreeItem row : List.of(runs.getItem(0), runs.getItem(0).getItem(1), runs.getItem(1))) {
        for (int column : new int[] {0, 1, 2, 4}) {
          assertThat(gc.textExtent(row.getText(column)).x)
              .as(row.getText(column))
              .isLessThanOrEqualTo(row.getTextBounds(column).width);
        }
      }
    } finally {
      gc.dispose();
    }
  }
}
