package org.laydown.bench.papers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** The experiments of Vu, Nguyen and Hoang, whose first three cases Calis and Yuksel share. */
final class VuAndCalis {
  private static final int SEEDS = 10;

  /**
   * @param iterations one attempt's
   * @param published for each case: the best in Vu's table IX, or the mean in table X
   */
  private record Row(String algorithm, int iterations, String... published) {}

  private static final List<Row> CASES =
      List.of(
          new Row("lopt-ainet", 100, "12150", "12546", "12606", "90.0", "90.0"),
          new Row("aco-pa", 340, "12150", "12578", "12606", "–", "–"),
          new Row("opt-ainet", 100, "12436", "12582", "12616", "101.2", "103.2"),
          new Row("aco", 1000, "12546", "–", "12628", "90.8", "91.0"),
          new Row("pso", 200, "–", "–", "16060", "90.6", "90.8"),
          new Row("ga", 100, "–", "15090", "15160", "91.0", "91.6"));

  /** The means of Vu's table XI. */
  private record Mean(String algorithm, double cost) {}

  private static final List<Mean> FIFTY =
      List.of(
          new Mean("lopt-ainet", 130566917.2),
          new Mean("opt-ainet", 143596908.4),
          new Mean("aco", 144909444.4));

  private VuAndCalis() {}

  static void printCases(Inputs inputs) {
    Table table =
        new Table(
            "Cases 1 to 5: one attempt, " + SEEDS + " seeds",
            "Case",
            "Optimum",
            "Algorithm",
            "Paper",
            "Our best",
            "Our mean",
            "Optimal runs",
            "Seconds");
    for (int i = 0; i < 5; i++) {
      Problem problem = inputs.example("paper-" + (i + 1));
      double optimum = Solver.solve(problem, Sample.using("exact")).score().cost();
      for (Row row : CASES) {
        if (!row.published()[i].equals("–")) {
          Sample ours =
              new Sample(
                  problem, Sample.using(row.algorithm()).withIterations(row.iterations()), SEEDS);
          table.row(
              i + 1,
              Table.number(optimum, 0),
              row.algorithm(),
              row.published()[i],
              Table.number(ours.best(), 0),
              Table.number(ours.mean(), 1),
              ours.hits(optimum),
              Table.number(ours.seconds(), 3));
        }
      }
    }
  }

  static void printFifty() {
    Problem problem = fifty();
    Table table =
        new Table(
            "50 facilities: mean cost, and its excess over lopt-ainet's",
            "Algorithm",
            "Paper",
            "1000 iterations, 4 seeds",
            "Seconds",
            "1 s, 4 seeds");
    List<Sample> counted = new ArrayList<>();
    List<Sample> timed = new ArrayList<>();
    for (Mean mean : FIFTY) {
      Settings settings = Sample.using(mean.algorithm()).withParameter("generations", 1000);
      if (mean.algorithm().equals("lopt-ainet")) {
        settings = settings.withParameter("pruned", 0);
      }
      counted.add(new Sample(problem, settings.withIterations(1000), 4));
      timed.add(new Sample(problem, settings.withTime(Duration.ofSeconds(1)), 4));
    }
    for (int i = 0; i < FIFTY.size(); i++) {
      table.row(
          FIFTY.get(i).algorithm(),
          excess(FIFTY.get(i).cost(), FIFTY.get(0).cost()),
          excess(counted.get(i).mean(), counted.get(0).mean()),
          Table.number(counted.get(i).seconds(), 1),
          excess(timed.get(i).mean(), timed.get(0).mean()));
    }
  }

  private static String excess(double cost, double reference) {
    return String.format(Locale.ROOT, "%.0f (%+.1f%%)", cost, 100 * (cost / reference - 1));
  }

  /** Case 6's data are lost. Like them, these are random and symmetric. */
  private static Problem fifty() {
    Random random = new Random(6);
    return Problem.builder(
            IntStream.rangeClosed(1, 50).mapToObj(f -> Facility.named("F" + f)).toList(),
            Space.Locations.numbered(50))
        .add(Term.travel("Travel", symmetric(random), symmetric(random)))
        .build();
  }

  private static Matrix symmetric(Random random) {
    Matrix any = Matrix.of(50, 50, (i, j) -> i == j ? 0 : random.nextInt(100));
    return Matrix.of(50, 50, (i, j) -> any.at(Math.min(i, j), Math.max(i, j)));
  }
}
