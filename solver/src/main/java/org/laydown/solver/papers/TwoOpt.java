package org.laydown.solver.papers;

/** Local search on the working layout that makes each improving move as it finds it. */
final class TwoOpt {
  /** No real descent is this long. It ends one that rounding would keep going round. */
  private static final int MOST_PASSES = 1000;

  private final Lab lab;
  private final Neighbourhood neighbourhood;
  private boolean improved;

  TwoOpt(Lab lab) {
    this.lab = lab;
    neighbourhood = new Neighbourhood(lab);
  }

  /** Tries every move once, and tells whether it made any. */
  boolean pass() {
    double bar = neighbourhood.bar();
    improved = false;
    neighbourhood.scan(
        (facility, placement, partner, price) -> {
          if (price < bar) {
            lab.layout().move(facility, placement);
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
    return lab.snapshot();
  }
}
