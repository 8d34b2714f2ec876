package org.laydown.bench.papers;

import java.util.Locale;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Solver;

/** What {@code exact} proves, and in how many nodes. */
final class Proofs {
  private Proofs() {}

  static void print(Inputs inputs) {
    Table table = new Table("Proofs", "Site", "Status", "Cost", "Nodes");
    for (int i = 1; i <= 5; i++) {
      row(table, "paper-" + i, inputs.example("paper-" + i));
    }
    for (Inputs.BestKnown instance : inputs.set("exact")) {
      row(table, instance.name(), instance.problem());
    }
  }

  private static void row(Table table, String name, Problem problem) {
    Result result = Solver.solve(problem, Sample.using("exact").withIterations(Long.MAX_VALUE));
    table.row(
        name,
        result.status().name().toLowerCase(Locale.ROOT),
        Table.number(result.score().cost(), 0),
        result.iterations());
  }
}
