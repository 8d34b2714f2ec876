package org.laydown.cli.console;

/** Exit statuses. Scripts depend on them. A worse outcome has a higher one. */
public final class Exit {
  public static final int DONE = 0;

  /** No layout meets the hard constraints, or none was found. */
  public static final int INFEASIBLE = 1;

  /** A bad file or bad usage. */
  public static final int REFUSED = 2;

  /** A fault of our own. */
  public static final int FAULT = 3;

  private Exit() {}
}
