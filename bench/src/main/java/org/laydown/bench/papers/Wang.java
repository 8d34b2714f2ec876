package org.laydown.bench.papers;

import java.util.ArrayList;
import java.util.List;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;

/** ACS against CSA on the grid example, as in Wang, Deshpande and Dadi. */
final class Wang {
  private static final int SEEDS = 5;

  private Wang() {}

  static void print(Inputs inputs) {
    Table table =
        new Table(
            "ACS against CSA: 500 generations, " + SEEDS + " seeds",
            "Site",
            "Algorithm",
            "Best",
            "Mean",
            "Over the best of `acs`");
    rows(table, "as it is", inputs.example("wang-17"), "acs", "csa rho=5", "csa rho=20");
    // Among equal rectangles an exchange overlaps nothing, so repair finds CSA no new positions.
    Problem equal =
        inputs.edited(
            "wang-17",
            text -> text.replaceAll("(facility \\w{2,}.* size) \\d+ x \\d+", "$1 30 x 20"));
    rows(table, "equal sizes", equal, "acs", "csa");
  }

  /** The paper, too, sets the best of ACS against the mean of CSA. */
  private static void rows(Table table, String site, Problem problem, String... entrants) {
    List<Sample> samples = new ArrayList<>();
    for (String entrant : entrants) {
      Sample own = new Sample(problem, Sample.using(entrant).withIterations(500), SEEDS);
      samples.add(own);
      table.row(
          site,
          "`" + entrant + "`",
          Table.number(own.best(), 0),
          Table.number(own.mean(), 0),
          Sample.excess(own.mean(), samples.get(0).best()));
    }
  }
}
