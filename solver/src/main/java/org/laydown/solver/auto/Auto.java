package org.laydown.solver.auto;

import java.util.concurrent.CountDownLatch;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Preparing;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.evolution.Portfolio;
import org.laydown.solver.exact.Prover;
import org.laydown.solver.grid.GridSearch;
import org.laydown.solver.grid.GridSearchSpace;
import org.laydown.solver.location.LocationSearchSpace;

/** The default algorithm. It has no parameters: it measures the site and sets its own. */
public final class Auto implements Preparing {
  /** About two seconds: what a proof may take before the time goes to searching instead. */
  private static final long PROOF_WORK = 2_000_000_000L;

  private static final long WORK_BEFORE_REFUTING = 150_000_000L;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Annealing, tabu search and recombination, tuned to the site; proves small sites.";
  }

  @Override
  public void prepare(SearchSpace searchSpace, Proof proof) {
    if (searchSpace instanceof LocationSearchSpace locations) {
      Prover.bound(locations.tables(), proof);
      locations.prepare();
      proof.awaited(Prover.small(locations.tables()));
    }
  }

  @Override
  public void run(Search search) {
    Worker worker = Worker.of(search);
    if (worker.searchSpace() instanceof LocationSearchSpace locations) {
      searchLocations(worker, locations);
    } else if (worker.searchSpace() instanceof GridSearchSpace grid) {
      new GridSearch(worker, grid).run();
    }
  }

  private static void searchLocations(Worker worker, LocationSearchSpace searchSpace) {
    Prover prover = new Prover(worker, searchSpace);
    boolean small = Prover.small(searchSpace.tables());
    try (Portfolio portfolio = Portfolio.together(worker, searchSpace)) {
      if (small) {
        proveOnOneThread(worker, prover);
      } else if (worker.index() == 0) {
        portfolio.advance(WORK_BEFORE_REFUTING);
        if (worker.best().hard() > 0) {
          prover.refute(PROOF_WORK / 20);
        }
      }
      portfolio.advance(Long.MAX_VALUE);
    }
  }

  /** The other threads wait, so that a proof ends the run at the same point every time. */
  private static void proveOnOneThread(Worker worker, Prover prover) {
    CountDownLatch tried = worker.shared(CountDownLatch.class, () -> new CountDownLatch(1));
    try {
      if (worker.index() == 0) {
        prover.prove(PROOF_WORK);
      } else {
        tried.await();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      tried.countDown();
      worker.proof().awaited(false);
    }
  }
}
