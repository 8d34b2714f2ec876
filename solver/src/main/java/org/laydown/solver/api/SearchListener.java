package org.laydown.solver.api;

import java.util.List;

/** Watches a search, and may cancel it. It is called on the thread that called the solver. */
@FunctionalInterface
public interface SearchListener {
  /** Watches nothing. */
  SearchListener NONE = progress -> {};

  /** Called at most ten times a second, however often the layout improves. */
  void progress(Progress progress);

  /**
   * Called just before each {@link #progress} once a {@link Result#lowerBound lower bound} is
   * known. It never falls.
   */
  default void lowerBound(double cost) {}

  /**
   * For a problem with a {@link Tradeoff}: called after {@link #progress} whenever the {@link
   * Result#front front} so far has changed.
   */
  default void front(List<Solution> front) {}

  /** Asked every few milliseconds. Once it is true, the solver returns its best layout so far. */
  default boolean cancelled() {
    return false;
  }
}
