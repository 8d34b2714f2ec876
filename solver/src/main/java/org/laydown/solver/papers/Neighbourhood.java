package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.BitSet;
import org.laydown.solver.api.WorkingLayout;

/**
 * The 2-opt moves of the working layout: two facilities change places, or one goes to an empty
 * placement. On a large grid the empty ones are a sample, which includes those close by.
 */
final class Neighbourhood {
  /** A price within this share of the layout's value may be rounding, and is no gain. */
  private static final double ROUNDING = 1e-12;

  /** How many cells away a close placement may be. */
  private static final int CLOSE = 4;

  /** Is shown moves, and may make them. */
  @FunctionalInterface
  interface Visitor {
    /** The partner stands at the placement; it is -1 if nobody does. */
    void see(int facility, int placement, int partner, double price);
  }

  private final Lab lab;
  private final WorkingLayout layout;
  private final BitSet held = new BitSet();
  private final int rowLength;

  Neighbourhood(Lab lab) {
    this.lab = lab;
    layout = lab.layout();
    rowLength = lab.grid() ? Raster.of(lab.search()).columns() : 0;
  }

  /** The price that a move must be below to count as a gain. */
  double bar() {
    return -ROUNDING * Math.abs(layout.value());
  }

  /** Shows each move once, with its price at that moment. */
  void scan(Visitor visitor) {
    int[] movable = lab.movable();
    boolean spare = lab.grid() || lab.search().placements() > lab.size();
    for (int i = 0; i < movable.length; i++) {
      lab.checkpoint();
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
    for (int f = 0; f < lab.size(); f++) {
      held.set(layout.placement(f));
    }
    for (int p : lab.sampled(facility) ? sample(facility) : lab.search().candidates(facility)) {
      if (!held.get(p)) {
        visitor.see(facility, p, -1, layout.price(facility, p));
      }
    }
  }

  private int[] sample(int facility) {
    int[] candidates = lab.search().candidates(facility);
    int[] sample = new int[Lab.WIDEST_CHOICE];
    int count = 0;
    for (int dy = -CLOSE; dy <= CLOSE; dy++) {
      for (int dx = -CLOSE; dx <= CLOSE; dx++) {
        int close = layout.placement(facility) + dy * rowLength + dx;
        if (Arrays.binarySearch(candidates, close) >= 0) {
          sample[count++] = close;
        }
      }
    }
    while (count < sample.length) {
      sample[count++] = Chance.pick(candidates, lab.random());
    }
    return sample;
  }
}
