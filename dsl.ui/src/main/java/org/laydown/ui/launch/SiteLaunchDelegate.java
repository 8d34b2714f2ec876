package org.laydown.ui.launch;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.laydown.solver.api.Solver;
import org.laydown.ui.runs.Notice;
import org.laydown.ui.runs.ResultViews;
import org.laydown.ui.runs.Signal;

/** Starts the search of a launch configuration. */
public final class SiteLaunchDelegate extends LaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    LaunchSettings choices = LaunchSettings.read(configuration);
    Path file;
    try {
      file = SiteFiles.find(choices.get(LaunchSettings.Field.FILE));
    } catch (IllegalArgumentException refusal) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      Signal.later(() -> ResultViews.present(Notice.of(refusal, Path.of(""))));
      return;
    }
    if (!UnsavedTables.confirm(file)) {
      DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
      return;
    }
    new SearchProcess(launch, new SearchJob(file, choices, Solver::solve)).start();
  }

  /** The search reads the editor's text, and {@link UnsavedTables} asks about the tables. */
  @Override
  protected boolean saveBeforeLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return true;
  }

  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
