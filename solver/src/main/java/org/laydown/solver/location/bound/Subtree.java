package org.laydown.solver.location.bound;

import java.util.BitSet;
import java.util.List;

/** Some branches of one node that are still to be searched. Any thread may take them up. */
public final class Subtree {
  private static final int BYTES_A_BRANCH = 40;
  private static final int OTHER_BYTES = 250;

  /** Facility and location in turn, in the order in which they were placed. */
  final int[] path;

  final BitSet bans;
  final Fork fork;
  final int from;
  final int to;

  Subtree(int[] path, BitSet bans, Fork fork, int from, int to) {
    this.path = path;
    this.bans = bans;
    this.fork = fork;
    this.from = from;
    this.to = to;
  }

  /** All layouts. */
  public static Subtree root() {
    return new Subtree(
        new int[0], new BitSet(), Fork.undivided(Double.NEGATIVE_INFINITY, true), 0, 1);
  }

  /**
   * A guess at the share of a tree that is done, from what a search of its root left. It is low,
   * because the first branches are the largest.
   */
  public static double shareDone(List<Subtree> left) {
    double done = 0;
    double each = 1;
    for (int i = left.size() - 1; i >= 0; i--) {
      each /= left.get(i).to;
      done += each * Math.max(0, left.get(i).from - 1);
    }
    return done;
  }

  /** What its layouts below the bar cost at least, but for rounding. */
  public double bound() {
    return fork.branches().get(from).bound();
  }

  public int branches() {
    return to - from;
  }

  /** The branch with the least bound. */
  public Subtree first() {
    return new Subtree(path, bans, fork, from, from + 1);
  }

  /** All but that one. */
  public Subtree rest() {
    return new Subtree(path, bans, fork, from + 1, to);
  }

  /** About how much memory it holds. */
  public long bytes() {
    Reformulation parts = fork.parts();
    return OTHER_BYTES
        + (long) Integer.BYTES * path.length
        + bans.size() / Byte.SIZE
        + (long) BYTES_A_BRANCH * fork.branches().size()
        + (parts == null ? 0 : parts.bytes());
  }

  /** The same in far less memory. Its dual ascent will have to start afresh. */
  public Subtree light() {
    return new Subtree(
        path, bans, new Fork(fork.branches(), fork.orbits(), fork.ascends(), null), from, to);
  }
}
