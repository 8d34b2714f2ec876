package org.laydown.bench.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A site with as many {@code keep}s as facilities, all of which a planted layout meets. They are
 * "at least" and "within" by turns, and leave that layout between no slack and a half. The seed
 * also varies the number of spare locations and the density of the flows.
 */
final class KeepSite {
  private record Keep(int one, int other, boolean atLeast, int limit) {
    boolean brokenAt(int distance) {
      return atLeast ? distance < limit : distance > limit;
    }
  }

  private static final double MOST_SLACK = 0.5;

  /** A facility is kept from the farthest of up to so many, or to the nearest. */
  private static final int MOST_DRAWS = 4;

  private final int n;
  private final int m;
  private final int[] x;
  private final int[] y;
  private final int[][] trips;
  private final List<Integer> planted;
  private final List<Keep> keeps = new ArrayList<>();

  KeepSite(int facilities, long seed) {
    Random random = new Random(seed);
    n = facilities;
    m = n + (int) (seed % 3) * n / 6;
    x = random.ints(m, 0, 300).toArray();
    y = random.ints(m, 0, 200).toArray();
    int oneIn = seed % 2 == 0 ? 3 : 10;
    trips =
        SiteText.table(
            n, n, (a, b) -> a != b && random.nextInt(oneIn) == 0 ? 1 + random.nextInt(20) : 0);
    planted = new ArrayList<>(IntStream.range(0, m).boxed().toList());
    Collections.shuffle(planted, random);
    for (int k = 0; k < n; k++) {
      keeps.add(keep(k % 2 == 0, random));
    }
  }

  private Keep keep(boolean atLeast, Random random) {
    int one = random.nextInt(n);
    int other = -1;
    for (int draws = 1 + random.nextInt(MOST_DRAWS); draws > 0; draws--) {
      int drawn = (one + 1 + random.nextInt(n - 1)) % n;
      if (other < 0 || (plantedMetres(one, drawn) > plantedMetres(one, other)) == atLeast) {
        other = drawn;
      }
    }
    int slack = (int) (plantedMetres(one, other) * random.nextDouble(MOST_SLACK));
    return new Keep(one, other, atLeast, plantedMetres(one, other) + (atLeast ? -slack : slack));
  }

  private int plantedMetres(int a, int b) {
    return metres(planted.get(a), planted.get(b));
  }

  private int metres(int p, int q) {
    return Math.abs(x[p] - x[q]) + Math.abs(y[p] - y[q]);
  }

  Instance instance() {
    List<Instance.Pairs> pairs = new ArrayList<>();
    pairs.add(new Instance.Pairs(trips, SiteText.table(m, m, this::metres), false));
    for (Keep keep : keeps) {
      pairs.add(
          new Instance.Pairs(
              SiteText.table(n, n, (a, b) -> a == keep.one() && b == keep.other() ? 1 : 0),
              SiteText.table(m, m, (p, q) -> keep.brokenAt(metres(p, q)) ? 1 : 0),
              true));
    }
    return new Instance(new int[n][m], new boolean[n][m], pairs);
  }

  String text() {
    StringBuilder text = new StringBuilder();
    for (int f = 0; f < n; f++) {
      text.append("facility %d\n".formatted(f + 1));
    }
    for (int p = 0; p < m; p++) {
      text.append("location %d at (%d, %d)\n".formatted(p + 1, x[p], y[p]));
    }
    for (Keep keep : keeps) {
      String form = keep.atLeast() ? "keep %d at least %d from %d\n" : "keep %d within %d of %d\n";
      text.append(form.formatted(keep.one() + 1, keep.limit(), keep.other() + 1));
    }
    return text
        + SiteText.matrix("trips(facility, facility)", trips)
        + """
        matrix metres(location, location) = manhattan
        minimize "Travel": trips * metres
        """;
  }
}
