package org.laydown.ui.runs;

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
public final class Newest {
  private final String name;
  private final Widget owner;
  private @Nullable Runnable next;
  private boolean busy;

  /** Answers are dropped once the owner is disposed. */
  public Newest(String name, Widget owner) {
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
    Job job =
        new Background(
            name,
            monitor -> {
              try {
                T answer = work.get();
                Signal.later(
                    () -> {
                      if (!owner.isDisposed()) {
                        use.accept(answer);
                      }
                    });
              } catch (RuntimeException | OutOfMemoryError thrown) {
                Signal.later(
                    () ->
                        Stage.SHARED
                            .scene()
                            .ifPresent(
                                scene ->
                                    Stage.SHARED.announce(
                                        Notice.of(thrown, scene.input().file()))));
              } finally {
                Signal.later(this::proceed);
              }
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }
}
