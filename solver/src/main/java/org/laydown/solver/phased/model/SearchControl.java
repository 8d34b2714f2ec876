package org.laydown.solver.phased.model;

import org.laydown.solver.engine.ScoredLayout;
import org.laydown.solver.engine.Worker;

/** What a search of phases asks of its run: when to stop, and what to keep. */
public interface SearchControl {
  /** Counts one iteration. False when it is time to return. */
  boolean nextIteration();

  boolean stopped();

  /** Whether a layout with this score would be kept. */
  boolean wants(double hard, double cost);

  /** Hands in a layout whose score was added up afresh. */
  void offer(ScoredLayout found);

  /** One thread of a run. */
  static SearchControl of(Worker worker) {
    return new SearchControl() {
      @Override
      public boolean nextIteration() {
        return worker.nextIteration();
      }

      @Override
      public boolean stopped() {
        return worker.stopped();
      }

      @Override
      public boolean wants(double hard, double cost) {
        return worker.wants(hard, cost);
      }

      @Override
      public void offer(ScoredLayout found) {
        worker.offer(found);
      }
    };
  }
}
