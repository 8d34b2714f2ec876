package org.laydown.ui.runs;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/**
 * Tells listeners on the UI thread that something changed. However often and from whatever thread
 * it is raised, at most one call is waiting in the event queue.
 */
public final class Signal {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final AtomicBoolean waiting = new AtomicBoolean();

  /** Listens until Eclipse closes. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Listens until the widget is disposed. */
  public void listen(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Calls the listeners soon. */
  public void raise() {
    if (waiting.compareAndSet(false, true)) {
      later(
          () -> {
            waiting.set(false);
            listeners.forEach(Runnable::run);
          });
    }
  }

  /** Queues work for the UI thread, unless the workbench has closed. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }
}
