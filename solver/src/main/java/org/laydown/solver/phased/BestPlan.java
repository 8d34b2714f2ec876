package org.laydown.solver.phased;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.phased.model.SearchControl;

/** Keeps the cheapest feasible plan that any thread offers. Which came first does not matter. */
final class BestPlan {
  private @Nullable ScoredLayout best;

  synchronized Optional<ScoredLayout> get() {
    return Optional.ofNullable(best);
  }

  /** The cost to beat; infinite while there is no plan. */
  synchronized double bar() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost();
  }

  synchronized void offer(ScoredLayout found) {
    if (found.hard() == 0
        && (best == null
            || found.cost() < best.cost()
            || (found.cost() == best.cost()
                && Arrays.compare(found.placements(), best.placements()) < 0))) {
      best = found;
    }
  }

  /**
   * A control for a search by itself, which ends when a budget is spent at so much an iteration.
   */
  SearchControl within(Budget budget, long iteration) {
    return new SearchControl() {
      @Override
      public boolean nextIteration() {
        return budget.spend(iteration) && !stopped();
      }

      @Override
      public boolean stopped() {
        return Thread.currentThread().isInterrupted();
      }

      @Override
      public boolean wants(double hard, double cost) {
        return hard == 0 && cost < bar();
      }

      @Override
      public void offer(ScoredLayout found) {
        BestPlan.this.offer(found);
      }
    };
  }

  /** A control that follows another, and hands that the feasible plans too. */
  SearchControl beside(SearchControl run) {
    return new SearchControl() {
      @Override
      public boolean nextIteration() {
        return run.nextIteration();
      }

      @Override
      public boolean stopped() {
        return run.stopped();
      }

      @Override
      public boolean wants(double hard, double cost) {
        return hard == 0 && cost < bar();
      }

      @Override
      public void offer(ScoredLayout found) {
        BestPlan.this.offer(found);
        if (found.hard() == 0) {
          run.offer(found);
        }
      }
    };
  }
}
