package org.laydown.solver.location.proof;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.laydown.solver.api.Term;
import org.laydown.solver.engine.Budget;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.bound.Feasibility;
import org.laydown.solver.location.bound.Subtree;
import org.laydown.solver.location.memetic.Portfolio;
import org.laydown.solver.location.tables.Tables;
import org.laydown.solver.score.IncrementalCost;

/** Spends a budget of work on proofs, and records what it proves with the run. */
public final class Prover {
  /** Work, for each facility³ × location, to find a layout that the bounds can cut against. */
  private static final long WARM_UP = 10;

  /** Work, for each facility² × location, to find the least broken layout of an infeasible site. */
  private static final long LEAST_BROKEN = 4000;

  private static final long LONGEST_WARM_UP = 3_000_000_000L;

  /** With a longer warm-up, every thread has one. */
  private static final long SHARED_WARM_UP = 20_000_000;

  /** Up to this much work, one thread with the Gilmore-Lawler bound alone is the quickest. */
  private static final long SMALL_TREE = 500_000_000;

  /** A tree looks small if this much work seems to have done this share of it. */
  private static final long FIRST_LOOK = 60_000_000;

  private static final double SMALL_TREE_DONE = 0.01;

  /**
   * Beside a tree of t work, the search for better layouts gets this, and the root of t times it.
   */
  private static final double SEARCH_BESIDE = 10_000_000;

  /** Its iterations are far quicker than nodes, so it may take only one in so many of a limit. */
  private static final int ITERATIONS_BESIDE = 8;

  /** What the threads of a run share. */
  private record Trees(
      CountDownLatch warm, CountDownLatch done, SharedTree cheapest, SharedTree alternatives) {
    static Trees of(Worker worker, int threads) {
      boolean repeatable = worker.settings().iterations().isPresent();
      return new Trees(
          new CountDownLatch(threads),
          new CountDownLatch(threads),
          new SharedTree(threads, repeatable),
          new SharedTree(threads, repeatable));
    }
  }

  private final Worker worker;
  private final LocationSearchSpace searchSpace;
  private final Tables tables;
  private final long firstLook;
  private long budget;

  public Prover(Worker worker, LocationSearchSpace searchSpace) {
    this(worker, searchSpace, FIRST_LOOK);
  }

  Prover(Worker worker, LocationSearchSpace searchSpace, long firstLook) {
    this.firstLook = firstLook;
    this.worker = worker;
    this.searchSpace = searchSpace;
    tables = searchSpace.tables();
  }

  /** Records the Gilmore-Lawler bound, if that is cheap. */
  public static void bound(Tables tables, Proof proof) {
    if (ProofSize.cheap(tables) && tables.candidates().hallSet().isEmpty()) {
      record(new BranchAndBound(tables, () -> false).rootBound(), proof);
    }
  }

  private long cube() {
    return (long) tables.facilities() * tables.facilities() * tables.locations();
  }

  static void record(double bound, Proof proof) {
    if (Double.isFinite(bound) && bound > IncrementalCost.UNBOUNDED / 2) {
      proof.bound(bound);
    }
  }

  /** Records that the worker's best layout is optimal. */
  static void optimal(Worker worker) {
    worker.proof().bound(worker.best().cost());
    worker.proof().optimal();
  }

  /** What a layout must cost less than to be wanted. */
  static double bar(Worker worker, Wanted wanted) {
    if (wanted != Wanted.CHEAPEST) {
      return worker.bar();
    }
    return worker.best().hard() > 0 ? Double.POSITIVE_INFINITY : worker.best().cost();
  }

  /**
   * Ends the run with a proof of optimality or infeasibility, if this much work on each thread
   * gives one. Every thread must call it, and {@link #bound} comes first.
   */
  public void prove(long work) {
    int threads = Math.min(worker.threads(), TreeSearch.mostThreads(tables));
    Trees trees = worker.shared(Trees.class, () -> Trees.of(worker, threads));
    if (worker.index() >= threads) {
      await(trees.done());
      return;
    }
    Portfolio portfolio = Portfolio.alone(worker, searchSpace);
    try {
      warmUp(portfolio, trees.warm());
      onOneThread(worker, () -> open(portfolio, work));
      budget = work;
      if (!worker.stopped() && exhausts(trees.cheapest(), Wanted.CHEAPEST, portfolio)) {
        conclude(trees.alternatives(), portfolio);
      }
    } finally {
      worker.proof().awaited(false);
      trees.done().countDown();
    }
  }

  /** What follows once the threads have exhausted the tree of the cheapest layout. */
  private void conclude(SharedTree alternatives, Portfolio portfolio) {
    if (worker.best().hard() > 0) {
      worker.proof().infeasible(hardTerms());
      worker.finish();
      return;
    }
    optimal(worker);
    if (worker.settings().alternatives() == 0
        || exhausts(alternatives, Wanted.EVERY_PLAN, portfolio)) {
      worker.finish();
    }
  }

  private List<Term> hardTerms() {
    return worker.problem().terms().stream().filter(Term::hard).toList();
  }

  private void warmUp(Portfolio portfolio, CountDownLatch warm) {
    // Joint terms weaken the bounds, so the tree may not find a good layout by itself.
    long n = Math.min(tables.facilities(), 20);
    long effort = tables.jointTerms().isEmpty() ? WARM_UP : WARM_UP * n * n;
    long work = Math.min(LONGEST_WARM_UP, effort * (cube() * tables.facilities() + 1000));
    try {
      if (worker.index() == 0 || work > SHARED_WARM_UP) {
        portfolio.advance(work);
      }
    } finally {
      warm.countDown();
    }
    if (work > SHARED_WARM_UP) {
      await(warm);
    }
  }

  /** What one thread does first. It ends the run if the site is infeasible, or its tree small. */
  private void open(Portfolio portfolio, long work) {
    if (worker.best().hard() > 0 && worker.proof().conflict().isEmpty()) {
      refute(work);
    }
    if (worker.proof().conflict().isPresent()) {
      portfolio.advance(Math.min(8 * LONGEST_WARM_UP, LEAST_BROKEN * (cube() + 100)));
      worker.finish();
      return;
    }
    if (!ProofSize.cheap(tables)) {
      return;
    }
    BranchAndBound tree = new BranchAndBound(tables, worker::stopped);
    if (exhaustsAlone(tree, Wanted.CHEAPEST) && worker.best().hard() == 0) {
      optimal(worker);
      if (worker.settings().alternatives() == 0 || exhaustsAlone(tree, Wanted.EVERY_PLAN)) {
        worker.finish();
      }
    }
  }

  /** Searches a tree for a short while, and for longer if it then looks small. */
  private boolean exhaustsAlone(BranchAndBound tree, Wanted wanted) {
    budget = firstLook;
    List<Subtree> left = tree.search(Subtree.root(), goal(wanted));
    budget = Subtree.shareDone(left) >= SMALL_TREE_DONE ? SMALL_TREE : 0;
    for (Subtree subtree : left) {
      if (!tree.search(subtree, goal(wanted)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Searches a tree with the other threads, and now and then for better layouts. */
  private boolean exhausts(SharedTree tree, Wanted wanted, Portfolio portfolio) {
    TreeSearch search = new TreeSearch(worker, tables, tree, worker.index(), wanted);
    long searched = 0;
    while (search.work() < budget) {
      long due = (long) (SEARCH_BESIDE + Math.sqrt(SEARCH_BESIDE * search.work())) - searched;
      long iterations = due / tables.facilities() / tables.locations();
      if (due >= SEARCH_BESIDE && iterations <= worker.iterationsLeft() / ITERATIONS_BESIDE) {
        search.pause(due);
        portfolio.advance(due);
        searched += due;
      }
      if (!search.step(budget - search.work())) {
        break;
      }
    }
    budget -= search.work();
    return search.leave();
  }

  private BranchAndBound.Goal goal(Wanted wanted) {
    return new BranchAndBound.Goal() {
      @Override
      public double bar() {
        return Prover.bar(worker, wanted);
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

      @Override
      public Wanted wanted() {
        return wanted;
      }
    };
  }

  private void offer(int[] placements) {
    worker.offer(tables.score(placements));
  }

  /** Looks for any feasible layout, and records it if there is none. */
  public void refute(long work) {
    if (worker.proof().conflict().isPresent()
        || (!ProofSize.cheap(tables) && work < Long.MAX_VALUE)) {
      return;
    }
    List<Term> hard = hardTerms();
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
    if (worker.index() > 0) {
      await(tried);
      return;
    }
    try {
      attempt.run();
    } finally {
      tried.countDown();
    }
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
