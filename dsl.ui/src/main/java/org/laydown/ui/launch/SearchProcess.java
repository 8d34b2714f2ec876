package org.laydown.ui.launch;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.jspecify.annotations.Nullable;

/** A search as Eclipse's launch framework sees it, so that Terminate stops it. */
final class SearchProcess extends PlatformObject implements IProcess {
  private final ILaunch launch;
  private final SearchJob job;
  private final Map<String, String> attributes = new HashMap<>();

  SearchProcess(ILaunch launch, SearchJob job) {
    this.launch = launch;
    this.job = job;
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              job.record().end();
              fire(DebugEvent.TERMINATE);
            }));
  }

  /** Joins the launch, and starts the search. */
  void start() {
    launch.addProcess(this);
    fire(DebugEvent.CREATE);
    job.start();
  }

  private void fire(int kind) {
    DebugPlugin debug = DebugPlugin.getDefault();
    if (debug != null) {
      debug.fireDebugEventSet(new DebugEvent[] {new DebugEvent(this, kind)});
    }
  }

  @Override
  public String getLabel() {
    return job.getName();
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public @Nullable IStreamsProxy getStreamsProxy() {
    return null;
  }

  @Override
  public synchronized void setAttribute(String key, String value) {
    attributes.put(key, value);
  }

  @Override
  public synchronized @Nullable String getAttribute(String key) {
    return attributes.get(key);
  }

  /**
   * The exit status that the command would give: 0 with a feasible layout, 1 with a broken one, 2
   * with none.
   */
  @Override
  public int getExitValue() {
    return job.record().state().map(state -> state.best().score().feasible() ? 0 : 1).orElse(2);
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public boolean isTerminated() {
    return !job.record().running();
  }

  @Override
  public void terminate() {
    job.cancel();
  }
}
