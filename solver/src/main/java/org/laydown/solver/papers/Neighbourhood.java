package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.BitSet;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.RandomChoice;

/**
 * The 2-opt moves of the working layout: two facilities change places, or one goes to an empty
 * placement. On a large grid the empty ones are a sample, which includes those close by.
 */
final class Neighbourhood {
  /** A price within this share of the layout's value may be rounding, and is no gain. */
  private static final double ROUNDING = 1e-12;

  /** Is shown moves, and may make them. */
  @FunctionalInterface
  interface Visitor {
    /** The partner stands at the placement; it is -1 if nobody does. */
    void see(int facility, int placement, int partner, double price);
  }

  private final SearchContext context;
  private final WorkingLayout layout;
  private final BitSet held = new BitSet();

  Neighbourhood(SearchContext context) {
    this.context = context;
    layout = context.layout();
  }

  /** The price that a move must be below to count as a gain. */
  double bar() {
    return -ROUNDING * Math.abs(layout.value());
  }

  /** Shows each move once, with its price at that moment. */
  void scan(Visitor visitor) {
    int[] movable = context.movable();
    boolean spare = context.encoding().hasVacancies();
    for (int i = 0; i < movable.length; i++) {
      context.checkpoint();
      int facility = movable[i];
      for (int j = i + 1; j < movable.length; j++) {
        int placement = layout.placement(movable[j]);
        visitor.see(facility, placement, movable[j], layout.price(facility, placement));
      }
      if (spare) {
        scanEmpty(facility, visitor);
      }
    }
  }

  private void scanEmpty(int facility, Visitor visitor) {
    held.clear();
    for (int f = 0; f < context.size(); f++) {
      held.set(layout.placement(f));
    }
    for (int p :
        context.sampled(facility) ? sample(facility) : context.search().candidates(facility)) {
      if (!held.get(p)) {
        visitor.see(facility, p, -1, layout.price(facility, p));
      }
    }
  }

  private int[] sample(int facility) {
    int[] candidates = context.search().candidates(facility);
    int[] sample = new int[context.encoding().widestChoice()];
    int count = 0;
    for (int close : context.encoding().nearby(layout.placement(facility))) {
      if (Arrays.binarySearch(candidates, close) >= 0) {
        sample[count++] = close;
      }
    }
    while (count < sample.length) {
      sample[count++] = RandomChoice.pick(candidates, context.random());
    }
    return sample;
  }
}
