package org.laydown.dsl.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.proofs.FixedFacilities;
import org.laydown.dsl.compile.proofs.grid.GridProofs;
import org.laydown.dsl.compile.proofs.locations.LocationProofs;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;

/** Proves what can be proved quickly. It never calls a feasible site infeasible. */
final class Proofs {
  private Proofs() {}

  /**
   * Works out where each facility can still stand; empty if the heap has no room for that.
   *
   * @param report whether to report what that proves, which needs every declaration to be sound
   */
  static Optional<Domains> run(
      Context context, Inventory inventory, List<CompiledTerm> clauses, boolean report) {
    double bytes =
        (double) LocationProofs.BYTES_A_CELL
            * inventory.facilities().size()
            * inventory.locations().size();
    if (!context.issues().heapHolds(context.parsed().model(), "Checking this site", bytes)) {
      return Optional.empty();
    }
    // What rests on uncertain data might not hold at the estimate that a run asks for.
    List<CompiledTerm> hard = new ArrayList<>(clauses);
    hard.removeIf(clause -> !clause.term().hard() || clause.uncertain());
    Optional<GridSpace> grid = inventory.space().grid();
    grid.flatMap(one -> GridProofs.boundary(context, one)).ifPresent(hard::add);
    hard.sort(Comparator.comparing(CompiledTerm::sort));
    if (report) {
      FixedFacilities.check(context, inventory, hard);
    }
    boolean more = report && !context.issues().infeasible();
    return Optional.of(
        grid.isPresent()
            ? GridProofs.run(context, inventory, grid.get(), hard, more)
            : LocationProofs.run(context, inventory, hard, more));
  }
}
