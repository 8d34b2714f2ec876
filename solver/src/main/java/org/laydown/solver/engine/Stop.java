package org.laydown.solver.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.StopReason;

/** A run's clock and the first reason to end it. */
final class Stop {
  /** Leaves a run without limits the time to wind up within a minute. */
  private static final Duration LONGEST_UNLIMITED = Duration.ofMillis(59_800);

  /** A run without limits has settled when it is this many times as old as its best layout. */
  private static final double SETTLED_AGE = 2.5;

  private long start;
  private double expected = Double.POSITIVE_INFINITY;
  private @Nullable Stop outer;
  private final boolean unlimited;
  private final boolean aimed;
  private final long limit;
  private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();

  Stop(Settings settings) {
    unlimited = settings.time().isEmpty() && settings.iterations().isEmpty();
    aimed = settings.target().isPresent();
    limit =
        unlimited
            ? LONGEST_UNLIMITED.toNanos()
            : settings.time().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Starts the clock, before any other thread reads it. */
  void start() {
    start = System.nanoTime();
  }

  /** Starts the clock of a run that ends when another does, at the latest. */
  void startWithin(Stop other) {
    outer = other;
    start();
  }

  void expectEnd(double seconds) {
    expected = seconds;
  }

  double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  void request(StopReason why) {
    reason.compareAndSet(null, why);
  }

  boolean due() {
    if (reason.get() == null && System.nanoTime() - start >= limit) {
      request(unlimited ? StopReason.SETTLED : StopReason.TIME);
    }
    return reason.get() != null || (outer != null && outer.due());
  }

  /** Ends a run without limits once it has gone long without improving; longer, for a target. */
  void settle(double patience, double secondsToBest) {
    if (unlimited && seconds() > settledAt(patience, secondsToBest)) {
      request(StopReason.SETTLED);
    }
  }

  /** The time until the limit or, without one, until it will have settled. */
  double secondsLeft(double patience, double secondsToBest) {
    double end =
        unlimited ? Math.min(limit / 1e9, settledAt(patience, secondsToBest)) : limit / 1e9;
    double now = seconds();
    return Math.max(0, (now < expected ? Math.min(expected, end) : end) - now);
  }

  private double settledAt(double patience, double secondsToBest) {
    return Math.max(aimed ? 10 * patience : patience, SETTLED_AGE * secondsToBest);
  }

  Optional<StopReason> reason() {
    return Optional.ofNullable(reason.get());
  }
}
