package org.laydown.ui.compare;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.launch.SiteFiles;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;

/** The Compare Algorithms command, on the selected site or the one that is being edited. */
public final class CompareHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional.ofNullable(window.getActivePage())
        .flatMap(SiteFiles::inFocus)
        .ifPresentOrElse(
            file -> new CompareDialog(window.getShell(), file).open(),
            () ->
                ResultViews.present(
                    Notice.error(
                        "Open or select a .site file to compare algorithms on.", Path.of(""))));
    return null;
  }
}
