package org.laydown.bench.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

/** Seeded grid sites of unequal rectangles. */
final class GridSites {
  private static final int[] CLOSENESS = {2, 6, 20, 60};

  private GridSites() {}

  /** Facilities of 6 to 30 cells a side on a bare square; this share of their pairs has a flow. */
  static Problem open(long seed, int count, int side, double density) {
    Random random = new Random(seed);
    return Problem.builder(facilities(random, count), new Space.Grid(side, side, 1, null))
        .add(travel(random, count, density))
        .build();
  }

  /**
   * The same on 200 x 200 cells with a polygon boundary, a road, a zone, a fixed building, a crane
   * that must reach four facilities, and a fuel store that four must keep away from.
   */
  static Problem built(long seed, int count, double density) {
    Random random = new Random(seed);
    List<Facility> facilities = facilities(random, count);
    Footprint building = new Footprint(random.nextInt(50, 100), random.nextInt(70, 110), 45, 32.5);
    Footprint crane = new Footprint(building.right() + 2.5, building.y() + 10, 6, 6);
    facilities.set(0, facility(0, building.width(), building.height(), false));
    facilities.set(1, facility(1, crane.width(), crane.height(), false));
    Region boundary = region(0, 0, 200, 0, 200, 140, 150, 200, 30, 200, 0, 150);
    Region road = region(0, 40, 200, 25, 200, 33, 0, 48);
    Region west = region(0, 0, 90, 200);
    Flows.Builder lifted = Flows.builder();
    Flows.Builder apart = Flows.builder();
    for (int i = 0; i < 4; i++) {
      lifted.add(2 + i, 1, 1);
      apart.add(6, 7 + i, 1);
    }
    return Problem.builder(facilities, new Space.Grid(200, 200, 1, boundary))
        .add(hard("Building", new UnaryCost.Fixed(0, building)))
        .add(hard("Crane", new UnaryCost.Fixed(1, crane)))
        .add(hard("Road", (f, at) -> road.overlaps((Footprint) at) ? 1 : 0))
        .add(hard("West", (f, at) -> f >= 7 && f < 10 && !west.covers((Footprint) at) ? 1 : 0))
        .add(pairs("Reach", true, lifted, new PairCost.Above(Measure.REACH, 60)))
        .add(pairs("Fuel", true, apart, new PairCost.Below(Measure.GAP, 20)))
        .add(travel(random, count, density))
        .build();
  }

  /**
   * A square cut into unequal pieces, by straight cuts and pinwheels, which are then trimmed at
   * random until they fill no more than they must. The pieces in place prove that it has a layout.
   */
  static Problem tight(long seed, int count, int side, double fill) {
    Random random = new Random(seed);
    List<Footprint> pieces = new ArrayList<>(List.of(new Footprint(0, 0, side, side)));
    while (pieces.size() < count) {
      pieces.sort(Comparator.comparingDouble(piece -> -area(piece)));
      Footprint piece = pieces.remove(random.nextInt(1 + pieces.size() / 3));
      boolean roomy = Math.min(piece.width(), piece.height()) >= 9 && pieces.size() + 5 <= count;
      pieces.addAll(roomy && random.nextInt(4) == 0 ? pinwheel(piece, random) : cut(piece, random));
    }
    trim(pieces, side * side * (1 - fill), random);
    Collections.shuffle(pieces, random);
    List<Facility> facilities = new ArrayList<>();
    for (Footprint piece : pieces) {
      facilities.add(
          facility(facilities.size(), piece.width(), piece.height(), random.nextBoolean()));
    }
    Problem problem =
        Problem.builder(facilities, new Space.Grid(side, side, 1, null))
            .add(travel(random, count, 0.3))
            .build();
    if (!problem.score(new Layout(List.<Placement>copyOf(pieces))).feasible()) {
      throw new IllegalStateException("The pieces of site " + seed + " overlap.");
    }
    return problem;
  }

  private static List<Footprint> cut(Footprint p, Random random) {
    boolean upright = p.width() > p.height();
    double at = Math.rint(Math.max(p.width(), p.height()) * random.nextDouble(0.3, 0.7));
    return upright
        ? List.of(
            between(p.x(), p.y(), p.x() + at, p.top()),
            between(p.x() + at, p.y(), p.right(), p.top()))
        : List.of(
            between(p.x(), p.y(), p.right(), p.y() + at),
            between(p.x(), p.y() + at, p.right(), p.top()));
  }

  private static List<Footprint> pinwheel(Footprint p, Random random) {
    double x1 = p.x() + Math.rint(p.width() * random.nextDouble(0.25, 0.4));
    double x2 = p.x() + Math.rint(p.width() * random.nextDouble(0.6, 0.75));
    double y1 = p.y() + Math.rint(p.height() * random.nextDouble(0.25, 0.4));
    double y2 = p.y() + Math.rint(p.height() * random.nextDouble(0.6, 0.75));
    return List.of(
        between(p.x(), p.y(), x2, y1),
        between(x2, p.y(), p.right(), y2),
        between(x1, y2, p.right(), p.top()),
        between(p.x(), y1, x1, p.top()),
        between(x1, y1, x2, y2));
  }

  private static void trim(List<Footprint> pieces, double waste, Random random) {
    double left = waste;
    for (int tries = 0; tries < 100 * pieces.size(); tries++) {
      int i = random.nextInt(pieces.size());
      Footprint p = pieces.get(i);
      int narrower = random.nextInt(2);
      Footprint less = between(p.x(), p.y(), p.right() - narrower, p.top() - 1 + narrower);
      if (Math.min(less.width(), less.height()) >= 2 && area(p) - area(less) <= left) {
        left -= area(p) - area(less);
        pieces.set(i, less);
      }
    }
  }

  private static Footprint between(double left, double bottom, double right, double top) {
    return new Footprint(left, bottom, right - left, top - bottom);
  }

  private static double area(Footprint piece) {
    return piece.width() * piece.height();
  }

  private static List<Facility> facilities(Random random, int count) {
    List<Facility> facilities = new ArrayList<>();
    for (int f = 0; f < count; f++) {
      facilities.add(
          facility(f, random.nextInt(6, 31), random.nextInt(6, 31), random.nextBoolean()));
    }
    return facilities;
  }

  private static Facility facility(int index, double width, double height, boolean rotatable) {
    return new Facility("F" + index, "", "", new Size(width, height, rotatable));
  }

  private static Term travel(Random random, int count, double density) {
    Flows.Builder flows = Flows.builder();
    for (int a = 0; a < count; a++) {
      for (int b = a + 1; b < count; b++) {
        if (random.nextDouble() < density) {
          flows.add(a, b, CLOSENESS[random.nextInt(CLOSENESS.length)]);
        }
      }
    }
    return pairs("Travel", false, flows, Measure.EUCLIDEAN);
  }

  private static Term pairs(String name, boolean hard, Flows.Builder flows, PairCost cost) {
    return new Term.Pairwise(
        name, hard, Source.NONE, List.of(new Product(flows.build(), cost)), null);
  }

  private static Term hard(String name, UnaryCost cost) {
    return new Term.Unary(name, true, Source.NONE, cost);
  }

  private static Region region(double... coordinates) {
    List<Point> corners = new ArrayList<>();
    for (int i = 0; i < coordinates.length; i += 2) {
      corners.add(new Point(coordinates[i], coordinates[i + 1]));
    }
    return Region.of(corners);
  }

  /**
   * Facilities that exactly fill one row, from a file with their number, their lengths and a
   * symmetric matrix of flows.
   */
  static Problem row(Path file, boolean upright) throws IOException {
    double[] numbers =
        Arrays.stream(Files.readString(file).strip().split("[,\\s]+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    int count = (int) numbers[0];
    List<Facility> facilities = new ArrayList<>();
    Flows.Builder flows = Flows.builder();
    double length = 0;
    for (int a = 0; a < count; a++) {
      facilities.add(
          facility(a, upright ? 1 : numbers[1 + a], upright ? numbers[1 + a] : 1, false));
      length += numbers[1 + a];
      for (int b = a + 1; b < count; b++) {
        double flow = numbers[1 + count * (1 + a) + b];
        if (flow != 0) {
          flows.add(a, b, flow);
        }
      }
    }
    return Problem.builder(
            facilities, new Space.Grid(upright ? 1 : length, upright ? length : 1, 1, null))
        .add(pairs("Travel", false, flows, Measure.EUCLIDEAN))
        .build();
  }
}
