package org.laydown.bench.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;

/** The experiments of Vu, Nguyen and Hoang, whose first three cases Calis and Yuksel share. */
final class VuAndCalis {
  private static final int SEEDS = 10;
  private static final int FIFTY_SEEDS = 2;

  /**
   * @param iterations one attempt's
   * @param published for each case: the best in Vu's table IX, or the mean in table X
   */
  private record Row(String entrant, int iterations, String... published) {}

  private static final List<Row> CASES =
      List.of(
          new Row("lopt-ainet", 100, "12150", "12546", "12606", "90.0", "90.0"),
          new Row("lopt-ainet rho=0", 100, "12150", "12546", "12606", "90.0", "90.0"),
          new Row("opt-ainet", 100, "12436", "12582", "12616", "101.2", "103.2"),
          new Row("opt-ainet rho=0", 100, "12436", "12582", "12616", "101.2", "103.2"),
          new Row("aco-pa", 1020, "12150", "12578", "12606", "–", "–"),
          new Row("aco", 1000, "12546", "–", "12628", "90.8", "91.0"),
          new Row("pso", 200, "–", "–", "16060", "90.6", "90.8"),
          new Row("ga", 100, "–", "15090", "15160", "91.0", "91.6"));

  /** The means of Vu's table XI. */
  private record Mean(String entrant, double published) {}

  private static final List<Mean> FIFTY =
      List.of(
          new Mean("lopt-ainet pruned=0", 130566917.2),
          new Mean("lopt-ainet pruned=0 rho=0", 130566917.2),
          new Mean("aco-ls", 131603981.2),
          new Mean("opt-ainet", 143596908.4),
          new Mean("opt-ainet rho=0", 143596908.4),
          new Mean("aco", 144909444.4),
          new Mean("aco elite=0", 144909444.4));

  private VuAndCalis() {}

  static List<Problem> cases(Inputs inputs) {
    return IntStream.rangeClosed(1, 5).mapToObj(i -> inputs.example("paper-" + i)).toList();
  }

  static void printCases(Inputs inputs) {
    List<Problem> cases = cases(inputs);
    double[] optima = cases.stream().mapToDouble(Sample::optimum).toArray();
    Table table =
        new Table(
            "Cases 1 to 5: mean of " + SEEDS + " seeds (optimal runs), and the paper's figure",
            "Algorithm",
            "1",
            "2",
            "3",
            "4",
            "5");
    List<String> cells = new ArrayList<>(List.of("Optimum"));
    IntStream.range(0, 5).forEach(i -> cells.add(Table.number(optima[i], 0)));
    table.row(cells.toArray());
    for (Row row : CASES) {
      cells.clear();
      cells.add("`" + row.entrant() + "`");
      for (int i = 0; i < 5; i++) {
        Settings settings =
            Sample.using(row.entrant()).withIterations(row.iterations()).withTarget(optima[i]);
        Sample ours = new Sample(cases.get(i), settings, SEEDS);
        cells.add(
            Table.number(ours.mean(), i < 3 ? 0 : 1)
                + (" (" + ours.hits(optima[i]) + ")")
                + (row.published()[i].equals("–") ? "" : " *" + row.published()[i] + "*"));
      }
      table.row(cells.toArray());
    }
  }

  static void printFifty(Inputs inputs) {
    Problem problem = inputs.example("paper-6");
    Table table =
        new Table(
            "50 facilities: 1000 iterations, mean of " + FIFTY_SEEDS + " seeds",
            "Algorithm",
            "Cost",
            "Over the first",
            "In the paper");
    List<Double> means = new ArrayList<>();
    for (Mean row : FIFTY) {
      Settings settings = Sample.using(row.entrant() + " generations=1000").withIterations(1000);
      double mean = new Sample(problem, settings, FIFTY_SEEDS).mean();
      means.add(mean);
      table.row(
          "`" + row.entrant() + "`",
          Table.number(mean, 0),
          Sample.excess(mean, means.get(0)),
          Sample.excess(row.published(), FIFTY.get(0).published()));
    }
  }
}
