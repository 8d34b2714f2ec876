package org.laydown.ui.launch;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.laydown.ui.runs.Signal;

/**
 * A job that searches. A search takes every core, so starting one stops the one before it, and
 * waits until that has ended. Closing the workbench stops it too.
 */
public abstract class SolverJob extends Job {
  /** Raised when a search starts or ends. */
  public static final Signal CHANGED = new Signal();

  private static final ISchedulingRule ONE_AT_A_TIME =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return equals(rule);
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return equals(rule);
        }
      };

  private static final IWorkbenchListener ON_EXIT =
      new IWorkbenchListener() {
        @Override
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
          return true;
        }

        @Override
        public void postShutdown(IWorkbench workbench) {
          stopAll();
        }
      };

  protected SolverJob(String name) {
    super(name);
    setRule(ONE_AT_A_TIME);
  }

  /** Whether a search is running or about to start. */
  public static boolean anyRunning() {
    return getJobManager().find(SolverJob.class).length > 0;
  }

  /** Stops whatever is searching. It keeps what it has found. */
  public static void stopAll() {
    getJobManager().cancel(SolverJob.class);
  }

  /** Stops the job before it, and starts this one. */
  public final void start() {
    PlatformUI.getWorkbench().addWorkbenchListener(ON_EXIT);
    addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              ended();
              CHANGED.raise();
            }));
    synchronized (ONE_AT_A_TIME) {
      stopAll();
      schedule();
    }
    CHANGED.raise();
  }

  @Override
  public final boolean belongsTo(Object family) {
    return SolverJob.class.equals(family);
  }

  @Override
  protected final IStatus run(IProgressMonitor monitor) {
    try {
      search(monitor);
    } catch (RuntimeException | Error thrown) {
      failed(thrown);
    }
    // Any other status would open a dialog.
    return Status.OK_STATUS;
  }

  /** Does the work, until the monitor is cancelled. */
  protected abstract void search(IProgressMonitor monitor);

  /** Tells the user what {@link #search} threw. */
  protected abstract void failed(Throwable thrown);

  /** Called last, also if the job was stopped before it began. */
  protected abstract void ended();
}
