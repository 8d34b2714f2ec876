package org.laydown.ui.help;

import org.eclipse.help.IContext;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;
import org.laydown.ui.editor.SiteEditor;
import org.laydown.ui.views.ResultView;

/** Answers the Help menu and F1 with the manual, in an Eclipse that has no help system. */
public final class ManualHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    ManualHandler.open(ManualHandler.CONTENTS);
  }

  @Override
  public void displaySearch() {
    displayHelp();
  }

  /** Opens the page on the part that has the focus. */
  @Override
  public void displayDynamicHelp() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
    ManualHandler.open(
        part instanceof SiteEditor
            ? "docs/language.html"
            : part instanceof ResultView ? "docs/running.html" : "docs/eclipse.html");
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public void displayHelpResource(String href) {
    displayHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
