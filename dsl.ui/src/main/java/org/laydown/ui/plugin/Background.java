package org.laydown.ui.plugin;

import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Work that the user did not ask for: it shows no progress, and ends with the plug-in. */
public final class Background extends Job {
  private final Consumer<IProgressMonitor> work;

  /** Does not yet schedule it. */
  public Background(String name, Consumer<IProgressMonitor> work) {
    super(name);
    this.work = work;
    setSystem(true);
  }

  /** Runs after a pause, which begins anew with each call. */
  public void postpone(long milliseconds) {
    cancel();
    schedule(milliseconds);
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == Background.class;
  }

  @Override
  public boolean shouldSchedule() {
    return !Activator.isStopped();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    work.accept(monitor);
    return Status.OK_STATUS;
  }
}
