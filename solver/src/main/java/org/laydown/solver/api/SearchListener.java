package org.laydown.solver.api;

/** Watches a search, and may cancel it. It is called on the thread that called the solver. */
@FunctionalInterface
public interface SearchListener {
  /** Watches nothing. */
  SearchListener NONE = progress -> {};

  /** Called at most ten times a second, however often the layout improves. */
  void progress(Progress progress);

  /** Asked every few milliseconds. Once it is true, the solver returns its best layout so far. */
  default boolean cancelled() {
    return false;
  }
}
