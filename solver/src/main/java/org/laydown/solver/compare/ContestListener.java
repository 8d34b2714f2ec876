package org.laydown.solver.compare;

/** Watches a contest, and may cancel it. It is called on the thread that runs the contest. */
@FunctionalInterface
public interface ContestListener {
  /** Watches nothing. */
  ContestListener NONE = step -> {};

  /** Called before each warm-up and each run. */
  void starting(Step step);

  /** Called after each run, with all that is finished. */
  default void finished(Comparison soFar) {}

  /** Asked every few milliseconds. Once it is true, the finished runs are returned. */
  default boolean cancelled() {
    return false;
  }

  /**
   * What is about to run.
   *
   * @param warmUp whether it only warms up the entrant's algorithm
   * @param done how many of the {@code total} runs are finished; warm-ups are not counted
   */
  record Step(Entrant entrant, long seed, boolean warmUp, int done, int total) {}
}
