package org.laydown.dsl.compile.proofs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.compile.terms.CompiledTerm;
import org.laydown.dsl.semantics.inventory.Context;
import org.laydown.dsl.semantics.inventory.Inventory;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** Proves what can be proved quickly. It never calls a feasible site infeasible. */
public final class Proofs {
  private Proofs() {}

  /**
   * Works out where each facility can still stand; empty if the heap has no room for that.
   *
   * @param report whether to report what that proves, which needs every declaration to be sound
   */
  public static Optional<Domains> run(
      Context context, Inventory inventory, List<CompiledTerm> clauses, boolean report) {
    double bytes =
        (double) LocationDomains.BYTES_A_CELL
            * inventory.facilities().size()
            * inventory.locations().size();
    if (!context.issues().heapHolds(context.parsed().model(), "Checking this site", bytes)) {
      return Optional.empty();
    }
    // What rests on uncertain data might not hold at the estimate that a run asks for.
    List<CompiledTerm> hard = new ArrayList<>(clauses);
    hard.removeIf(clause -> !clause.term().hard() || clause.uncertain());
    boundary(context, inventory).ifPresent(hard::add);
    hard.sort(Comparator.comparing(CompiledTerm::sort));
    if (report) {
      FixedFacilities.check(context, inventory, hard);
    }
    boolean more = report && !context.issues().infeasible();
    if (!(inventory.space() instanceof Space.Grid grid)) {
      return Optional.of(LocationProofs.run(context, inventory, hard, more));
    }
    GridDomains domains = new GridDomains(inventory, grid, hard);
    if (more && !GridFit.check(context, inventory, domains, hard)) {
      GridArea.check(context, inventory, grid, hard, domains);
      if (!context.issues().infeasible()) {
        GridPairs.check(context, inventory, grid, hard, domains);
      }
    }
    return Optional.of(domains);
  }

  /** The boundary as a constraint. The problem has its own term for it, but that has no source. */
  private static Optional<CompiledTerm> boundary(Context context, Inventory inventory) {
    Region boundary = inventory.plot().map(plot -> plot.grid().boundary()).orElse(null);
    if (boundary == null) {
      return Optional.empty();
    }
    Source source = context.parsed().source(context.statements(BoundaryStatement.class).get(0));
    Term term =
        new Term.Unary(
            "boundary", true, source, (f, at) -> boundary.covers((Footprint) at) ? 0 : 1);
    return Optional.of(
        new CompiledTerm(CompiledTerm.Sort.BOUNDARY, List.of(term), List.of(), boundary));
  }
}
