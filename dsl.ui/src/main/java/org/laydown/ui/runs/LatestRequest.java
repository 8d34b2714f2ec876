package org.laydown.ui.runs;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.laydown.ui.plugin.Background;

/**
 * Works off the UI thread, and only on the newest request. The next one starts when the UI thread
 * has used the last answer, so a slow view skips states and never falls behind. For the UI thread.
 */
public final class LatestRequest {
  private final String name;
  private final Widget owner;
  private @Nullable Runnable next;
  private boolean busy;

  /** Answers are dropped once the owner is disposed. */
  public LatestRequest(String name, Widget owner) {
    this.name = name;
    this.owner = owner;
  }

  /** Replaces the request that is waiting, if there is one. */
  public <T> void compute(Supplier<T> work, Consumer<T> use) {
    next = () -> start(work, use);
    if (!busy) {
      proceed();
    }
  }

  private void proceed() {
    Runnable request = owner.isDisposed() ? null : next;
    next = null;
    busy = request != null;
    if (request != null) {
      request.run();
    }
  }

  private <T> void start(Supplier<T> work, Consumer<T> use) {
    Job job = new Background(name, monitor -> Signal.later(answer(work, use)));
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  /** Does the work, and returns what the UI thread is to do with the outcome. */
  private <T> Runnable answer(Supplier<T> work, Consumer<T> use) {
    try {
      T answer = work.get();
      return () -> deliver(() -> use.accept(answer));
    } catch (RuntimeException | OutOfMemoryError thrown) {
      return () ->
          deliver(
              () ->
                  PlanModel.SHARED
                      .scene()
                      .ifPresent(
                          scene ->
                              PlanModel.SHARED.announce(Notice.of(thrown, scene.site().file()))));
    }
  }

  /** Afterwards the UI thread is left alone for twice as long as it was kept busy. */
  private void deliver(Runnable use) {
    if (owner.isDisposed()) {
      return;
    }
    long start = System.nanoTime();
    try {
      use.run();
    } finally {
      int rest = (int) TimeUnit.NANOSECONDS.toMillis(2 * (System.nanoTime() - start));
      owner.getDisplay().timerExec(rest, this::proceed);
    }
  }
}
