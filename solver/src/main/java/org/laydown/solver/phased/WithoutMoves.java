package org.laydown.solver.phased;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.proof.PhasedProver;
import org.laydown.solver.phased.search.PlanSearch;

/** The best plan in which nothing moves. {@code auto} looks for it beside the best of all. */
final class WithoutMoves {
  /** The least work that goes into it, at about a nanosecond a step. */
  private static final long LEAST_WORK = 300_000_000;

  /** On a small site so many rounds are plenty. */
  private static final int ENOUGH_ROUNDS = 7;

  private static final double PROVABLE_LAYOUTS = 5e4;

  private final PhasedSite still;
  private final BestPlan best = new BestPlan();
  private final AtomicLong work = new AtomicLong();
  private @Nullable Boolean possible;

  WithoutMoves(PhasedSite site) {
    still = site.still();
  }

  PhasedSite site() {
    return still;
  }

  /** False if some facility has no spot that is open in all its phases. */
  synchronized boolean possible() {
    if (possible == null) {
      possible = still.facilities() > 0 && still.ties().blocked().isEmpty();
    }
    return possible;
  }

  /** Takes what one thread of the run has found, and with how much more work. */
  void record(BestPlan found, long effort) {
    found.get().ifPresent(best::offer);
    work.addAndGet(effort);
  }

  /**
   * Whether the run gave the plan little work, and either found none or ended early. After a run
   * that a limit cut short, more work on this plan alone would make the comparison unfair.
   */
  synchronized boolean needsSearch(boolean endedEarly) {
    return !Boolean.FALSE.equals(possible)
        && work.get() < LEAST_WORK
        && (endedEarly || best.get().isEmpty());
  }

  /** The best plan so far, after a search of its own if it needs one. */
  synchronized Optional<int[]> placements(boolean endedEarly) {
    if (needsSearch(endedEarly) && possible()) {
      PlanSearch search =
          new PlanSearch(
              still, best.within(new Budget(LEAST_WORK), sweepWork()), new SplittableRandom(0));
      best.get().ifPresent(found -> search.adopt(found.placements()));
      for (int round = 0; round < ENOUGH_ROUNDS && !search.ended(); round++) {
        search.round();
      }
      if (PhasedProver.within(still, PROVABLE_LAYOUTS)) {
        Budget budget = new Budget(LEAST_WORK);
        new PhasedProver(still, best.within(budget, 0), budget).search(best::bar);
      }
      work.set(LEAST_WORK);
    }
    return best.get().map(ScoredLayout::placements);
  }

  /** About the work of one sweep, but little enough for a large site to get a whole anneal. */
  private long sweepWork() {
    long each = still.onGrid() ? 1200 : 6L * still.phases().get(0).space().placements();
    return Math.min(LEAST_WORK / 200, each * still.facilities());
  }
}
