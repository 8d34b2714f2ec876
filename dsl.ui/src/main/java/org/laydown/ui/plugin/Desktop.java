package org.laydown.ui.plugin;

import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;

/** Opens files with the programs that the user's desktop has for them. For the UI thread. */
public final class Desktop {
  private Desktop() {}

  /** Opens a file, or says where it is if the desktop has no program for it. */
  public static void open(Path file) {
    if (!Program.launch(file.toString())) {
      MessageDialog.openInformation(
          PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
          "Cannot Open",
          "The desktop has no program for "
              + file.getFileName()
              + ". Install one, or open the file yourself:\n\n"
              + file);
    }
  }
}
