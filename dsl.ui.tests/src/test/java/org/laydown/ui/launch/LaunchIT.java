package org.laydown.ui.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.runs.ResultViews.PLAN;
import static org.laydown.ui.runs.ResultViews.RUNS;
import static org.laydown.ui.testing.Workbench.controls;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;
import static org.laydown.ui.testing.Workbench.screenshot;
import static org.laydown.ui.testing.Workbench.ui;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Progress;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.StopReason;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.editor.SiteEditors;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.testing.Dialogs;
import org.laydown.ui.testing.ErrorLog;
import org.laydown.ui.testing.ResultsTest;
import org.laydown.ui.testing.Samples;
import org.laydown.ui.testing.Widgets;
import org.laydown.ui.testing.Workbench;

class LaunchIT extends ResultsTest {
  private static final LaunchSettings NO_CHOICES = new LaunchSettings(Map.of(), Map.of());

  @Test
  void runAsInTheEditorSolvesItsUnsavedText() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD);
    onUi(() -> editor.document().set(Samples.YARD.replace("Store 5", "Store 50")));
    onUi(
        () -> {
          page().activate(editor);
          Widgets.choose(editor.getAdapter(Control.class).getMenu(), "Run As", "Site Layout");
        });
    assertThat(finish(run(1)).score().cost()).isEqualTo(50 * 30 + 2 * 30);
    assertThat(ui(editor::isDirty)).isTrue();
    assertThat(ui(Workbench::popups)).isEmpty();
  }

  @Test
  void runAsInTheExplorerSolvesAClosedFileAndKeepsOneConfiguration() throws Exception {
    IFile file = Workbench.file("yard.site", Samples.YARD);
    for (int number = 1; number <= 2; number++) {
      eventually(
          () -> {
            CommonNavigator explorer =
                (CommonNavigator) page().showView(IPageLayout.ID_PROJECT_EXPLORER);
            explorer.selectReveal(new StructuredSelection(file));
            Widgets.choose(explorer.getCommonViewer().getTree().getMenu(), "Run As", "Site Layout");
          });
      assertThat(finish(run(number)).score().cost()).isEqualTo(210);
    }
    says(PLAN, "Run 2: cost 210", "The current layout costs 620. ", "saves 410");
    assertThat(launches().getLaunchConfigurations())
        .extracting(ILaunchConfiguration::getName)
        .containsExactly("yard.site");
  }

  @Test
  void aFileOutsideTheWorkspaceRunsFromTheRunMenu(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("far away.site"), Samples.YARD);
    onUi(() -> SiteEditors.open(page(), file));
    eventually(
        () -> Widgets.choose(Workbench.window().getMenuBar(), "Run", "Run As", "Site Layout"));
    assertThat(finish(run(1)).score().cost()).isEqualTo(210);
  }

  @Test
  void aStoredConfigurationOverridesTheSolverBlock() throws Exception {
    Workbench.file(
        "yard.site",
        Samples.YARD.replace("Store 5", "Store 4/5/6") + "solver { seed = 3, iterations = 50 }");
    try (InputStream stored = LaunchIT.class.getResourceAsStream("stored.launch")) {
      IFile file = Workbench.file("stored.launch", stored.readAllBytes());
      launches().getLaunchConfiguration(file).launch(ILaunchManager.RUN_MODE, null);
    }
    Result result = finish(run(1));
    Settings settings = result.settings();
    assertThat(settings.algorithm()).isEqualTo("aco");
    assertThat(settings.parameters()).isEqualTo(Map.of("ants", 7.0));
    assertThat(settings.time()).contains(Duration.ofMillis(300));
    assertThat(settings.seed()).isEqualTo(42);
    assertThat(settings.threads()).isEqualTo(1);
    assertThat(settings.alternatives()).isEqualTo(2);
    assertThat(settings.iterations()).contains(50L);
    assertThat(result.problem().estimate()).contains(Estimate.HIGH);
  }

  @Test
  void theTabChecksItsFieldsAndLeavesEmptyOnesToTheFile() throws Exception {
    finish(start(edit("yard.site", Samples.YARD + "solver { seed = 9 }")));
    ILaunchConfiguration made = launches().getLaunchConfigurations()[0];
    Workbench.start(
        () ->
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                Workbench.window(),
                new StructuredSelection(made),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
    Shell dialog = Dialogs.titled("Run Configurations");
    eventually(
        () ->
            assertThat(Widgets.field(dialog, "File:", Text.class).getText())
                .isEqualTo("sites/yard.site"));
    onUi(() -> Widgets.choose(Widgets.field(dialog, "Algorithm:", Combo.class), "aco"));
    refuses(dialog, "Time:", "soon", "is not a length of time", "200ms");
    refuses(dialog, "Threads:", "0", "Threads cannot be 0", "1");
    refuses(dialog, "Seed:", "1.5", "Give a whole number", "");
    refuses(dialog, "Alternatives:", "99999999999", "Give a smaller number", "");
    refuses(
        dialog, "File:", "sites/none.site", "There is no file sites/none.site", "sites/yard.site");
    refuses(dialog, "ants:", "2.5", "ants cannot be 2.5", "12");
    screenshot("launch-tab");
    Dialogs.click(dialog, "Run");
    Settings settings = finish(run(2)).settings();
    assertThat(settings.algorithm()).isEqualTo("aco");
    assertThat(settings.parameters()).isEqualTo(Map.of("ants", 12.0));
    assertThat(settings.time()).contains(Duration.ofMillis(200));
    assertThat(settings.seed()).isEqualTo(9);
  }

  private static void refuses(Shell dialog, String field, String bad, String message, String good) {
    onUi(() -> Widgets.field(dialog, field, Text.class).setText(bad));
    eventually(
        () -> {
          assertThat(Widgets.words(dialog)).contains(message);
          assertThat(Dialogs.button(dialog, "Run").isEnabled()).isFalse();
        });
    onUi(() -> Widgets.field(dialog, field, Text.class).setText(good));
    eventually(() -> assertThat(Dialogs.button(dialog, "Run").isEnabled()).isTrue());
  }

  @Test
  void stopKeepsTheBestLayout() throws Exception {
    Run run = start(edit("long.site", Samples.endless()));
    says(PLAN, "Run 1: cost", "searching. Lower bound: ");
    double soFar = run.state().orElseThrow().best().score().cost();
    press(PLAN, "Stop");
    Result result = finish(run);
    assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.score().cost()).isLessThanOrEqualTo(soFar);
    says(PLAN, "feasible, stopped");
    eventually(() -> assertThat(Widgets.tool(view(PLAN), "Stop").isEnabled()).isFalse());
  }

  @Test
  void runEditRunAgainLeavesNothingRunning() throws Exception {
    SiteEditor editor = edit("long.site", Samples.endless());
    Run first = start(editor);
    says(PLAN, "Run 1: cost");
    start(editor);
    onUi(() -> editor.document().set(Samples.YARD));
    assertThat(finish(start(editor)).score().cost()).isEqualTo(210);
    assertThat(first.status()).isEqualTo("feasible, stopped");
    assertThat(Runs.all()).noneMatch(Run::running);
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().startsWith("laydown-search"));
    assertThat(launches().getLaunches()).allMatch(ILaunch::isTerminated);
  }

  @Test
  void eclipsesTerminateStopsTheSearch() throws Exception {
    Run run = start(edit("long.site", Samples.endless()));
    says(PLAN, "searching");
    for (ILaunch launch : launches().getLaunches()) {
      launch.terminate();
    }
    assertThat(finish(run).stopReason()).isEqualTo(StopReason.CANCELLED);
  }

  @Test
  void aFileWithErrorsGivesAMessageThatLeadsToTheLine() throws Exception {
    SiteEditor editor = edit("yard.site", Samples.YARD.replace("forbid Office", "forbid Ofice"));
    start(editor);
    says(PLAN, "yard.site has 1 error and was not run", "Ofice", "Line 9");
    assertThat(ui(Workbench::popups)).isEmpty();
    eventually(
        () ->
            assertThat(Widgets.rows(controls(body(RUNS), Tree.class).get(0).getItems()))
                .singleElement()
                .asString()
                .contains("failed"));
    screenshot("launch-error");
    Event line = new Event();
    line.text = "line";
    onUi(
        () ->
            controls(body(PLAN), Link.class).stream()
                .filter(Link::isVisible)
                .forEach(link -> link.notifyListeners(SWT.Selection, line)));
    assertThat(ui(() -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()))
        .isEqualTo("Ofice");
    onUi(() -> editor.document().set(Samples.YARD));
    says(PLAN, "Current layout: cost 620");
    eventually(() -> assertThat(Widgets.words(body(PLAN))).doesNotContain("was not run"));
  }

  @Test
  void aConfigurationWhoseFileIsGoneSaysSo() throws Exception {
    ILaunchConfigurationWorkingCopy gone =
        launches().getLaunchConfigurationType(LaunchSettings.TYPE).newInstance(null, "gone");
    gone.setAttribute("org.laydown.file", "sites/gone.site");
    onUi(() -> DebugUITools.launch(gone, ILaunchManager.RUN_MODE));
    says(PLAN, "There is no file sites/gone.site");
    assertThat(ui(Workbench::popups)).isEmpty();
  }

  @Test
  void anInfeasibleSiteShowsItsLeastBrokenLayout() throws Exception {
    Result result =
        finish(
            start(
                edit(
                    "yard.site",
                    Samples.YARD + "allow Office, Store, \"Rebar yard\" only at 1, 2\n")));
    assertThat(result.score().hard()).isEqualTo(1);
    says(PLAN, "infeasible", "least broken", "Breaks ");
    screenshot("launch-infeasible");
  }

  @Test
  void aSiteTooLargeForTheHeapIsRefused() throws Exception {
    start(
        edit(
            "long.site",
            Samples.endless()
                .replace("threads = 1", "threads = 256")
                .replace("facilities 1..40", "facilities 1..900\nlocations 41..900")
                .replace("= manhattan", "{ 1 -> 2 5 } default 1")));
    says(PLAN, "MB are free", "-Xmx");
  }

  @Test
  void aSolverThatThrowsGivesAMessageAndALogEntry() throws Exception {
    SearchJob.Engine faulty =
        (problem, settings, listener) -> {
          throw new IllegalStateException("the kernel broke");
        };
    new SearchJob(edit("yard.site", Samples.YARD).file(), NO_CHOICES, faulty).start();
    says(PLAN, "Laydown failed on yard.site", "the kernel broke");
    assertThat(ui(Workbench::popups)).isEmpty();
    assertThat(ErrorLog.take()).contains("the kernel broke");
  }

  @Test
  void thousandsOfImprovementsCostTheUiOneUpdate() throws Exception {
    CountDownLatch uiIsBusy = new CountDownLatch(1);
    CountDownLatch sent = new CountDownLatch(1);
    SearchJob.Engine flood =
        (problem, settings, listener) -> {
          Layout layout = problem.current().orElseThrow();
          Workbench.start(
              () -> {
                uiIsBusy.countDown();
                sent.await();
              });
          try {
            uiIsBusy.await();
          } catch (InterruptedException e) {
            throw new IllegalStateException(e);
          }
          for (int i = 0; i < 5000; i++) {
            listener.progress(
                new Progress(
                    new Solution(layout, new Score(0, 9000 - i, List.of())), i / 1e4, i / 1e4, i));
          }
          sent.countDown();
          return Solver.solve(problem, settings);
        };
    AtomicInteger updates = new AtomicInteger();
    SiteEditor editor = edit("yard.site", Samples.YARD);
    onUi(() -> Runs.CHANGED.listen(editor.getAdapter(Control.class), updates::incrementAndGet));
    new SearchJob(editor.file(), NO_CHOICES, flood).start();
    assertThat(finish(run(1)).score().cost()).isEqualTo(210);
    assertThat(updates.get()).isBetween(1, 6);
  }

  private static ILaunchManager launches() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
