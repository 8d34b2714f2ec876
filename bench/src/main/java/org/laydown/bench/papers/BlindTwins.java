package org.laydown.bench.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;

/** Whether pheromone helps: the ants against the same ants with alpha = 0, on cases 1 to 5. */
final class BlindTwins {
  private static final int SEEDS = 20;

  private record Row(String entrant, int iterations) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("aco", 1000),
          new Row("aco alpha=0", 1000),
          new Row("mmas", 100),
          new Row("mmas alpha=0", 100));

  private BlindTwins() {}

  static void print(Inputs inputs) {
    List<Problem> cases = VuAndCalis.cases(inputs);
    Table table =
        new Table(
            "Ants against their blind twins: mean of " + SEEDS + " seeds ± its standard error",
            "Algorithm",
            "Iterations",
            "1",
            "2",
            "3",
            "4",
            "5");
    for (Row row : ROWS) {
      List<Object> cells = new ArrayList<>(List.of("`" + row.entrant() + "`", row.iterations()));
      for (int i = 0; i < cases.size(); i++) {
        Sample ours =
            new Sample(
                cases.get(i), Sample.using(row.entrant()).withIterations(row.iterations()), SEEDS);
        int decimals = i < 3 ? 0 : 1;
        cells.add(
            Table.number(ours.mean(), decimals) + " ± " + Table.number(ours.error(), decimals));
      }
      table.row(cells.toArray());
    }
  }
}
