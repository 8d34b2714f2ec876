package org.laydown.bench.front;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.laydown.bench.support.Table;
import org.laydown.dsl.input.text.Durations;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solution;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Tradeoff;
import org.laydown.solver.tradeoff.Hypervolume;
import org.laydown.solver.tradeoff.ParetoSet;
import org.laydown.solver.tradeoff.ParetoSet.Point;

/**
 * {@code bench/run front [--site locations|grid] [--draw N] [--seeds N] [--time 10s] [--runs N]
 * [--reference 60s]}: the hypervolume of short runs' fronts, as a share of that of ten long runs
 * merged and thinned to the best 50 points. The long runs have other seeds.
 */
public final class FrontBench {
  private static final int FIRST_REFERENCE_SEED = 1001;

  private FrontBench() {}

  public static void main(String[] arguments) {
    Map<String, String> options = options(arguments);
    long draw = Long.parseLong(options.getOrDefault("--draw", "1"));
    String site = options.getOrDefault("--site", "locations");
    String time = options.getOrDefault("--time", "10s");
    String longTime = options.getOrDefault("--reference", "60s");
    int runs = Integer.parseInt(options.getOrDefault("--runs", "10"));
    Problem problem =
        switch (site) {
          case "locations" -> FrontSites.onLocations(draw);
          case "grid" -> FrontSites.onGrid(draw);
          default -> throw new IllegalArgumentException("--site is locations or grid, not " + site);
        };

    // The short runs come first, so that the first of them is as cold as a user's.
    List<List<Point<Solution>>> fronts = new ArrayList<>();
    for (int seed = 1; seed <= Integer.parseInt(options.getOrDefault("--seeds", "5")); seed++) {
      fronts.add(front(problem, seed, time));
    }
    ParetoSet<Solution> merged = new ParetoSet<>(Integer.MAX_VALUE);
    for (int run = 0; run < runs; run++) {
      front(problem, FIRST_REFERENCE_SEED + run, longTime).forEach(merged::add);
    }
    List<Point<Solution>> reference = Hypervolume.thinned(merged.points(), Tradeoff.MOST_POINTS, 0);

    Table table =
        new Table(
            "The front at " + time + " against " + runs + " runs of " + longTime + ", on " + site,
            "Seed",
            "Points",
            "Hypervolume (%)");
    for (int i = 0; i < fronts.size(); i++) {
      double share = Hypervolume.share(fronts.get(i), reference);
      table.row(i + 1, fronts.get(i).size(), Table.number(100 * share, 2));
    }
  }

  private static Map<String, String> options(String[] arguments) {
    List<String> known = List.of("--site", "--draw", "--seeds", "--time", "--runs", "--reference");
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < arguments.length; i += 2) {
      if (!known.contains(arguments[i]) || i + 1 == arguments.length) {
        throw new IllegalArgumentException("Give any of " + known + ", each with a value.");
      }
      options.put(arguments[i], arguments[i + 1]);
    }
    return options;
  }

  private static List<Point<Solution>> front(Problem problem, long seed, String time) {
    Tradeoff aim = problem.tradeoff().orElseThrow();
    Settings settings = Settings.DEFAULTS.withSeed(seed).withTime(Durations.parse(time));
    return Solver.solve(problem, settings).front().stream()
        .map(found -> new Point<>(aim.rest(found.score()), aim.traded(found.score()), found))
        .toList();
  }
}
