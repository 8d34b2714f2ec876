package org.laydown.solver.exact;

import org.laydown.solver.api.Search;
import org.laydown.solver.engine.Exhaustive;
import org.laydown.solver.engine.Preparing;
import org.laydown.solver.engine.Proof;
import org.laydown.solver.engine.SearchSpace;
import org.laydown.solver.engine.Worker;
import org.laydown.solver.location.LocationSearchSpace;

/** Branch and bound from a heuristic first layout, for as long as the run allows. */
public final class Exact implements Exhaustive, Preparing {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public String description() {
    return "Branch and bound with the Gilmore-Lawler bound; proves location sites of up to about 16 facilities.";
  }

  @Override
  public void prepare(SearchSpace searchSpace, Proof proof) {
    if (searchSpace instanceof LocationSearchSpace locations) {
      Prover.bound(locations.tables(), proof);
    }
  }

  @Override
  public void run(Search search) {
    Worker worker = Worker.of(search);
    if (!(worker.searchSpace() instanceof LocationSearchSpace searchSpace)) {
      throw new IllegalArgumentException(
          "exact proves only sites with locations, and this one has a grid. Use auto.");
    }
    if (!searchSpace.tables().tabulated()) {
      throw new IllegalArgumentException(
          "This site's rules are too varied for exact's tables. Use auto.");
    }
    new Prover(worker, searchSpace).prove(Long.MAX_VALUE);
  }
}
