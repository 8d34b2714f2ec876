package org.laydown.solver.kind;

import java.util.List;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.Run;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.memetic.LocationRefiner;
import org.laydown.solver.location.memetic.Portfolio;
import org.laydown.solver.location.proof.ProofSize;
import org.laydown.solver.location.proof.Prover;
import org.laydown.solver.location.proof.SideProof;

/**
 * A site on which each facility takes one of the named locations.
 *
 * @param locations that of each of the {@link Slots}
 */
record LocationKind(Problem problem, List<Location> locations) implements SiteKind {
  /** About two seconds: what a proof may take before the time goes to searching instead. */
  private static final long PROOF_WORK = 2_000_000_000L;

  private static final long WORK_BEFORE_REFUTING = 150_000_000L;

  @Override
  public SearchSpace searchSpace(int threads) {
    return new LocationSearchSpace(problem, locations, threads);
  }

  @Override
  public Encoding encoding(Search search) {
    return new PermutationEncoding(search, List.copyOf(locations));
  }

  @Override
  public void prepareExact(SearchSpace searchSpace, Proof proof) {
    Prover.bound(((LocationSearchSpace) searchSpace).tables(), proof);
  }

  @Override
  public boolean sharesProofs() {
    return true;
  }

  @Override
  public void runExact(Worker worker) {
    LocationSearchSpace searchSpace = (LocationSearchSpace) worker.searchSpace();
    if (!searchSpace.tables().tabulated()) {
      throw new IllegalArgumentException(
          "This site's rules are too varied for exact's tables. Use auto.");
    }
    new Prover(worker, searchSpace).prove(Long.MAX_VALUE);
  }

  @Override
  public void prepareAuto(SearchSpace searchSpace, Proof proof) {
    LocationSearchSpace prepared = (LocationSearchSpace) searchSpace;
    Prover.bound(prepared.tables(), proof);
    prepared.prepare();
    proof.awaited(ProofSize.small(prepared.tables()));
  }

  @Override
  public void runAuto(Worker worker) {
    LocationSearchSpace searchSpace = (LocationSearchSpace) worker.searchSpace();
    Prover prover = new Prover(worker, searchSpace);
    boolean small = ProofSize.small(searchSpace.tables());
    try (Portfolio portfolio = Portfolio.together(worker, searchSpace)) {
      if (small) {
        prover.prove(2 * PROOF_WORK / Math.max(2, worker.threads()));
      } else if (worker.index() == 0) {
        portfolio.advance(WORK_BEFORE_REFUTING);
        if (worker.best().hard() > 0) {
          prover.refute(PROOF_WORK / 20);
        }
        SideProof.attempt(worker, searchSpace.tables(), WORK_BEFORE_REFUTING, portfolio::advance);
      }
      portfolio.advance(Long.MAX_VALUE);
    }
  }

  @Override
  public Refiner refiner(Worker outer, SearchSpace searchSpace, int[] start) {
    return new LocationRefiner(
        Run.within(outer, problem, searchSpace, start, Long.MAX_VALUE),
        (LocationSearchSpace) searchSpace);
  }
}
