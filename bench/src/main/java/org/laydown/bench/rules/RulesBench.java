package org.laydown.bench.rules;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.laydown.bench.support.Table;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.input.text.Durations;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * {@code bench/run rules [SECONDS]}: the time to compile 50 facilities with 10 rules, and the speed
 * of {@code auto} on one thread with and without them. An iteration is a fixed number of trials for
 * a given size, so the ratio of iterations is that of trials.
 */
public final class RulesBench {
  private static final int FACILITIES = 50;
  private static final int LOCATIONS = 56;
  private static final int COMPILATIONS = 9;
  private static final int SEEDS = 3;

  private static final String RULES =
      """
      hard "No noise in the north":
        for each facility f where f.noisy and f.location.zone == "north"
      hard "Hazards away from people":
        for each pair a, b where a.hazard >= 3 and b in welfare and metres(a, b) < 30
      soft "Hazards near people":
        for each pair a, b where a.hazard > 0 and b in welfare
        penalize a.hazard * max(0, 60 - metres(a, b))
      soft "Stores together":
        for each unique pair a, b where a in stores and b in stores and metres(a, b) <= 25
        reward 25
      soft "Noise": for each pair a, b where a.noisy and b in welfare penalize 900 / metres(a, b)
      soft "Long hauls":
        for each pair a, b where trips(a, b) >= 8 and metres(a, b) > 80 penalize 5 * trips(a, b)
      soft "Welfare in one zone":
        for each unique pair a, b
        where a in welfare and b in welfare and a.location.zone != b.location.zone penalize 40
      soft "Moving": for each facility f where f.moved penalize f.area / 2
      soft "Stores by the gate": for each facility f where f in stores penalize metres(f, 1)
      soft "Welfare upwind":
        for each pair a, b where a in welfare and b.hazard > 1
        penalize if a.location.x > b.location.x then b.hazard * 4 else 0
      """;

  private RulesBench() {}

  public static void main(String[] arguments) {
    Duration time = Durations.parse(arguments.length > 0 ? arguments[0] : "3s");
    String plain = site();
    double start = millis(plain);
    double[] millis = new double[COMPILATIONS];
    for (int i = 0; i < millis.length; i++) {
      millis[i] = millis(plain + RULES);
    }
    new Table(
            "Compiling 50 facilities (ms)",
            "No rules, loading the parser",
            "Then 10 rules, first time",
            "10 rules, median")
        .row(
            Table.number(start, 0),
            Table.number(millis[0], 0),
            Table.number(Table.median(millis), 0));

    Problem without = compile(plain);
    Problem with = compile(plain + RULES);
    double[] bare = new double[SEEDS];
    double[] ruled = new double[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      bare[seed] = speed(without, seed, time);
      ruled[seed] = speed(with, seed, time);
    }
    new Table("Iterations a second, median of " + SEEDS + " seeds", "No rules", "10 rules", "Ratio")
        .row(
            Table.number(Table.median(bare), 0),
            Table.number(Table.median(ruled), 0),
            Table.number(Table.median(ruled) / Table.median(bare), 2));
  }

  private static double millis(String text) {
    long start = System.nanoTime();
    compile(text);
    return (System.nanoTime() - start) / 1e6;
  }

  private static Problem compile(String text) {
    Site site = Sites.parse(text, Path.of("bench.site"));
    return site.problem()
        .orElseThrow(() -> new IllegalStateException(site.diagnostics().toString()));
  }

  private static double speed(Problem problem, int seed, Duration time) {
    Result result =
        Solver.solve(problem, Settings.DEFAULTS.withSeed(seed).withThreads(1).withTime(time));
    return result.iterations() / result.seconds();
  }

  private static String site() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    List<String> today = new ArrayList<>();
    for (int f = 1; f <= FACILITIES; f++) {
      lines.add(
          ("facility F" + f + " area " + 10 * (1 + random.nextInt(9)))
              + (" with hazard = "
                  + (f > 40 ? 1 + f % 3 : 0)
                  + ", noisy = "
                  + (f > 30 && f % 3 == 0)));
      today.add("F" + f + " at " + f);
      for (int other = 1; other < f; other++) {
        if (random.nextInt(5) < 2) {
          flows.add("F" + f + " <-> F" + other + " " + (1 + random.nextInt(9)));
        }
      }
    }
    for (int l = 0; l < LOCATIONS; l++) {
      String at =
          "(" + (l % 8 * 20 + random.nextInt(8)) + ", " + (l / 8 * 20 + random.nextInt(8)) + ")";
      lines.add(
          "location "
              + (l + 1)
              + " at "
              + at
              + " with zone = "
              + (l >= 40 ? "\"north\"" : "\"south\""));
    }
    lines.add("group welfare = F1..F6 group stores = F7..F16");
    lines.add("matrix trips(facility, facility) { " + String.join(", ", flows) + " }");
    lines.add("matrix metres(location, location) = euclidean");
    lines.add("minimize \"Travel\": trips * metres");
    lines.add("current { " + String.join(", ", today) + " }\n");
    return String.join("\n", lines);
  }
}
