package org.laydown.solver.papers;

/** Local search on the working layout that makes each improving move as it finds it. */
final class TwoOpt implements Neighbourhood.Visitor {
  /** No real descent is this long. It ends one that rounding would keep going round. */
  private static final int MOST_PASSES = 1000;

  private final SearchContext context;
  private final Neighbourhood neighbourhood;
  private double bar;
  private boolean improved;

  TwoOpt(SearchContext context) {
    this.context = context;
    neighbourhood = new Neighbourhood(context);
  }

  /** Tries every move once, and tells whether it made any. */
  boolean pass() {
    bar = neighbourhood.bar();
    improved = false;
    neighbourhood.scan(this);
    return improved;
  }

  @Override
  public double limit(int facility, int placement, int partner) {
    return bar;
  }

  @Override
  public void see(int facility, int placement, int partner, double price) {
    context.layout().move(facility, placement);
    improved = true;
  }

  /** A layout after algorithm 1 of Vu et al., which is a single pass. */
  Individual polished(Individual start) {
    context.evaluate(start.genes());
    pass();
    return context.snapshot();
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
