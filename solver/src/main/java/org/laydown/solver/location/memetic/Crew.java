package org.laydown.solver.location.memetic;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.laydown.solver.engine.Worker;

/**
 * Threads that work on one layout. The first leads, and the others help with the tasks that it
 * hands out. A task's result may not depend on who runs it, so that a run repeats.
 */
final class Crew {
  private static final long WAIT_MILLIS = 10;
  private static final long SPIN_NANOS = 500_000;

  private final int threads;
  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final CompletableFuture<Optional<int[]>> result = new CompletableFuture<>();

  /** The iterations that each thread has to count. */
  private final AtomicLong iterations = new AtomicLong();

  Crew(int threads) {
    this.threads = threads;
  }

  int threads() {
    return threads;
  }

  /** Whether a thread is the one that leads. */
  boolean ledBy(Worker worker) {
    return threads == 1 || worker.index() == 0;
  }

  /** Counts an iteration for each thread. False if the run does not allow the leader's. */
  boolean next(Worker leader) {
    boolean allowed = leader.nextIteration();
    iterations.addAndGet(allowed ? 1 : 0);
    return allowed;
  }

  /** Hands out a task. */
  <T> CompletableFuture<T> submit(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, tasks::add);
  }

  /** A task's result. The leader first runs all tasks that no helper has taken. */
  <T> T await(CompletableFuture<T> submitted) {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
    spinUntil(submitted::isDone);
    try {
      return submitted.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  /** Waits a moment without sleeping, since waking up takes a good part of a task's time. */
  @SuppressWarnings("ThreadPriorityCheck") // Whoever else wants the processor may have it.
  private static void spinUntil(BooleanSupplier ready) {
    long start = System.nanoTime();
    while (!ready.getAsBoolean() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.yield();
    }
  }

  /** Lets the helpers go, with the layout that was found if any. Only the first call counts. */
  void dismiss(Optional<int[]> layout) {
    result.complete(layout);
  }

  /** Runs tasks until it is dismissed, and gives the layout that was found. */
  Optional<int[]> help(Worker helper) {
    long counted = 0;
    try {
      for (boolean last = false; !last; ) {
        last = result.isDone();
        long due = iterations.get();
        helper.nextIterations((int) (due - counted));
        counted = due;
        spinUntil(() -> result.isDone() || !tasks.isEmpty());
        Runnable task = last ? null : tasks.poll(WAIT_MILLIS, TimeUnit.MILLISECONDS);
        if (task != null) {
          task.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return result.getNow(Optional.empty());
  }
}
