package org.laydown.solver.location.memetic;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Passes every child to all other threads, so that they breed one population between them.
 *
 * <p>In a run that must repeat, what a thread has received may not depend on how fast the others
 * are. So each thread's clock is the work that it has done; a thread takes exactly the children
 * born up to a little before its own time, and first waits for all clocks to pass that moment.
 */
final class Migration {
  private static final long LEAST_LAG = 2_000_000;
  private static final int LAG_DIVISOR = 64;
  private static final long WAIT_NANOS = 50_000;

  /** Keeps the threads' clocks on different cache lines. */
  private static final int SPACING = 16;

  private record Post(long born, Child child) {}

  private final int threads;
  private final boolean repeatable;
  private final AtomicLongArray clocks;
  private final List<Queue<Post>> boxes;

  Migration(int threads, boolean repeatable) {
    this.threads = threads;
    this.repeatable = repeatable;
    clocks = new AtomicLongArray(threads * SPACING);
    boxes =
        Stream.<Queue<Post>>generate(ConcurrentLinkedQueue::new)
            .limit((long) threads * threads)
            .toList();
  }

  /** Promises that this thread will send nothing born before this time. */
  void tick(int thread, long now) {
    if (threads > 1) {
      clocks.setRelease(thread * SPACING, now);
    }
  }

  void send(int from, long now, Child child) {
    for (int to = 0; to < threads && threads > 1; to++) {
      if (to != from && clocks.get(to * SPACING) != Long.MAX_VALUE) {
        boxes.get(to * threads + from).add(new Post(now, child));
      }
    }
  }

  void receive(int to, long now, BooleanSupplier stopped, Consumer<Child> receiver) {
    tick(to, now);
    long until = repeatable ? now - LEAST_LAG - now / LAG_DIVISOR : Long.MAX_VALUE;
    for (int from = 0; from < threads && threads > 1; from++) {
      while (repeatable && clocks.get(from * SPACING) <= until && !stopped.getAsBoolean()) {
        LockSupport.parkNanos(WAIT_NANOS);
      }
      Queue<Post> box = boxes.get(to * threads + from);
      for (Post post = box.peek(); post != null && post.born() <= until; post = box.peek()) {
        receiver.accept(box.remove().child());
      }
    }
  }

  /** Lets the others go on without this thread. */
  void leave(int thread) {
    tick(thread, Long.MAX_VALUE);
  }
}
