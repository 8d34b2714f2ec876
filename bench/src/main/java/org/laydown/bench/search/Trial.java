package org.laydown.bench.search;

import java.nio.file.Path;
import java.util.OptionalLong;

/** One run to be made. */
record Trial(
    Contender contender, Path file, double seconds, int seed, int threads, OptionalLong target) {
  /** Who searches. */
  enum Contender {
    LAYDOWN,
    ROTS,
    TIMEFOLD
  }

  /** A run's figures. The cost is the independent scorer's, and infinite for a broken layout. */
  record Outcome(double cost, double secondsToBest, double iterationsASecond, double megabytes) {}
}
