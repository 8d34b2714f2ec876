package org.laydown.bench.support;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/** Reads the heap's use, in bytes. */
public final class Memory {
  private Memory() {}

  /** The sum of each part's greatest use so far, garbage included. */
  public static long peak() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getPeakUsage().getUsed())
        .sum();
  }

  /** What is in use after a collection. */
  public static long held() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
