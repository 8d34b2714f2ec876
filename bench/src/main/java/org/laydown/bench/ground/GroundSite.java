package org.laydown.bench.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;
import org.laydown.solver.api.UnaryCost;

/**
 * A seeded building site on a skewed plot of 200 x 150 m with 1 m cells. It has a gate, a pond and
 * five buildings with doors, of which one is round. Thirty facilities are free to move. Each has
 * trips on foot to buildings and to some of the others, and a lorry must reach it.
 */
enum GroundSite {
  /** Each facility serves one or two of the five buildings. */
  SPREAD(6, 4, 5, 0.15, 4),

  /**
   * Larger facilities all serve the building in the middle, so that they would wall each other in.
   */
  CROWDED(10, 6, 1, 0.3, 6);

  private static final int BUILDINGS = 5;
  private static final int TOWER = 3;
  private static final int GATE = BUILDINGS;
  private static final int FIXED = BUILDINGS + 1;
  private static final int FACILITIES = FIXED + 30;
  private static final int[] TRIPS = {2, 6, 20, 60};
  private static final int CORNERS_OF_A_CURVE = 200;

  private final int leastWidth;
  private final int leastHeight;
  private final int hubs;
  private final double density;
  private final double lorry;

  GroundSite(int leastWidth, int leastHeight, int hubs, double density, double lorry) {
    this.leastWidth = leastWidth;
    this.leastHeight = leastHeight;
    this.hubs = hubs;
    this.density = density;
    this.lorry = lorry;
  }

  Problem generate(long seed) {
    Random random = new Random(seed);
    Region boundary = Region.of(points(0, 0, 200, 0, 200, 105, 170, 150, 25, 150, 0, 95));
    Region pond = Region.of(oval(random.nextInt(90, 110), 132, 16, 9));
    Footprint gate = new Footprint(random.nextInt(60, 130), 0, 10, 4);
    Terrain.Builder ground = Terrain.builder(FACILITIES).boundary(boundary).obstacle("Pond", pond);
    List<Footprint> fixed = new ArrayList<>();
    for (int b = 0; b < BUILDINGS; b++) {
      List<Point> corners = outline(b, random);
      Region outline = Region.of(corners);
      List<Point> doors = Stream.generate(() -> door(corners, random)).limit(1 + b % 2).toList();
      fixed.add(Terrain.footprintOf(outline));
      ground.building(b, fixed.get(b), outline, doors);
    }
    fixed.add(gate);
    Terrain terrain = ground.building(GATE, gate, null, List.of()).build();
    List<Facility> facilities = new ArrayList<>();
    for (int f = 0; f < FACILITIES; f++) {
      Size size =
          f < FIXED
              ? new Size(fixed.get(f).width(), fixed.get(f).height(), false)
              : new Size(
                  leastWidth + random.nextInt(15),
                  leastHeight + random.nextInt(9),
                  random.nextBoolean());
      facilities.add(new Facility("F" + f, "", "", size));
    }
    Problem.Builder site =
        Problem.builder(facilities, new Space.Grid(200, 150, 1, boundary)).terrain(terrain);
    for (int f = 0; f < FIXED; f++) {
      site.add(hard("Fix " + f, new UnaryCost.Fixed(f, fixed.get(f))));
    }
    List<Integer> movable = IntStream.range(FIXED, FACILITIES).boxed().toList();
    List<Product> walks = List.of(new Product(trips(random), terrain.walking()));
    return site.add(hard("Pond", (f, at) -> f >= FIXED && pond.overlaps((Footprint) at) ? 1 : 0))
        .add(hard("Access", terrain.reachable(movable, GATE, lorry)))
        .add(new Term.Pairwise("Walking", false, Source.NONE, walks, null))
        .build();
  }

  /**
   * A slab, an L, a U, a round tower and a block that stands askew, each near a spot of its own.
   */
  private static List<Point> outline(int building, Random random) {
    List<Point> shape =
        switch (building) {
          case 0 -> points(-20, -8, 20, -8, 20, 8, -20, 8);
          case 1 -> points(-18, -15, 18, -15, 18, -3, -6, -3, -6, 15, -18, 15);
          case 2 -> points(-20, -14, -10, -14, -10, 4, 10, 4, 10, -14, 20, -14, 20, 14, -20, 14);
          case TOWER -> oval(0, 0, 12, 12);
          default -> points(-12, -16, 20, -2, 12, 16, -20, 2);
        };
    Point spot = points(45, 35, 155, 40, 55, 100, 100, 65, 150, 100).get(building);
    double x = spot.x() + random.nextInt(-8, 9);
    double y = spot.y() + random.nextInt(-8, 9);
    return shape.stream().map(p -> new Point(x + p.x(), y + p.y())).toList();
  }

  private static Point door(List<Point> corners, Random random) {
    int side = random.nextInt(corners.size());
    Point from = corners.get(side);
    Point to = corners.get((side + 1) % corners.size());
    return new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
  }

  private Flows trips(Random random) {
    Flows.Builder trips = Flows.builder();
    for (int f = FIXED; f < FACILITIES; f++) {
      for (int served = random.nextInt(1, 3); served > 0; served--) {
        trips.add(
            f, hubs == 1 ? TOWER : random.nextInt(hubs), TRIPS[random.nextInt(1, TRIPS.length)]);
      }
      if (random.nextInt(3) == 0) {
        trips.add(GATE, f, TRIPS[random.nextInt(TRIPS.length)]);
      }
      for (int g = FIXED; g < f; g++) {
        if (random.nextDouble() < density) {
          trips.add(f, g, TRIPS[random.nextInt(TRIPS.length)]);
        }
      }
    }
    return trips.build();
  }

  private static Term hard(String name, UnaryCost cost) {
    return new Term.Unary(name, true, Source.NONE, cost);
  }

  private static List<Point> oval(double x, double y, double across, double up) {
    return IntStream.range(0, CORNERS_OF_A_CURVE)
        .mapToDouble(i -> 2 * Math.PI * i / CORNERS_OF_A_CURVE)
        .mapToObj(
            angle -> new Point(x + across * StrictMath.cos(angle), y + up * StrictMath.sin(angle)))
        .toList();
  }

  private static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }
}
