package org.laydown.solver.papers;

/** Local search on the working layout that makes each improving move as it finds it. */
final class TwoOpt {
  /** No real descent is this long. It ends one that rounding would keep going round. */
  private static final int MOST_PASSES = 1000;

  private final SearchContext context;
  private final Neighbourhood neighbourhood;
  private boolean improved;

  TwoOpt(SearchContext context) {
    this.context = context;
    neighbourhood = new Neighbourhood(context);
  }

  /** Tries every move once, and tells whether it made any. */
  boolean pass() {
    double bar = neighbourhood.bar();
    improved = false;
    neighbourhood.scan(
        (facility, placement, partner, price) -> {
          if (price < bar) {
            context.layout().move(facility, placement);
            improved = true;
          }
        });
    return improved;
  }

  /** Goes on to a local optimum. */
  Individual descend() {
    int passes = 0;
    while (passes < MOST_PASSES && pass()) {
      passes++;
    }
    return context.snapshot();
  }
}
