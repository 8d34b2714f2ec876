package org.laydown.ui.estimates;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.launch.SiteFiles;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;

/** The Compare Estimates command, on the selected site or the one that is being edited. */
public final class EstimatesHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Optional.ofNullable(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage())
        .flatMap(SiteFiles::inFocus)
        .ifPresentOrElse(
            EstimatesJob::start,
            () ->
                ResultViews.present(
                    Notice.error(
                        "Open or select a .site file to compare its estimates.", Path.of(""))));
    return null;
  }
}
