package org.laydown.ui.perspective;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDEActionFactory;

/**
 * Hides the entries that no activity can hide and that lead nowhere in the Eclipse of {@code
 * laydown ide}. It lacks the native launcher that Switch Workspace needs, and has nothing to build.
 */
public final class DeadMenuEntries implements IStartup, IWindowListener {
  private static final List<String> IDS =
      List.of(
          IDEActionFactory.OPEN_WORKSPACE.getId(),
          IDEActionFactory.BUILD.getId(),
          IDEActionFactory.BUILD_PROJECT.getId(),
          IDEActionFactory.BUILD_CLEAN.getId(),
          IDEActionFactory.BUILD_AUTOMATICALLY.getId());

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench
        .getDisplay()
        .asyncExec(
            () -> {
              workbench.addWindowListener(this);
              Stream.of(workbench.getWorkbenchWindows()).forEach(this::windowOpened);
            });
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    Menu bar = window.getShell().getMenuBar();
    for (MenuItem item : bar == null ? new MenuItem[0] : bar.getItems()) {
      if (item.getData() instanceof IMenuManager menu) {
        for (IContributionItem entry : menu.getItems()) {
          // Build Working Set has no id.
          boolean workingSets =
              IWorkbenchActionConstants.M_PROJECT.equals(menu.getId())
                  && entry instanceof IMenuManager
                  && entry.getId() == null;
          if (workingSets || (entry.getId() != null && IDS.contains(entry.getId()))) {
            entry.setVisible(false);
          }
        }
        menu.markDirty();
      }
    }
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {}

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {}

  @Override
  public void windowClosed(IWorkbenchWindow window) {}
}
