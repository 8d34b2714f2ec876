package org.laydown.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.ui.testing.Workbench.eventually;
import static org.laydown.ui.testing.Workbench.onUi;
import static org.laydown.ui.testing.Workbench.page;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.laydown.solver.api.Result;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.launch.SiteLaunchShortcut;
import org.laydown.ui.launch.SolverJob;
import org.laydown.ui.runs.PlanModel;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Run;
import org.laydown.ui.runs.Runs;
import org.laydown.ui.views.ResultView;

/** For tests of launching and the result views. It leaves no run or launch configuration behind. */
public abstract class ResultsTest {
  @BeforeEach
  final void showThePlan() {
    onUi(() -> view(ResultViews.PLAN));
  }

  @AfterEach
  final void forgetTheRuns() throws CoreException {
    SolverJob.stopAll();
    eventually(() -> assertThat(Runs.all()).noneMatch(Run::running));
    Runs.remove(Runs.all());
    onUi(() -> PlanModel.SHARED.announce(null));
    onUi(() -> page().hideView(page().findViewReference(ResultViews.COMPARISON)));
    for (ILaunchConfiguration stored :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      stored.delete();
    }
  }

  /** Brings a view to the front. For the UI thread. */
  protected static IViewPart view(String id) {
    ResultViews.reveal(id);
    return page().findView(id);
  }

  /** The control that holds a view's widgets, brought to the front. For the UI thread. */
  protected static Composite body(String id) {
    return ((ResultView) view(id)).body();
  }

  /** Waits until a view says these things. */
  protected static void says(String id, String... parts) {
    eventually(() -> assertThat(Widgets.words(body(id))).contains(parts));
  }

  /** Waits until a view no longer says this. */
  protected static void doesNotSay(String id, String part) {
    eventually(() -> assertThat(Widgets.words(body(id))).doesNotContain(part));
  }

  /** Presses a button of a view's tool bar, once it is enabled. */
  protected static void press(String id, String tool) {
    eventually(() -> assertThat(Widgets.tool(view(id), tool).isEnabled()).as(tool).isTrue());
    Workbench.start(() -> Widgets.click(Widgets.tool(view(id), tool)));
    onUi(() -> {});
  }

  /** Opens a new site, and waits until it has been checked. */
  protected static SiteEditor edit(String name, String text) throws CoreException {
    SiteEditor editor = (SiteEditor) Workbench.open(Workbench.file(name, text));
    eventually(() -> assertThat(editor.site()).isPresent());
    return editor;
  }

  /** Starts a search of an editor's site. */
  protected static Run start(SiteEditor editor) {
    int number = Runs.all().size() + 1;
    onUi(() -> SiteLaunchShortcut.run(editor.file()));
    return run(number);
  }

  /** Waits for a run to be listed. */
  protected static Run run(int number) {
    eventually(() -> assertThat(Runs.all()).hasSize(number));
    return Runs.all().get(number - 1);
  }

  /** Waits for a run's result, and for the plan to show it. */
  protected static Result finish(Run run) {
    eventually(() -> assertThat(run.running()).as("still running").isFalse());
    says(ResultViews.PLAN, run.name() + ": cost", run.status());
    return run.state().map(Run.State::result).orElseThrow();
  }
}
