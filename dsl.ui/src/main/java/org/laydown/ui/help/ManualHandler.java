package org.laydown.ui.help;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.plugin.Desktop;
import org.osgi.framework.FrameworkUtil;

/** Help > Laydown Manual. The pages are in the bundle, and open in the user's browser. */
public final class ManualHandler extends AbstractHandler {
  static final String CONTENTS = "index.html";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    open(CONTENTS);
    return null;
  }

  /** Opens a page, such as {@code docs/tutorial.html}. */
  static void open(String page) {
    try {
      // Asking for the folder unpacks all of it, so the page's links and pictures work.
      URL folder =
          FileLocator.toFileURL(FrameworkUtil.getBundle(ManualHandler.class).getEntry("manual/"));
      Desktop.open(new File(folder.getPath(), page).toPath());
    } catch (IOException e) {
      StatusManager.getManager()
          .handle(
              Status.error("The manual cannot be unpacked.", e),
              StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
