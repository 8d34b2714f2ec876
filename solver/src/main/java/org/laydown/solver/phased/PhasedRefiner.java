package org.laydown.solver.phased;

import org.laydown.solver.engine.Refiner;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.phased.model.PhasedSite;
import org.laydown.solver.phased.model.SearchControl;
import org.laydown.solver.phased.search.PlanSearch;

/** Refines by the steps of {@link PlanSearch}, one child at a time. */
public final class PhasedRefiner implements Refiner {
  private final Worker worker;
  private final PlanSearch search;

  public PhasedRefiner(Worker worker) {
    this.worker = worker;
    PhasedSite site = ((PhasedSearchSpace) worker.searchSpace()).site();
    search = new PlanSearch(site, SearchControl.of(worker), worker.random());
  }

  @Override
  public Refined refine(int[] start, int[] mate, int sweeps) {
    long before = worker.iterations();
    int[] found = search.refine(start, mate, sweeps);
    return new Refined(found, 1 + worker.iterations() - before);
  }
}
