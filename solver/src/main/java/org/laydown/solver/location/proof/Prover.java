package org.laydown.solver.location.proof;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.bound.Feasibility;
import org.laydown.solver.location.memetic.Portfolio;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.score.IncrementalCost;

/** Spends a budget of work on proofs, and records what it proves with the run. */
public final class Prover {
  /** A site with at most about 15! layouts is worth trying to prove. */
  private static final double SMALL_SITE = 2e12;

  /** The bound is cheap up to this many steps: some 200 facilities. */
  private static final double CHEAP_BOUND = 1e7;

  /** Work, for each facility³ × location, to find a layout that the bounds can cut against. */
  private static final long WARM_UP = 10;

  /** Work, for each facility² × location, to find the least broken layout of an infeasible site. */
  private static final long LEAST_BROKEN = 4000;

  private static final long LONGEST_WARM_UP = 3_000_000_000L;

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Tables tables;
  private long budget;

  public Prover(Worker worker, LocationSearchSpace searchSpace) {
    this.worker = worker;
    this.searchSpace = searchSpace;
    tables = searchSpace.tables();
  }

  /** Whether a proof is likely to be quick. */
  public static boolean small(Tables tables) {
    return layouts(tables) <= SMALL_SITE && cheap(tables);
  }

  /** About how many layouts there are on the candidates. */
  public static double layouts(Tables tables) {
    int distinct = tables.distinctLocations();
    int[] choices =
        IntStream.range(0, tables.facilities())
            .map(
                f ->
                    (int)
                        IntStream.of(tables.candidates().of(f))
                            .filter(slot -> slot < distinct)
                            .count())
            .sorted()
            .toArray();
    double layouts = 1;
    for (int i = 0; i < choices.length; i++) {
      layouts *= Math.min(choices[i], tables.locations() - i);
    }
    return layouts;
  }

  /** Whether the Gilmore-Lawler bound takes no time worth saving. */
  public static boolean cheap(Tables tables) {
    double side = tables.locations();
    return tables.tabulated()
        && side * side * (tables.facilities() + 20.0 * tables.quadratics().size()) <= CHEAP_BOUND;
  }

  /** Records the Gilmore-Lawler bound, if that is cheap. */
  public static void bound(Tables tables, Proof proof) {
    if (cheap(tables) && tables.candidates().hallSet().isEmpty()) {
      record(new BranchAndBound(tables, () -> false).rootBound(), proof);
    }
  }

  private long cube() {
    return (long) tables.facilities() * tables.facilities() * tables.locations();
  }

  private static void record(double bound, Proof proof) {
    if (Double.isFinite(bound) && bound > IncrementalCost.UNBOUNDED / 2) {
      proof.bound(bound);
    }
  }

  /**
   * Ends the run with a proof of optimality or infeasibility, if this much work gives one. {@link
   * #bound} comes first.
   */
  public void prove(long work) {
    Portfolio portfolio = Portfolio.alone(worker, searchSpace);
    // Joint terms weaken the bounds, so the tree may not find a good layout by itself.
    long n = Math.min(tables.facilities(), 20);
    long effort = tables.jointTerms().isEmpty() ? WARM_UP : WARM_UP * n * n;
    portfolio.advance(Math.min(LONGEST_WARM_UP, effort * (cube() * tables.facilities() + 1000)));
    if (worker.best().hard() > 0 && worker.proof().conflict().isEmpty()) {
      refute(work);
    }
    if (worker.proof().conflict().isPresent()) {
      portfolio.advance(Math.min(8 * LONGEST_WARM_UP, LEAST_BROKEN * (cube() + 100)));
      worker.finish();
      return;
    }
    budget = work;
    BranchAndBound tree = new BranchAndBound(tables, worker::stopped);
    if (!cheap(tables)) {
      record(tree.rootBound(), worker.proof());
    }
    DoubleSupplier best =
        () -> worker.best().hard() > 0 ? Double.POSITIVE_INFINITY : worker.best().cost();
    if (tree.search(cheaperThan(best)) && worker.best().hard() == 0) {
      worker.proof().optimal();
      if (worker.settings().alternatives() == 0 || tree.search(cheaperThan(worker::bar))) {
        worker.finish();
      }
    }
  }

  private BranchAndBound.Goal cheaperThan(DoubleSupplier bar) {
    return new BranchAndBound.Goal() {
      @Override
      public double bar() {
        return bar.getAsDouble();
      }

      @Override
      public boolean found(int[] placements) {
        offer(placements);
        return true;
      }

      @Override
      public boolean visit(long work) {
        budget -= work;
        return budget > 0 && worker.nextIteration();
      }
    };
  }

  private void offer(int[] placements) {
    worker.offer(tables.score(placements));
  }

  /** Looks for any feasible layout, and records it if there is none. */
  public void refute(long work) {
    if (worker.proof().conflict().isPresent() || (!cheap(tables) && work < Long.MAX_VALUE)) {
      return;
    }
    List<Term> hard = worker.problem().terms().stream().filter(Term::hard).toList();
    Budget allowance = new Budget(work);
    if (Feasibility.unsatisfiable(
        searchSpace.tablesOf(hard),
        worker::stopped,
        step -> allowance.spend(step) && worker.nextIteration(),
        this::offer)) {
      worker.proof().infeasible(hard);
    }
  }

  /**
   * Tries a proof while the other threads wait, so that a proof ends the run at the same point
   * every time.
   */
  public static void onOneThread(Worker worker, Runnable attempt) {
    CountDownLatch tried = worker.shared(CountDownLatch.class, () -> new CountDownLatch(1));
    try {
      if (worker.index() == 0) {
        attempt.run();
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
