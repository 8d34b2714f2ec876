package org.laydown.dsl.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.laydown.dsl.syntax.ast.BoundaryStatement;
import org.laydown.dsl.terms.Clause;
import org.laydown.dsl.things.Context;
import org.laydown.dsl.things.Things;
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
  public static Optional<Room> run(
      Context context, Things things, List<Clause> clauses, boolean report) {
    double bytes =
        (double) LocationRoom.BYTES_A_CELL * things.facilities().size() * things.locations().size();
    if (!context.issues().heapHolds(context.parsed().model(), "Checking this site", bytes)) {
      return Optional.empty();
    }
    // What rests on uncertain data might not hold at the estimate that a run asks for.
    List<Clause> hard = new ArrayList<>(clauses);
    hard.removeIf(clause -> !clause.term().hard() || clause.uncertain());
    boundary(context, things).ifPresent(hard::add);
    hard.sort(Comparator.comparing(Clause::sort));
    if (report) {
      FixedFacilities.check(context, things, hard);
    }
    boolean more = report && !context.issues().infeasible();
    if (!(things.space() instanceof Space.Grid grid)) {
      return Optional.of(LocationProofs.run(context, things, hard, more));
    }
    GridRoom room = new GridRoom(things, grid, hard);
    if (more && !GridFit.check(context, things, room, hard)) {
      GridArea.check(context, things, grid, hard, room);
      if (!context.issues().infeasible()) {
        GridPairs.check(context, things, grid, hard, room);
      }
    }
    return Optional.of(room);
  }

  /** The boundary as a constraint. The problem has its own term for it, but that has no source. */
  private static Optional<Clause> boundary(Context context, Things things) {
    Region boundary = things.plot().map(plot -> plot.grid().boundary()).orElse(null);
    if (boundary == null) {
      return Optional.empty();
    }
    Source source = context.parsed().source(context.statements(BoundaryStatement.class).get(0));
    Term term =
        new Term.Unary(
            "boundary", true, source, (f, at) -> boundary.covers((Footprint) at) ? 0 : 1);
    return Optional.of(new Clause(Clause.Sort.BOUNDARY, List.of(term), List.of(), boundary));
  }
}
