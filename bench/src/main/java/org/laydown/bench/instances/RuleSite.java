package org.laydown.bench.instances;

import static org.laydown.bench.instances.SiteText.join;
import static org.laydown.bench.instances.SiteText.matrix;
import static org.laydown.bench.instances.SiteText.table;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A site with a third more locations than facilities, areas, forbidden locations, a hard safety
 * distance and two soft pair rules: as text for Laydown, and as numbers for everyone else.
 */
final class RuleSite {
  private static final int SAFE = 45;
  private static final int NUISANCE = 90;
  private static final int NEAR = 30;
  private static final int REWARD = 150;

  private final int n;
  private final int m;
  private final int[] x;
  private final int[] y;
  private final int[] room;
  private final int[] area;
  private final int[] hazard;
  private final int[] forbidden;
  private final int[][] trips;
  private final int[][] setup;

  RuleSite(int facilities, long seed) {
    Random random = new Random(seed);
    n = facilities;
    m = n * 4 / 3;
    int side = (int) (24 * Math.sqrt(m));
    x = random.ints(m, 0, side).toArray();
    y = random.ints(m, 0, side).toArray();
    room = random.ints(m, 0, 4).map(k -> 40 + 20 * k).toArray();
    area = random.ints(n, 0, 6).map(k -> Math.max(20, 20 * k - 20)).toArray();
    hazard = IntStream.range(0, n).map(f -> f % 7 == 0 ? 1 + random.nextInt(3) : 0).toArray();
    forbidden = random.ints(n, 0, m).toArray();
    trips = table(n, n, (a, b) -> a != b && random.nextInt(4) == 0 ? 1 + random.nextInt(9) : 0);
    setup = table(n, m, (f, p) -> random.nextInt(500));
  }

  private static boolean welfare(int facility) {
    return facility % 7 == 1;
  }

  private static boolean store(int facility) {
    return facility % 7 == 2 || facility % 7 == 3;
  }

  private int metres(int p, int q) {
    return Math.abs(x[p] - x[q]) + Math.abs(y[p] - y[q]);
  }

  Instance instance() {
    boolean[][] banned = new boolean[n][m];
    for (int f = 0; f < n; f++) {
      for (int p = 0; p < m; p++) {
        banned[f][p] = area[f] > room[p] || forbidden[f] == p;
      }
    }
    return new Instance(
        setup,
        banned,
        List.of(
            new Instance.Pairs(trips, table(m, m, this::metres), false),
            new Instance.Pairs(
                table(n, n, (a, b) -> welfare(b) ? 5 * hazard[a] : 0),
                table(m, m, (p, q) -> Math.max(0, NUISANCE - metres(p, q))),
                false),
            new Instance.Pairs(
                table(n, n, (a, b) -> a < b && store(a) && store(b) ? -REWARD : 0),
                table(m, m, (p, q) -> metres(p, q) <= NEAR ? 1 : 0),
                false),
            new Instance.Pairs(
                table(n, n, (a, b) -> hazard[a] > 0 && welfare(b) ? 1 : 0),
                table(m, m, (p, q) -> metres(p, q) < SAFE ? 1 : 0),
                true)));
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int f = 0; f < n; f++) {
      text.append("facility %d area %d with hazard = %d\n".formatted(f + 1, area[f], hazard[f]));
      text.append("forbid %d at %d\n".formatted(f + 1, forbidden[f] + 1));
    }
    for (int p = 0; p < m; p++) {
      text.append("location %d at (%d, %d) area %d\n".formatted(p + 1, x[p], y[p], room[p]));
    }
    text.append(group("welfare", RuleSite::welfare))
        .append(group("stores", RuleSite::store))
        .append(group("hazards", f -> hazard[f] > 0))
        .append(matrix("trips(facility, facility)", trips))
        .append(matrix("setup(facility, location)", setup));
    return text
        + """
        matrix metres(location, location) = manhattan
        minimize "Travel": trips * metres
        minimize "Set-up": setup
        keep hazards at least %d from welfare
        soft "Nuisance": for each pair a, b where b in welfare
          penalize 5 * a.hazard * max(0, %d - metres(a, b))
        soft "Stores together":
          for each unique pair a, b where a in stores and b in stores and metres(a, b) <= %d
          reward %d
        """
            .formatted(SAFE, NUISANCE, NEAR, REWARD);
  }

  private String group(String name, IntPredicate member) {
    return "group "
        + name
        + " = "
        + join(IntStream.range(0, n).filter(member).map(f -> f + 1), ", ");
  }
}
