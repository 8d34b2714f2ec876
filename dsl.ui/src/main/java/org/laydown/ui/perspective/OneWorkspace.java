package org.laydown.ui.perspective;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDEActionFactory;

/**
 * Hides File > Switch Workspace in the Eclipse of {@code laydown ide}, which lacks the native
 * launcher that it needs.
 */
public final class OneWorkspace implements IStartup, IWindowListener {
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
        Optional.ofNullable(menu.find(IDEActionFactory.OPEN_WORKSPACE.getId()))
            .ifPresent(entry -> entry.setVisible(false));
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
