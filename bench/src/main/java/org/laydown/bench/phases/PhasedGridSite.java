package org.laydown.bench.phases;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded building site of 200 x 200 cells. Of its 40 facilities, five stay, ten are there for a
 * part of the time, and five grow halfway. A pit wanders, and a third of the flows change from each
 * phase to the next.
 */
final class PhasedGridSite {
  private static final int FACILITIES = 40;
  private static final int STAYING = 5;
  private static final int GROWING = 10;
  private static final int PERMANENT = 30;
  private static final int FLOWS = 120;
  private static final int[] TRIPS = {2, 6, 20, 60};

  private PhasedGridSite() {}

  static String text(long seed, int phases) {
    Random random = new Random(seed);
    StringBuilder site = new StringBuilder("grid 200 x 200 cell 1\nphases ");
    site.append(
        IntStream.rangeClosed(1, phases)
            .mapToObj(t -> "P" + t + " lasting " + (1 + random.nextInt(6)))
            .collect(Collectors.joining(", ", "", "\n")));
    for (int f = 1; f <= FACILITIES; f++) {
      int width = 8 + random.nextInt(22);
      int height = 6 + random.nextInt(16);
      String facility = "facility F%d size %d x %d" + (random.nextBoolean() ? " rotatable" : "");
      if (f > PERMANENT) {
        int first = 1 + random.nextInt(phases);
        site.append(
            during(first, random.nextInt(first, phases + 1), facility.formatted(f, width, height)));
      } else if (f > STAYING && f <= GROWING && phases > 1) {
        site.append(during(1, phases / 2, facility.formatted(f, width, height)));
        site.append(during(phases / 2 + 1, phases, facility.formatted(f, width + 6, height + 4)));
      } else {
        site.append(facility.formatted(f, width, height)).append('\n');
      }
    }
    Map<String, Integer> flows = new TreeMap<>();
    for (int t = 1; t <= phases; t++) {
      flows.keySet().removeIf(pair -> random.nextInt(3) == 0);
      while (flows.size() < FLOWS) {
        int from = 1 + random.nextInt(FACILITIES);
        int to = 1 + (from + random.nextInt(FACILITIES - 1)) % FACILITIES;
        flows.put("F" + from + " -> F" + to, TRIPS[random.nextInt(TRIPS.length)]);
      }
      String trips =
          flows.entrySet().stream()
              .map(flow -> flow.getKey() + " " + flow.getValue())
              .collect(Collectors.joining(", "));
      int x = 40 + random.nextInt(80);
      int y = 40 + random.nextInt(80);
      site.append(
          during(
              t,
              t,
              "matrix trips(facility, facility) { %s }\nzone Pit = (%d, %d) (%d, %d)"
                  .formatted(trips, x, y, x + 40, y + 40)));
    }
    return site
        + """
        block Pit
        stay F1..F5
        keep F11 at least 20 from F12, F13, F14
        keep F15 within 40 of F1
        matrix metres(location, location) = euclidean
        minimize "Travel": trips * metres
        soft "Relocation": for each move f penalize 2000 + 20 * metres(f.from, f)
        """;
  }

  private static String during(int first, int last, String statements) {
    return "during P%d%s {\n%s\n}\n".formatted(first, last > first ? "..P" + last : "", statements);
  }
}
