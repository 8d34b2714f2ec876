package org.laydown.bench.papers;

import java.time.Duration;
import java.util.Locale;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** MMAS-GA against GA at the three bounds of the closeness table, as in Lam, Ning and Lam. */
final class Lam {
  private static final int SEEDS = 30;

  /** Table 10: for each bound, GA's cost and MMAS-GA's. */
  private static final double[][] PUBLISHED = {
    {857.99, 698.30}, {2063.10, 1450.20}, {2818.80, 2202.50}
  };

  private Lam() {}

  static void print(Inputs inputs) {
    Problem site = inputs.example("fuzzy-closeness");
    Table table =
        new Table(
            "MMAS-GA against GA: mean cost (optimal runs)",
            "Bound",
            "Optimum",
            "Budget",
            "ga",
            "mmas-ga",
            "Our saving",
            "Paper's saving");
    for (Estimate bound : Estimate.values()) {
      double[] paper = PUBLISHED[bound.ordinal()];
      Problem problem = site.at(bound);
      row(
          table,
          problem,
          "100 generations",
          Settings.DEFAULTS.withIterations(100),
          saving(paper[0], paper[1]));
      row(table, problem, "20 ms", Settings.DEFAULTS.withTime(Duration.ofMillis(20)), "–");
    }
  }

  private static void row(
      Table table, Problem problem, String budget, Settings limit, String paper) {
    double optimum = Solver.solve(problem, Sample.using("exact")).score().cost();
    Sample plain = new Sample(problem, limit.withAlgorithm("ga"), SEEDS);
    Sample seeded = new Sample(problem, limit.withAlgorithm("mmas-ga"), SEEDS);
    table.row(
        problem.estimate().orElseThrow().name().toLowerCase(Locale.ROOT),
        Table.number(optimum, 1),
        budget,
        Table.number(plain.mean(), 1) + " (" + plain.hits(optimum) + ")",
        Table.number(seeded.mean(), 1) + " (" + seeded.hits(optimum) + ")",
        saving(plain.mean(), seeded.mean()),
        paper);
  }

  private static String saving(double before, double after) {
    return Table.number(100 * (1 - after / before), 1) + "%";
  }
}
