package org.laydown.bench.papers;

import java.util.Locale;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Problem;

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
            "MMAS-GA against GA: 100 generations, mean of " + SEEDS + " seeds",
            "Estimate",
            "Optimum",
            "`ga`",
            "`mmas-ga`",
            "Saving",
            "At equal work",
            "Paper's saving");
    for (Estimate bound : Estimate.values()) {
      double[] paper = PUBLISHED[bound.ordinal()];
      Problem problem = site.at(bound);
      double plain = mean(problem, "ga", 100);
      double seeded = mean(problem, "mmas-ga", 100);
      // The ants' 400 layouts stand in for a first generation of 20, so GA is owed 19 more.
      double longer = mean(problem, "ga generations=119", 119);
      table.row(
          bound.name().toLowerCase(Locale.ROOT),
          Table.number(Sample.optimum(problem), 1),
          Table.number(plain, 1),
          Table.number(seeded, 1),
          saving(plain, seeded),
          saving(longer, seeded),
          saving(paper[0], paper[1]));
    }
  }

  private static double mean(Problem problem, String entrant, int iterations) {
    return new Sample(problem, Sample.using(entrant).withIterations(iterations), SEEDS).mean();
  }

  private static String saving(double before, double after) {
    return Table.number(100 * (1 - after / before), 1) + "%";
  }
}
