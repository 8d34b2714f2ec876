package org.laydown.ui.perspective;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Files on the left, the text in the middle, and the plan as large as the text beside it. On a low
 * screen the plan gets the whole height, and the score joins the views under the text.
 */
public final class SitePerspective implements IPerspectiveFactory {
  /** The perspective's id. */
  public static final String ID = "org.laydown.ui.perspective";

  private static final String PLAN = "org.laydown.ui.plan";
  private static final String SCORE = "org.laydown.ui.score";
  private static final String CONVERGENCE = "org.laydown.ui.convergence";
  private static final String FINDINGS = "org.laydown.ui.findings";
  private static final String FRONT = "org.laydown.ui.front";
  private static final String RUNS = "org.laydown.ui.runs";

  /** In pixels. */
  private static final int LOW = 850;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout plan = layout.createFolder("plan", IPageLayout.RIGHT, 0.55f, editor);
    plan.addView(PLAN);
    plan.addPlaceholder("org.laydown.ui.comparison");
    plan.addPlaceholder("org.laydown.ui.estimates");

    // Runs has many columns, so it lies under the files as well as under the text.
    IFolderLayout problems = layout.createFolder("problems", IPageLayout.BOTTOM, 0.68f, editor);
    (isLow() ? problems : layout.createFolder("score", IPageLayout.BOTTOM, 0.72f, "plan"))
        .addView(SCORE);
    List.of(IPageLayout.ID_PROBLEM_VIEW, RUNS, CONVERGENCE, FINDINGS).forEach(problems::addView);
    problems.addPlaceholder(FRONT);
    problems.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
    problems.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);

    layout
        .createFolder("files", IPageLayout.LEFT, 0.29f, editor)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.5f, "files")
        .addView(IPageLayout.ID_OUTLINE);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addNewWizardShortcut("org.laydown.ui.newSite");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    List.of(
            PLAN,
            SCORE,
            CONVERGENCE,
            FINDINGS,
            FRONT,
            RUNS,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(layout::addShowViewShortcut);
  }

  /** Goes by the window once it is open, and until then by the screen. */
  private static boolean isLow() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
    Shell shell = window == null ? null : window.getShell();
    int height =
        shell != null && shell.isVisible()
            ? shell.getSize().y
            : workbench.getDisplay().getPrimaryMonitor().getClientArea().height;
    return height < LOW;
  }
}
