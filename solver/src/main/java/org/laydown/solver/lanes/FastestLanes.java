package org.laydown.solver.lanes;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * Hands out the plain loops until the vector ones have been measured to be faster. The Vector API
 * is very slow until the JIT has compiled it, and stays so on processors without 256-bit registers,
 * so a short-lived thread exercises it once for each JVM while the search gets on.
 */
public final class FastestLanes {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long GIVE_UP_NANOS = 3_000_000_000L;
  private static final int TRIAL_SIZE = 3 * Lanes.WIDTH;
  private static final int TRIAL_ROUNDS = 50;

  private static final AtomicBoolean TRIED = new AtomicBoolean();
  private static volatile Lanes fastest = plain();

  private FastestLanes() {}

  public static Lanes get() {
    return fastest;
  }

  public static Lanes plain() {
    return new PlainLanes();
  }

  /** Starts the trial, unless that was done before. */
  public static void tryVectors() {
    if (!TRIED.getAndSet(true)) {
      Thread trial = new Thread(() -> vectors().ifPresent(FastestLanes::race), "laydown-vectors");
      trial.setDaemon(true);
      trial.start();
    }
  }

  /** The vector loops, if this JVM has their module or lets us add it. */
  public static Optional<Lanes> vectors() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // --add-modules would do, but makes the JVM print a warning on every start. This way
        // needs --add-exports java.base/jdk.internal.module=ALL-UNNAMED, and is silent.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Optional.of(
          Class.forName(FastestLanes.class.getPackageName() + ".VectorLanes")
              .asSubclass(Lanes.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static void race(Lanes vectors) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < GIVE_UP_NANOS) {
      if (nanos(vectors) < nanos(fastest)) {
        fastest = vectors;
        return;
      }
    }
  }

  private static long nanos(Lanes lanes) {
    int[][] table = new int[TRIAL_SIZE][TRIAL_SIZE];
    int[] row = IntStream.range(0, TRIAL_SIZE).toArray();
    int[] least = new int[TRIAL_SIZE];
    long start = System.nanoTime();
    for (int round = 0; round < TRIAL_ROUNDS; round++) {
      lanes.addOuter(table, row, row);
    }
    for (int round = 0; round < TRIAL_ROUNDS; round++) {
      lanes.shiftTriangle(table, row, row, least);
    }
    return System.nanoTime() - start;
  }
}
