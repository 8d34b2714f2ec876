package org.laydown.dsl.input.drawings.shapes;

/** One stroke as the file gives it. It is kept exact, and traced as finely as each use needs. */
public interface Curve {
  /** Gives the pen at least one vertex, in order from start to end. */
  void trace(Pen pen);
}
