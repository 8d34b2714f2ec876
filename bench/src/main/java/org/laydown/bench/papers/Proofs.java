package org.laydown.bench.papers;

import java.time.Duration;
import java.util.Locale;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** What {@code auto} proves unasked, and what {@code exact} proves within a minute. */
final class Proofs {
  private Proofs() {}

  static void print(Inputs inputs) {
    Table table = new Table("Proofs", "Site", "Algorithm", "Status", "Cost", "Seconds", "Allowed");
    for (int i = 1; i <= 5; i++) {
      row(table, "paper-" + i, inputs.example("paper-" + i), Settings.DEFAULTS, 2);
    }
    row(table, "nug12", inputs.instance("nug12"), Settings.DEFAULTS, 2);
    for (Inputs.BestKnown instance : inputs.set("exact")) {
      Settings minute = Sample.using("exact").withTime(Duration.ofMinutes(1));
      row(table, instance.name(), instance.problem(), minute, 60);
    }
  }

  private static void row(
      Table table, String name, Problem problem, Settings settings, int allowed) {
    Result result = Solver.solve(problem, settings);
    table.row(
        name,
        settings.algorithm(),
        result.status().name().toLowerCase(Locale.ROOT),
        Table.number(result.score().cost(), 0),
        Table.number(result.seconds(), 2),
        allowed);
  }
}
