package org.laydown.solver.engine;

/**
 * How far rounding may go before it matters. The three shares add up to less than the 1e-12 that
 * docs/algorithms.md promises. Each also has an absolute cap, so that a huge amount which every
 * layout pays does not hide the small ones.
 */
public final class Tolerance {
  /** The largest relative error of one operation on doubles. */
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  /** Up to this many facilities, scoring a layout as written takes no time worth saving. */
  private static final int QUICK_TO_SCORE = 64;

  private Tolerance() {}

  /** Two scores that differ by no more than this are a tie. */
  public static double tie(double value) {
    return Math.min(1e-13 * Math.abs(value), 1e-7);
  }

  /** A proof need not find a layout that is cheaper by no more than this. */
  public static double proof(double cost) {
    return Math.min(5e-13 * Math.abs(cost), 5e-7);
  }

  /** Whether a cost that may be this far from the written one can stand in for it. */
  public static boolean negligible(double error, double cost, int facilities) {
    return error <= 3e-13 * Math.abs(cost) && (error <= 3e-7 || facilities > QUICK_TO_SCORE);
  }
}
