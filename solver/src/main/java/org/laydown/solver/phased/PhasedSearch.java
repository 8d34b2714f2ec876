package org.laydown.solver.phased;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.proof.Prover;
import org.laydown.solver.phased.model.SearchControl;
import org.laydown.solver.phased.proof.PhasedProver;
import org.laydown.solver.phased.search.PlanSearch;

/** One thread of {@code auto} or {@code exact} on a site with phases. */
public final class PhasedSearch {
  /** The share of the work that goes into the plan without moves. */
  private static final double STILL_SHARE = 0.15;

  /** A proof is tried if no phase has more layouts, and with this much work. */
  private static final double PROVABLE_LAYOUTS = 4e5;

  private static final long PROOF_WORK = 600_000_000;

  /** A proof starts from the plan of so many rounds. A failed one is followed by so many more. */
  private static final int ROUNDS_BEFORE_PROOF = 4;

  private static final int ROUNDS_AFTER_FAILURE = 10;

  /** A proof of more layouts takes long enough that the search should find the optimum first. */
  private static final double QUICK_LAYOUTS = 1e4;

  private static final int ROUNDS_BEFORE_LONG_PROOF = 8;

  private final Worker worker;
  private final PhasedSearchSpace searchSpace;
  private final PlanSearch moving;
  private final @Nullable PlanSearch still;
  private final BestPlan stillBest = new BestPlan();
  private double adopted = Double.POSITIVE_INFINITY;

  public PhasedSearch(Worker worker) {
    this.worker = worker;
    searchSpace = (PhasedSearchSpace) worker.searchSpace();
    SearchControl control = SearchControl.of(worker);
    moving = new PlanSearch(searchSpace.site(), control, worker.random());
    WithoutMoves unmoved = searchSpace.withoutMoves();
    still =
        unmoved.possible()
            ? new PlanSearch(unmoved.site(), stillBest.beside(control), worker.random())
            : null;
    if (IntStream.range(0, searchSpace.site().facilities())
        .anyMatch(f -> worker.problem().start(f).isPresent())) {
      moving.adopt(worker.start());
    }
  }

  /** Records a lower bound if one is cheap, and says whether {@code auto} will try a proof. */
  public static void prepare(PhasedSearchSpace searchSpace, Proof proof, boolean auto) {
    double bound =
        searchSpace.conflict().isEmpty() ? PhasedProver.quickBound(searchSpace.site()) : Double.NaN;
    if (Double.isFinite(bound)) {
      proof.bound(bound - searchSpace.rounding(bound, false) / 2);
    }
    proof.awaited(auto && PhasedProver.within(searchSpace.site(), PROVABLE_LAYOUTS));
  }

  /** Tries a proof if the site is small, and then searches until the run stops. */
  public void runAuto() {
    if (PhasedProver.within(searchSpace.site(), PROVABLE_LAYOUTS)) {
      Prover.onOneThread(worker, () -> prove(PROOF_WORK));
      worker.proof().awaited(false);
    }
    rounds(Integer.MAX_VALUE);
  }

  /**
   * Proves the site, or searches a while longer if it has too many good layouts to keep.
   *
   * @throws IllegalArgumentException if it cannot prove such a site
   */
  public void runExact() {
    if (!PhasedProver.suits(searchSpace.site())) {
      throw new IllegalArgumentException(
          "This site's rules are too varied for exact's tables. Use auto.");
    }
    prove(Long.MAX_VALUE);
    rounds(ROUNDS_AFTER_FAILURE);
  }

  private void rounds(int count) {
    for (int round = 0; round < count && !moving.ended() && !worker.stopped(); round++) {
      if (still != null && still.work() <= STILL_SHARE * (still.work() + moving.work())) {
        long before = still.work();
        if (round > 0) {
          still.adoptWithoutMoves(worker.best().placements());
        }
        still.round();
        searchSpace.withoutMoves().record(stillBest, still.work() - before);
        if (stillBest.bar() < adopted) {
          adopted = stillBest.bar();
          moving.adopt(stillBest.get().orElseThrow().placements());
        }
      }
      moving.round();
    }
  }

  private void prove(long work) {
    rounds(
        PhasedProver.within(searchSpace.site(), QUICK_LAYOUTS)
            ? ROUNDS_BEFORE_PROOF
            : ROUNDS_BEFORE_LONG_PROOF);
    if (worker.proof().conflict().isEmpty()) {
      PhasedProver prover =
          new PhasedProver(searchSpace.site(), SearchControl.of(worker), new Budget(work));
      boolean complete =
          prover.search(
              () -> worker.best().hard() > 0 ? Double.POSITIVE_INFINITY : worker.best().cost());
      if (Double.isFinite(prover.bound())) {
        worker.proof().bound(prover.bound() - searchSpace.rounding(prover.bound(), false) / 2);
      }
      if (!complete) {
        return;
      }
      if (worker.best().hard() == 0) {
        worker.proof().optimal();
        if (worker.settings().alternatives() == 0 || listsAlternatives()) {
          worker.finish();
        }
        return;
      }
      worker.proof().infeasible(worker.problem().terms().stream().filter(Term::hard).toList());
    }
    rounds(ROUNDS_BEFORE_PROOF); // For the least broken plan.
    worker.finish();
  }

  private boolean listsAlternatives() {
    return new PhasedProver(
            searchSpace.site(), SearchControl.of(worker), new Budget(2 * PROOF_WORK))
        .search(worker::bar);
  }
}
