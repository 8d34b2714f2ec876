package org.laydown.solver.location.proof;

import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.tables.Tables;

/**
 * What one thread of {@code auto} does for the lower bound of a middling site, in turns with its
 * search. It bounds the root by the dual ascent, and goes on only if that closed much of the gap.
 * It does on sites with several kinds of cost, which can often be proved.
 */
public final class SideProof {
  /** Sites that allow more placements need all the time for searching: 30 facilities' worth. */
  private static final int MOST_CELLS = 900;

  /** The search has had this much work for each cell² before the root takes about a fifth of it. */
  private static final long HEAD_START = 500;

  private static final double PROMISING_GAIN = 1.0 / 3;
  private static final long TURN = 100_000_000;
  private static final long MOST_WORK = 1_500_000_000;

  private SideProof() {}

  /**
   * Raises the run's lower bound, and ends the run if that proves its layout and may end it.
   *
   * @param searched the work that has gone into the search so far
   * @param search searches on for some work
   */
  public static void attempt(Worker worker, Tables tables, long searched, LongConsumer search) {
    long cells =
        IntStream.range(0, tables.facilities())
            .mapToLong(f -> tables.candidates().of(f).length)
            .sum();
    if (cells > MOST_CELLS || !ProofSize.cheap(tables)) {
      return;
    }
    if (HEAD_START * cells * cells > searched) {
      search.accept(HEAD_START * cells * cells - searched);
    }
    double before = worker.proof().bound();
    if (worker.best().hard() > 0 || !Double.isFinite(before) || worker.stopped()) {
      return;
    }
    SharedTree tree = new SharedTree(1, false);
    TreeSearch proof = new TreeSearch(worker, tables, tree, 0, Wanted.CHEAPEST);
    boolean going = proof.step(0);
    going &= worker.proof().bound() - before >= PROMISING_GAIN * (worker.best().cost() - before);
    for (long until = 2 * TURN; going && proof.work() < MOST_WORK; ) {
      going = proof.step(until - proof.work());
      if (going && proof.work() >= until && !tree.exhausted()) {
        search.accept(TURN);
        until = proof.work() + TURN;
      }
    }
    if (tree.exhausted()) {
      Prover.optimal(worker);
      worker.finishAlone();
    }
  }
}
