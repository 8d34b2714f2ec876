package org.laydown.bench.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Problem;

/** Seeded sites of 30 facilities on which safety is traded against travel. */
final class FrontSites {
  private static final int FACILITIES = 30;
  private static final int LOCATIONS = 36;

  private static final String AIMS =
      """
      group welfare = F1..F7
      minimize "Travel": trips * metres
      soft "Hazards near people":
        for each pair a, b where a.hazard > 0 and b in welfare
        penalize 4 * a.hazard * max(0, 80 - metres(a, b))
      soft "Noise":
        for each pair a, b where a.noisy and b in welfare and metres(a, b) < 40 penalize 60
      keep F30 at least 25 from F28, F29
      tradeoff "Safety": "Hazards near people", "Noise"
      """;

  private FrontSites() {}

  /** On 36 locations, scattered over 160 x 120 m. */
  static Problem onLocations(long draw) {
    Random random = new Random(draw);
    List<String> lines = facilities(random, f -> "");
    for (int l = 0; l < LOCATIONS; l++) {
      int x = l % 6 * 28 + random.nextInt(20);
      int y = l / 6 * 21 + random.nextInt(15);
      lines.add("location " + (l + 1) + " at (" + x + ", " + y + ")");
    }
    return compile(lines);
  }

  /** As rectangles of 6 to 20 m a side, on a grid of 160 x 120 m with cells of 2 m. */
  static Problem onGrid(long draw) {
    Random random = new Random(draw);
    List<String> lines =
        facilities(
            random,
            f ->
                " size "
                    + 2 * random.nextInt(3, 11)
                    + " x "
                    + 2 * random.nextInt(3, 11)
                    + " rotatable");
    lines.add("grid 160 x 120 cell 2");
    return compile(lines);
  }

  private static List<String> facilities(Random random, IntFunction<String> size) {
    List<String> lines = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    for (int f = 1; f <= FACILITIES; f++) {
      int hazard = f > 24 ? 1 + f % 3 : 0;
      boolean noisy = f > 18 && f < 27 && f % 2 == 0;
      lines.add(
          "facility F" + f + size.apply(f) + " with hazard = " + hazard + ", noisy = " + noisy);
      for (int other = 1; other < f; other++) {
        if (random.nextInt(3) == 0) {
          flows.add("F" + f + " -> F" + other + " " + (1 + random.nextInt(9)));
        }
      }
    }
    lines.add("matrix trips(facility, facility) { " + String.join(", ", flows) + " }");
    lines.add("matrix metres(location, location) = euclidean");
    return lines;
  }

  private static Problem compile(List<String> lines) {
    Site site = Sites.parse(String.join("\n", lines) + "\n" + AIMS, Path.of("bench.site"));
    return site.problem()
        .orElseThrow(() -> new IllegalStateException(site.diagnostics().toString()));
  }
}
