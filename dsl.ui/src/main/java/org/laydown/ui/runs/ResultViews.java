package org.laydown.ui.runs;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.laydown.ui.plugin.Laydown;

/** Brings the result views into sight without taking the focus. For the UI thread only. */
public final class ResultViews {
  public static final String PLAN = "org.laydown.ui.plan";
  public static final String SCORE = "org.laydown.ui.score";
  public static final String CONVERGENCE = "org.laydown.ui.convergence";
  public static final String FRONT = "org.laydown.ui.front";
  public static final String RUNS = "org.laydown.ui.runs";
  public static final String COMPARISON = "org.laydown.ui.comparison";

  private ResultViews() {}

  /** Shows the plan, following a run. */
  public static void present(Run run) {
    PlanModel.SHARED.show(new RunLayout(run, 0));
    reveal(PLAN);
  }

  /** Shows a message above the plan, or above the comparison if that is in its place. */
  public static void present(Notice notice) {
    PlanModel.SHARED.announce(notice);
    if (!visible(COMPARISON)) {
      reveal(PLAN);
    }
  }

  /** Whether a view is open and not covered by another. */
  public static boolean visible(String id) {
    return page()
        .filter(page -> page.findView(id) != null && page.isPartVisible(page.findView(id)))
        .isPresent();
  }

  /** Opens a view, or brings it to the front of its stack. */
  public static void reveal(String id) {
    IWorkbenchPage page = page().orElse(null);
    try {
      if (page != null) {
        page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
      }
    } catch (PartInitException e) {
      Laydown.log("The view " + id + " cannot be opened.", e);
    }
  }

  private static Optional<IWorkbenchPage> page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .or(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst())
        .map(IWorkbenchWindow::getActivePage);
  }
}
