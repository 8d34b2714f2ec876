package org.laydown.solver.papers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.laydown.solver.api.WorkingLayout;
import org.laydown.solver.engine.RandomChoice;
import org.laydown.solver.kind.Encoding;

/**
 * The 2-opt moves of the working layout: two facilities of one phase change places, or one goes to
 * an empty placement. On a large grid the empty ones are a sample, which includes those close by.
 */
final class Neighbourhood {
  /** A price within this share of the layout's value may be rounding, and is no gain. */
  private static final double ROUNDING = 1e-12;

  /** Is shown the moves that it wants. The partner stands at the placement; -1 is nobody. */
  interface Visitor {
    /** The price that a move must be below to be shown. */
    double limit(int facility, int placement, int partner);

    void see(int facility, int placement, int partner, double price);
  }

  private final SearchContext context;
  private final WorkingLayout layout;
  private final boolean[] movable;
  private final int[] phases;
  private final BitSet held = new BitSet();

  Neighbourhood(SearchContext context) {
    this.context = context;
    layout = context.layout();
    phases = IntStream.range(0, context.size()).map(context.encoding()::phaseOf).toArray();
    movable = new boolean[context.size()];
    Arrays.stream(context.movable()).forEach(f -> movable[f] = true);
  }

  /** The price that a move must be below to count as a gain. */
  double bar() {
    return -ROUNDING * Math.abs(layout.value());
  }

  /** Goes through all moves once, each priced at that moment. The visitor may make them. */
  void scan(Visitor visitor) {
    for (int facility : context.movable()) {
      context.checkpoint();
      for (int partner = facility + 1; partner < movable.length; partner++) {
        showExchange(facility, partner, visitor);
      }
      scanEmpty(facility, visitor);
    }
  }

  /**
   * The same for a visitor that makes no move, which lets exchanges be screened in bulk.
   *
   * @param ceiling for each facility, a price that none of the visitor's limits for it exceeds
   */
  void screen(Visitor visitor, IntToDoubleFunction ceiling) {
    context.encoding().prepareExchanges(layout);
    for (int facility : context.movable()) {
      screen(facility, facility + 1, visitor, ceiling.applyAsDouble(facility));
    }
  }

  /** The same for the moves that one facility takes part in. */
  void screen(int facility, Visitor visitor, double ceiling) {
    context.encoding().prepareExchanges(layout);
    screen(facility, 0, visitor, ceiling);
  }

  private void screen(int facility, int from, Visitor visitor, double ceiling) {
    context.checkpoint();
    Encoding encoding = context.encoding();
    for (int partner = encoding.nextPartner(layout, facility, from, ceiling);
        partner < movable.length;
        partner = encoding.nextPartner(layout, facility, partner + 1, ceiling)) {
      showExchange(facility, partner, visitor);
    }
    scanEmpty(facility, visitor);
  }

  private void showExchange(int facility, int partner, Visitor visitor) {
    if (movable[partner] && partner != facility && phases[partner] == phases[facility]) {
      show(facility, layout.placement(partner), partner, visitor);
    }
  }

  private void scanEmpty(int facility, Visitor visitor) {
    if (!context.encoding().hasVacancies()) {
      return;
    }
    held.clear();
    for (int f = 0; f < context.size(); f++) {
      if (phases[f] == phases[facility]) {
        held.set(layout.placement(f));
      }
    }
    for (int p :
        context.sampled(facility) ? sample(facility) : context.search().candidates(facility)) {
      if (!held.get(p)) {
        show(facility, p, -1, visitor);
      }
    }
  }

  private void show(int facility, int placement, int partner, Visitor visitor) {
    double limit = visitor.limit(facility, placement, partner);
    double price = layout.price(facility, placement, limit);
    if (price < limit) {
      visitor.see(facility, placement, partner, price);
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
