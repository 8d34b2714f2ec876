package org.laydown.solver.engine;

/** An allowance of work, at about a nanosecond a step. Unlike time, it repeats from run to run. */
public final class Budget {
  private long left;

  public Budget(long steps) {
    left = steps;
  }

  /** Takes some steps, and tells whether they were there to take. */
  public boolean spend(long steps) {
    left -= steps;
    return left >= 0;
  }

  public long left() {
    return left;
  }
}
