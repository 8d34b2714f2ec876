package org.laydown.solver.location.simd;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Hands out the plain loops until the vector ones have been measured to be faster. The Vector API
 * is very slow until the JIT has compiled it, and stays so on processors without 256-bit registers,
 * so a short-lived thread exercises it once for each JVM while the search gets on.
 */
public final class FastestLoops {
  private static final String MODULE = "jdk.incubator.vector";
  private static final int HEATS = 400;
  private static final int WARMING_HEATS = 70;
  private static final long PAUSE_NANOS = 10_000_000;
  private static final int TRIAL_ROUNDS = 250;

  /**
   * The trial is small, since it is slow until it is compiled. Yet it takes every branch, or the
   * first search that takes another would have the loops compiled again.
   */
  private static final int TRIAL_SIZE = Triangle.MOST_LANES + 2;

  private static final int[] TRIAL_WIDTHS = {1, 1, 2, 1, 2, 1, 2, 5};

  private static final AtomicBoolean TRIED = new AtomicBoolean();
  private static volatile DeltaLoops fastest = plain();

  private FastestLoops() {}

  public static DeltaLoops get() {
    return fastest;
  }

  public static DeltaLoops plain() {
    return new PlainLoops();
  }

  /** Starts the trial, unless that was done before. */
  public static void tryVectors() {
    if (!TRIED.getAndSet(true)) {
      Thread trial = new Thread(() -> vectors().ifPresent(FastestLoops::race), "laydown-vectors");
      trial.setDaemon(true);
      trial.start();
    }
  }

  /** The vector loops, if this JVM has their module or lets us add it. */
  public static Optional<DeltaLoops> vectors() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // --add-modules would do, but makes the JVM print a warning on every start. This way
        // needs --add-exports java.base/jdk.internal.module=ALL-UNNAMED, and is silent.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return Optional.of(
          Class.forName(FastestLoops.class.getPackageName() + ".VectorLoops")
              .asSubclass(DeltaLoops.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (ReflectiveOperationException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** The first heats rouse the JIT, and the pauses after the others leave it the processor. */
  private static void race(DeltaLoops vectors) {
    long plain = Long.MAX_VALUE;
    for (int heat = 0; heat < HEATS; heat++) {
      // Their best time, so that a heat in which the plain loops were interrupted decides nothing.
      plain = Math.min(plain, nanos(fastest));
      if (nanos(vectors) < plain && heat > 0) {
        fastest = vectors;
        return;
      }
      LockSupport.parkNanos(heat < WARMING_HEATS ? 0 : PAUSE_NANOS);
    }
  }

  private static long nanos(DeltaLoops loops) {
    Triangle triangle = loops.triangle(TRIAL_SIZE);
    int[][] rows = new int[TRIAL_WIDTHS.length][];
    Arrays.setAll(rows, i -> new int[TRIAL_WIDTHS[i] * DeltaLoops.WIDTH]);
    int[] picks = new int[3];
    long start = System.nanoTime();
    for (int round = 0; round < TRIAL_ROUNDS; round++) {
      int[] row = rows[round % rows.length];
      Arrays.fill(picks, round % rows.length);
      loops.subtract(row, row, row);
      loops.addProducts(row, round, row, row);
      loops.addRows(row, rows, picks, picks, round % 4);
      triangle.addLine(round % TRIAL_SIZE, row);
      triangle.add(1 + round % (TRIAL_SIZE - 1), round / TRIAL_SIZE, -round);
      triangle.shift(row, row);
      row[0] = triangle.cheapestColumn();
    }
    return System.nanoTime() - start;
  }
}
