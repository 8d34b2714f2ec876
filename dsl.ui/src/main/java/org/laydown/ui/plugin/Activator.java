package org.laydown.ui.plugin;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Ends the background work before the workspace that it writes to is closed. */
public final class Activator implements BundleActivator {
  private static volatile boolean stopped;

  static boolean isStopped() {
    return stopped;
  }

  private static void setStopped(boolean now) {
    stopped = now;
  }

  @Override
  public void start(BundleContext context) {
    setStopped(false);
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    setStopped(true);
    Job.getJobManager().cancel(Background.class);
    Job.getJobManager().join(Background.class, null);
  }
}
