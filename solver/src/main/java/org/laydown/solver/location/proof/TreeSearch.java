package org.laydown.solver.location.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.bound.BranchAndBound;
import org.laydown.solver.location.bound.BranchAndBound.Wanted;
import org.laydown.solver.location.bound.Subtree;
import org.laydown.solver.location.tables.Tables;

/**
 * One thread's part in a {@link SharedTree}. It takes the branch with the least bound and either
 * splits it, which raises the lower bound, or dives to finish it, which takes no memory. Dives that
 * do not finish get only a share of the work.
 */
final class TreeSearch {
  /** The dual ascent takes the square of this in memory and time: 50 facilities' worth. */
  private static final int MOST_CELLS = 2500;

  /**
   * A thread's ascents hold about this much for each cell², and all of them a third of the heap.
   */
  private static final int BYTES_A_PAIR = 24;

  private static final int HEAP_SHARE = 3;

  /** Splitting earns a dive one step of work for so many. */
  private static final int SPLITTING_A_DIVE = 4;

  /** A dive starts once it may take as long as so many splits. */
  private static final int SHORTEST_DIVE = 30;

  /** Other threads and the lower bound wait for a dive, so it takes about half a second at most. */
  private static final long LONGEST_DIVE = 400_000_000;

  /** The work of taking up a subtree, for each facility and location. */
  private static final int RESUMING = 10;

  private final Worker worker;
  private final Tables tables;
  private final SharedTree shared;
  private final int thread;
  private final Wanted wanted;
  private final BranchAndBound tree;
  private final Set<ScoredLayout> exchanged = Collections.newSetFromMap(new IdentityHashMap<>());
  private int received;
  private long work;
  private long credit;
  private long lastSplit;
  private boolean ended;

  /**
   * A search for the cheapest layout, which records its bounds, or for the worker's alternatives.
   *
   * @param thread which of the tree's threads this is
   */
  TreeSearch(Worker worker, Tables tables, SharedTree shared, int thread, Wanted wanted) {
    this.worker = worker;
    this.tables = tables;
    this.shared = shared;
    this.thread = thread;
    this.wanted = wanted;
    double bytes = (double) Runtime.getRuntime().maxMemory() / HEAP_SHARE / worker.threads();
    int cells = (int) Math.min(MOST_CELLS, Math.sqrt(bytes / BYTES_A_PAIR));
    tree = new BranchAndBound(tables, worker::stopped).ascendOn(cells);
  }

  /** How many threads the heap holds a path down the tree for. A small site has room for any. */
  static int mostThreads(Tables tables) {
    double n = tables.facilities();
    double m = tables.locations();
    double bytes = Double.BYTES * m * (n * n + 3 * m * tables.quadratics().size());
    return (int) Math.max(1, (double) Runtime.getRuntime().maxMemory() / HEAP_SHARE / bytes);
  }

  long work() {
    return work;
  }

  /** Tells the other threads that this one is about to spend some work on something else. */
  void pause(long elsewhere) {
    shared.turns.spend(thread, elsewhere);
  }

  /**
   * Searches one part of the tree, with about this much work at most.
   *
   * @return false if the tree is exhausted, or the worker may not go on
   */
  boolean step(long most) {
    shared.turns.await(thread, worker::stopped);
    if (worker.stopped()) {
      return false;
    }
    exchange();
    SharedTree.Task task = shared.take(thread);
    if (task == null) {
      return !shared.exhausted();
    }
    boolean dives = task.urgent() || credit > SHORTEST_DIVE * lastSplit;
    long allowance = Math.min(most, Math.min(LONGEST_DIVE, task.urgent() ? most : credit));
    long before = work;
    spend((long) RESUMING * tables.facilities() * tables.locations());
    List<Subtree> left = tree.search(task.subtree(), new Goal(dives ? work + allowance : work));
    spend(tree.takeWork());
    long spent = work - before;
    credit += !dives ? spent / SPLITTING_A_DIVE : left.isEmpty() ? spent : -spent;
    credit = Math.max(0, Math.min(credit, SHORTEST_DIVE * lastSplit + 2 * LONGEST_DIVE));
    lastSplit = dives ? lastSplit : (3 * lastSplit + spent) / 4;
    handIn(left);
    return !ended;
  }

  private void handIn(List<Subtree> left) {
    shared.turns.await(thread, worker::stopped);
    exchange();
    shared.handIn(thread, left);
    if (wanted == Wanted.CHEAPEST) {
      Prover.record(
          Math.min(bar(), BranchAndBound.certain(tables, shared.bound())), worker.proof());
    }
  }

  private void spend(long steps) {
    work += steps;
    shared.turns.spend(thread, steps);
  }

  /** Passes on the worker's layouts that the others have not seen, and takes theirs. */
  private void exchange() {
    List<ScoredLayout> own = new ArrayList<>();
    for (ScoredLayout found : worker.found()) {
      if (found.hard() == 0 && exchanged.add(found)) {
        own.add(found);
      }
    }
    List<ScoredLayout> news = shared.exchange(own, received);
    received += news.size();
    for (ScoredLayout found : news) {
      if (exchanged.add(found)) {
        worker.offer(found);
      }
    }
  }

  /** Takes no more parts, waits for the other threads, and tells whether the tree is exhausted. */
  boolean leave() {
    shared.turns.await(thread, worker::stopped);
    exchange();
    shared.turns.leave(thread);
    shared.turns.awaitAll(worker::stopped);
    shared.exchange(List.of(), received).forEach(worker::offer);
    return shared.exhausted();
  }

  private double bar() {
    return Prover.bar(worker, wanted);
  }

  /** Goes on for one node, and then until the work has reached a limit. */
  private final class Goal implements BranchAndBound.Goal {
    private final long limit;
    private boolean begun;

    Goal(long limit) {
      this.limit = limit;
    }

    @Override
    public double bar() {
      return TreeSearch.this.bar();
    }

    @Override
    public boolean found(int[] placements) {
      worker.offer(tables.score(placements));
      return true;
    }

    @Override
    public boolean visit(long steps) {
      spend(steps);
      if (begun && work >= limit) {
        return false;
      }
      begun = true;
      ended = !worker.nextIteration();
      return !ended;
    }

    @Override
    public Wanted wanted() {
      return wanted;
    }
  }
}
