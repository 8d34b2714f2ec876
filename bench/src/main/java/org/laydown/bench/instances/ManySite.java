package org.laydown.bench.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Fifty facilities with five rules over groups of up to ten: as text for Laydown, and as numbers
 * for everyone else. Costs are scored in thousandths, since an angle is no whole number.
 */
public final class ManySite {
  /** What one unit of cost counts in the {@link Instance}. */
  public static final int SCALE = 1000;

  static final int FACILITIES = 50;
  static final int LOCATIONS = 56;

  // Each group begins here, and ends where the next begins. The stores are lifted and are heavy.
  static final int TOILETS = 0;
  static final int CRANES = 10;
  static final int STORES = 14;
  static final int CABINS = 24;
  static final int OTHERS = 34;

  static final int REACH = 45;
  static final int SLAB_LOAD = 40;
  static final int CROWD = 2;
  static final int CROWDING = 300;
  static final int SLEWING = 5;

  private static final int COLUMNS = 8;
  private static final int PITCH = 20;
  private static final int SLAB_FROM = 16;
  private static final int SLAB_TO = 40;
  private static final int NORTH_FROM = 24;

  final int[] x = new int[LOCATIONS];
  final int[] y = new int[LOCATIONS];
  final int[] people = new int[FACILITIES];
  final int[] weight = new int[FACILITIES];
  private final int[][] trips;

  /**
   * @param density the share of the pairs that have a flow
   */
  public ManySite(double density) {
    Random random = new Random(1);
    Arrays.setAll(x, p -> p % COLUMNS * PITCH + random.nextInt(8));
    Arrays.setAll(y, p -> p / COLUMNS * PITCH + random.nextInt(8));
    Arrays.setAll(people, f -> f < CRANES ? 0 : 1 + random.nextInt(8));
    Arrays.setAll(weight, f -> 5 + random.nextInt(16));
    trips =
        Generated.symmetric(
            FACILITIES, (a, b) -> random.nextDouble() < density ? 1 + random.nextInt(9) : 0);
  }

  static boolean slab(int location) {
    return location >= SLAB_FROM && location < SLAB_TO;
  }

  static boolean north(int location) {
    return location >= NORTH_FROM;
  }

  int metres(int p, int q) {
    return Math.abs(x[p] - x[q]) + Math.abs(y[p] - y[q]);
  }

  /** The site on locations, with its rules. */
  public Instance instance() {
    int[][] metres = new int[LOCATIONS][];
    Arrays.setAll(
        metres, p -> IntStream.range(0, LOCATIONS).map(q -> SCALE * metres(p, q)).toArray());
    return new Instance(
        new int[FACILITIES][LOCATIONS],
        new boolean[FACILITIES][LOCATIONS],
        List.of(new Instance.Pairs(trips, metres, false)),
        () -> new ManyRules(this));
  }

  /** The site without its rules. */
  public String text(boolean grid) {
    List<String> lines = new ArrayList<>();
    List<String> flows = new ArrayList<>();
    for (int f = 0; f < FACILITIES; f++) {
      String size =
          grid ? " size %d x %d rotatable".formatted(8 + 2 * (f % 5), 10 + 2 * (f % 3)) : "";
      lines.add(
          "facility F%d%s with people = %d, weight = %d".formatted(f, size, people[f], weight[f]));
      for (int other = 0; other < f; other++) {
        if (trips[f][other] > 0) {
          flows.add("F%d <-> F%d %d".formatted(f, other, trips[f][other]));
        }
      }
    }
    if (grid) {
      lines.add(
          "grid 160 x 140 cell 2 zone slab = (0, 40) (160, 100) zone north = (0, 60) (160, 140)");
    } else {
      IntStream.range(0, LOCATIONS)
          .forEach(p -> lines.add("location L%d at (%d, %d)".formatted(p, x[p], y[p])));
      lines.add(
          "group slab = L%d..L%d group north = L%d..L%d"
              .formatted(SLAB_FROM, SLAB_TO - 1, NORTH_FROM, LOCATIONS - 1));
    }
    lines.add(
        group("toilets", TOILETS, CRANES)
            + group("cranes", CRANES, STORES)
            + group("stores", STORES, CABINS)
            + group("cabins", CABINS, OTHERS));
    lines.add("matrix trips(facility, facility) { " + String.join(", ", flows) + " }");
    lines.add("matrix metres(location, location) = manhattan");
    lines.add("minimize \"Travel\": trips * metres\n");
    return String.join("\n", lines);
  }

  private static String group(String name, int first, int end) {
    return "group %s = F%d..F%d ".formatted(name, first, end - 1);
  }

  /** What {@link ManyRules} scores. */
  public static String rules() {
    return """
        soft "Walk to a toilet": for each facility f penalize f.people * min(metres(f, t) for t in toilets)
        hard "A crane for each lift":
          for each facility f where f in stores and not any(metres(f, c) <= %d for c in cranes)
        hard "Load on the slab": when sum(f.weight for f in stores where f in slab) > %d
        soft "Crowding": when true penalize %d * max(0, count(f in north for f in cabins) - %d)
        soft "Slewing": when true penalize %d * max(angle(s, F%d, F%d) for s in stores)
        """
        .formatted(REACH, SLAB_LOAD, CROWDING, CROWD, SLEWING, CRANES, OTHERS);
  }
}
