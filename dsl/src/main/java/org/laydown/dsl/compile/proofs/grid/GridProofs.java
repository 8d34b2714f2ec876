package org.laydown.dsl.compile.proofs.grid;

import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.inventory.Inventory;
import org.laydown.dsl.compile.proofs.Domains;
import org.laydown.dsl.compile.space.GridSpace;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.Context;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** Shows, where it can, that a grid has no room for some of its facilities. */
public final class GridProofs {
  private GridProofs() {}

  /**
   * Works out where each facility can stand.
   *
   * @param report whether to say what that proves
   */
  public static Domains run(
      Context context,
      Inventory inventory,
      GridSpace space,
      List<CompiledTerm> hard,
      boolean report) {
    Space.Grid grid = space.space();
    GridDomains domains = new GridDomains(inventory, grid, hard);
    if (report && !GridFit.check(context, inventory, domains, hard)) {
      GridArea.check(context, inventory, grid, hard, domains);
      if (!context.issues().infeasible()) {
        GridPairs.check(context, inventory, grid, hard, domains);
      }
      if (!context.issues().infeasible()) {
        GridPacking.check(context, inventory, grid, hard, domains);
      }
      if (!context.issues().infeasible()) {
        GridReach.check(context, inventory, hard, domains);
      }
    }
    return domains;
  }

  /** The boundary as a constraint. The problem has its own term for it, but that has no source. */
  public static Optional<CompiledTerm> boundary(Context context, GridSpace grid) {
    return grid.boundary()
        .map(
            boundary -> {
              Region region = boundary.region();
              Term term =
                  new Term.Unary(
                      "boundary",
                      true,
                      context.parsed().source(boundary.statement()),
                      (f, at) -> grid.within(at, region) ? 0 : 1);
              return new CompiledTerm(CompiledTerm.Sort.BOUNDARY, List.of(term), List.of(), region);
            });
  }
}
