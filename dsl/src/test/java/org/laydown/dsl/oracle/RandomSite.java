package org.laydown.dsl.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The declarations of a small random site: as text, and as plain arrays for the interpreter. */
final class RandomSite {
  private static final int COLUMNS = 4;
  private static final int ROWS = 3;

  final Random random;
  final boolean grid;
  final int facilities;
  final int locations;
  final double[] load;
  final double[] level;
  final double[][] trips;
  final double[][] lifts;
  final double[][] setup;
  final Spot[] today;

  /** Where each facility could stand, if there were no constraints. */
  final List<List<Spot>> spots = new ArrayList<>();

  private final double[][] metres;
  private final double[][] minutes;
  private final boolean wild;
  private final StringBuilder text = new StringBuilder("group g = F0, F2\n");

  RandomSite(Random random, boolean grid) {
    this.random = random;
    this.grid = grid;
    wild = random.nextInt(3) > 0;
    facilities = grid ? 3 : 4;
    locations = grid ? 0 : 4 + random.nextInt(2);
    load = table(1, facilities)[0];
    level = table(1, locations)[0];
    trips = table(facilities, facilities);
    lifts = table(facilities, facilities);
    setup = table(facilities, locations);
    metres = table(locations, locations);
    minutes = table(locations, locations);
    today = new Spot[facilities];
    text.append("matrix trips(facility, facility) " + list("F", "F", trips));
    text.append("matrix lifts(facility, facility) " + list("F", "F", lifts));
    if (grid) {
      declareGrid();
    } else {
      declareLocations();
    }
    List<String> placings = new ArrayList<>();
    for (int f = 0; f < facilities; f++) {
      today[f] = spots.get(f).get(f);
      placings.add("F" + f + " at " + written(today[f]));
    }
    text.append("current { " + String.join(", ", placings) + " }\n");
  }

  private void declareLocations() {
    double shift = new double[] {0, 5412352, -731000.25, 1e9}[random.nextInt(4)];
    List<Spot> all = new ArrayList<>();
    for (int l = 0; l < locations; l++) {
      // One location may stay near the origin, so that the range of the coordinates tells nothing.
      double base = l == 0 && random.nextInt(4) == 0 ? 0 : shift;
      Spot at =
          new Spot(l, base + random.nextInt(900) / 100.0, base + random.nextInt(90) / 10.0, 0, 0);
      all.add(at);
      text.append("location L" + l + " at (" + written(at.x()) + ", " + written(at.y()) + ")");
      text.append(
          " with level = " + written(level[l]) + (l % 2 == 0 ? ", side = \"even\"\n" : "\n"));
    }
    for (int f = 0; f < facilities; f++) {
      spots.add(all);
      text.append("facility F" + f + " area " + f + " with load = " + written(load[f]) + "\n");
    }
    text.append("group north = L1, L3\n");
    text.append("matrix metres(location, location) " + list("L", "L", metres));
    text.append("matrix minutes(location, location) " + list("L", "L", minutes));
    text.append("matrix setup(facility, location) " + list("F", "L", setup));
  }

  private void declareGrid() {
    text.append("grid " + COLUMNS + " x " + ROWS + " cell 1\nzone north = (0, 1) (4, 3)\n");
    text.append("matrix metres(location, location) = euclidean\n");
    text.append("matrix minutes(location, location) = manhattan\n");
    for (int f = 0; f < facilities; f++) {
      int width = 1 + random.nextInt(2);
      int height = 1 + random.nextInt(2);
      boolean turns = width != height && random.nextBoolean();
      text.append("facility F" + f + " area " + f + " size " + width + " x " + height);
      text.append((turns ? " rotatable" : "") + " with load = " + written(load[f]) + "\n");
      List<Spot> own = new ArrayList<>(rectangles(width, height));
      own.addAll(turns ? rectangles(height, width) : List.of());
      spots.add(own);
    }
  }

  private static List<Spot> rectangles(int width, int height) {
    List<Spot> all = new ArrayList<>();
    for (int x = 0; x + width <= COLUMNS; x++) {
      for (int y = 0; y + height <= ROWS; y++) {
        all.add(new Spot(-1, x, y, width, height));
      }
    }
    return all;
  }

  /** Mostly an everyday number; on a wild site, now and then one from 1e-9 to 1e15. */
  double number() {
    if (wild && random.nextInt(4) == 0) {
      String digits = (random.nextInt(5) == 0 ? "-" : "") + (1 + random.nextInt(9));
      return random.nextInt(4) == 0
          ? 1e15
          : Double.parseDouble(digits + "e" + (random.nextInt(24) - 9));
    }
    return random.nextBoolean() ? random.nextInt(7) - 1 : random.nextInt(5000) / 1000.0;
  }

  private double[][] table(int rows, int columns) {
    double[][] table = new double[rows][columns];
    for (double[] row : table) {
      Arrays.setAll(row, column -> number());
    }
    return table;
  }

  private static String list(String rows, String columns, double[][] cells) {
    List<String> entries = new ArrayList<>();
    for (int r = 0; r < cells.length; r++) {
      for (int c = 0; c < cells[r].length; c++) {
        entries.add(rows + r + " -> " + columns + c + " " + written(cells[r][c]));
      }
    }
    return "{ " + String.join(", ", entries) + " }\n";
  }

  static String written(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  static String written(Spot spot) {
    return spot.location() >= 0
        ? "L" + spot.location()
        : "(" + written(spot.x()) + ", " + written(spot.y()) + ")";
  }

  double metres(Spot from, Spot to) {
    double dx = from.centreX() - to.centreX();
    double dy = from.centreY() - to.centreY();
    return grid ? Math.sqrt(dx * dx + dy * dy) : metres[from.location()][to.location()];
  }

  double minutes(Spot from, Spot to) {
    return grid
        ? Math.abs(from.centreX() - to.centreX()) + Math.abs(from.centreY() - to.centreY())
        : minutes[from.location()][to.location()];
  }

  boolean north(Spot spot) {
    return grid ? spot.y() >= 1 : spot.location() == 1 || spot.location() == 3;
  }

  String declarations() {
    return text.toString();
  }

  /** Every layout in which no two facilities share ground. */
  List<Spot[]> layouts() {
    List<Spot[]> layouts = List.<Spot[]>of(new Spot[0]);
    for (List<Spot> choices : spots) {
      List<Spot[]> longer = new ArrayList<>();
      for (Spot[] start : layouts) {
        for (Spot next : choices) {
          if (Arrays.stream(start).noneMatch(next::overlaps)) {
            Spot[] layout = Arrays.copyOf(start, start.length + 1);
            layout[start.length] = next;
            longer.add(layout);
          }
        }
      }
      layouts = longer;
    }
    return layouts;
  }
}
