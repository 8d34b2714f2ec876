package org.laydown.ui.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.COMPARISON;
import static org.laydown.ui.runs.ResultViews.CONVERGENCE;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.runs.ResultViews.SCORE;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Point;
import org.laydown.ui.canvas.DrawingCanvas;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.plan.Pointer;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

/** The views on the examples. Its screenshots are the manual's. */
class ExamplesIT extends ResultsTest {
  private static SiteEditor example(String name) throws Exception {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("examples");
    Path source = Path.of(System.getProperty("laydown.root"), "examples");
    project.create(null);
    project.open(null);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !source.relativize(file).toString().startsWith("."))
              .toList()) {
        Path copy = project.getLocation().toPath().resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    IFile file = project.getFile(name);
    eventually(
        () ->
            ((CommonNavigator) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));
    return (SiteEditor) Workbench.open(file);
  }

  @Test
  void theBuildingSite() throws Exception {
    SiteEditor editor = example("building-site.site");
    says(PLAN, "Current layout: cost");
    assertThat(finish(start(editor)).score().feasible()).isTrue();
    says(PLAN, "saves");
    onUi(
        () -> {
          view(CONVERGENCE);
          page().activate(editor);
          IDocument text = editor.document();

          editor.selectAndReveal(text.get().indexOf("\nminimize"), 0);
          editor
              .getAdapter(ITextViewer.class)
              .setTopIndex(text.getLineOfOffset(text.get().indexOf("\nkeep") + 1) - 1);
        });
    screenshot("workbench");

    Point target = Pointer.facility("Bricks");
    Pointer.drag(Pointer.facility("Skips"), target);
    says(PLAN, "What if");
    eventually(
        () -> assertThat(((ResultView) view(SCORE)).getContentDescription()).startsWith("What if"));
    screenshot("what-if");
    Pointer.release(target);

    onUi(
        () ->
            editor
                .document()
                .set(editor.document().get().replace("seed = 1", "seed = 2, alternatives = 3")));
    finish(start(editor));
    eventually(
        () ->
            assertThat(Widgets.expand(controls(body(RUNS), Tree.class).get(0).getItem(0)))
                .hasSize(3));
    onUi(() -> Widgets.select(controls(body(RUNS), Tree.class).get(0).getItem(0).getItem(2)));
    says(PLAN, "alternative 3");
    screenshot("runs");
  }

  @Test
  void theUrbanSiteInBothThemes() throws Exception {
    SiteEditor editor = example("urban-site.site");
    assertThat(finish(start(editor)).score().feasible()).isTrue();
    onUi(() -> view(CONVERGENCE));
    screenshot("grid");
    Point from = Pointer.facility("Office");
    Point crane = Pointer.facility("Crane");
    Point to = new Point(crane.x() + 25, crane.y() - 27);
    Pointer.drag(from, to);
    says(PLAN, "What if");
    screenshot("what-if-grid");
    Pointer.release(to);
    press(PLAN, "Reset Moves");
    onUi(() -> PlanModel.SHARED.select(Set.of()));

    try {
      theme("org.eclipse.e4.ui.css.theme.e4_dark");
      eventually(() -> assertThat(Pointer.colour(corner()).getHSB()[2]).isLessThan(0.2f));
      screenshot("dark");
    } finally {
      theme("org.eclipse.e4.ui.css.theme.e4_default");
    }
    eventually(() -> assertThat(Pointer.colour(corner()).getHSB()[2]).isGreaterThan(0.9f));
  }

  private static Point corner() {
    return controls(body(PLAN), DrawingCanvas.class).get(0).viewport().at(2, 2);
  }

  /** The theme engine is not among the plug-in's dependencies, so it is called by name. */
  private static void theme(String id) {
    onUi(
        () -> {
          Object engine = Workbench.display().getData("org.eclipse.e4.ui.css.swt.theme");
          engine
              .getClass()
              .getMethod("setTheme", String.class, boolean.class)
              .invoke(engine, id, false);
        });
  }

  @Test
  void aComparisonOnTheRailWorkshop() throws Exception {
    example("rail-workshop.site");
    says(PLAN, "Current layout: cost");
    screenshot("preview");
    CompareIT.compare("3", "250ms", "auto", "aco-gls", "mmas", "ga", "lopt-ainet");
    says(COMPARISON, "gets 3 runs");
    screenshot("comparison");
  }
}
