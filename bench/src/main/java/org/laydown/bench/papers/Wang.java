package org.laydown.bench.papers;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/** ACS against CSA on the grid example, as in Wang, Deshpande and Dadi. */
final class Wang {
  private static final int SEEDS = 10;
  private static final double PUBLISHED_ACS = 18486;
  private static final double PUBLISHED_CSA = 20200;

  private Wang() {}

  static void print(Inputs inputs) {
    Problem problem = inputs.example("wang-17");
    double reference =
        Solver.solve(problem, Settings.DEFAULTS.withTime(Duration.ofSeconds(2))).score().cost();
    Table table =
        new Table(
            "ACS against CSA, " + SEEDS + " seeds; auto reaches " + Table.number(reference, 1),
            "Algorithm",
            "Best at 500 generations",
            "Mean",
            "Seconds",
            "Mean over acs's",
            "Paper",
            "Mean at 0.2 s");
    Map<String, Settings> entrants = new LinkedHashMap<>(Map.of("acs", Sample.using("acs")));
    for (int rho : new int[] {5, 10, 20}) {
      entrants.put("csa, rho = " + rho, Sample.using("csa").withParameter("rho", rho));
    }
    List<Sample> counted = new ArrayList<>();
    entrants.forEach(
        (name, settings) -> {
          Sample own = new Sample(problem, settings.withIterations(500), SEEDS);
          Sample timed = new Sample(problem, settings.withTime(Duration.ofMillis(200)), SEEDS);
          counted.add(own);
          table.row(
              name,
              Table.number(own.best(), 1),
              Table.number(own.mean(), 1),
              Table.number(own.seconds(), 2),
              percent(own.gap(counted.get(0).mean())),
              percent(counted.size() == 1 ? 0 : 100 * (PUBLISHED_CSA / PUBLISHED_ACS - 1)),
              Table.number(timed.mean(), 1));
        });
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, "%+.1f%%", value);
  }
}
