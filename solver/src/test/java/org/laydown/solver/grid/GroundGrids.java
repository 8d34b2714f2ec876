package org.laydown.solver.grid;

import static org.laydown.solver.grid.SmallGrids.facility;
import static org.laydown.solver.grid.SmallGrids.fix;
import static org.laydown.solver.grid.SmallGrids.link;
import static org.laydown.solver.grid.SmallGrids.pairs;
import static org.laydown.solver.grid.SmallGrids.unary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.PairCost;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;

/**
 * Seeded grid sites with a terrain. Facility 0 is a building with an outline and 1 is a gate. Each
 * has walks to pay for, and some of the constraints that the ground brings.
 */
final class GroundGrids {
  static final int FIXED = 2;

  private GroundGrids() {}

  /**
   * The number of facilities whose centres are west of a line, times a price, less an allowance.
   */
  record Crowding(Set<Integer> reads, double line, double price, int allowed) implements JointCost {
    @Override
    public double at(int facility, Placement placement) {
      return Math.min(0, price * reads.size());
    }

    @Override
    public void forEachMatch(Layout layout, Matches matches) {
      long west = reads.stream().filter(f -> ((Footprint) layout.of(f)).centreX() < line).count();
      int first = Collections.min(reads);
      matches.add(first, first, price * Math.max(0, west - allowed));
    }
  }

  static Problem random(long seed, int movable, int columns, int rows) {
    RandomGenerator random = new SplittableRandom(seed);
    int count = FIXED + movable;
    int x = random.nextInt(2, columns - 2);
    int y = random.nextInt(1, rows - 2);
    Region outline = region(x, y, x + 2, y, x + 2, y + 1, x + 1, y + 1, x + 1, y + 2, x, y + 2);
    Footprint hall = Terrain.footprintOf(outline);
    Footprint gate = new Footprint(0, 0, 1, 0.5);
    Region boundary = region(0, 0, columns, 0, columns, rows - 1, columns - 1, rows, 0, rows);
    Region pit = region(x + 1, 0, x + 2, 0, x + 1.5, random.nextBoolean() ? 1 : 0.5);
    List<Point> doors = random.nextBoolean() ? List.of(new Point(x + 1.5, y + 1)) : List.of();
    Terrain terrain =
        Terrain.builder(count)
            .boundary(boundary)
            .obstacle("Pit", pit)
            .building(0, hall, outline, doors)
            .building(1, gate, null, List.of())
            .build();
    List<Facility> all = new ArrayList<>();
    all.add(facility(0, hall.width(), hall.height(), false));
    all.add(facility(1, gate.width(), gate.height(), false));
    for (int f = FIXED; f < count; f++) {
      all.add(
          facility(f, random.nextInt(2, 5) / 2.0, random.nextInt(1, 3), random.nextInt(3) == 0));
    }
    Flows.Builder trips = Flows.builder();
    for (int i = 0; i < 3 * count; i++) {
      trips.add(random.nextInt(count), random.nextInt(count), random.nextInt(-1, 9));
    }
    Problem.Builder site =
        Problem.builder(all, new Space.Grid(columns, rows, 1, boundary))
            .terrain(terrain)
            .add(fix(0, hall))
            .add(fix(1, gate))
            .add(unary("Pit", true, (f, at) -> f >= FIXED && pit.overlaps((Footprint) at) ? 1 : 0))
            .add(pairs("Walking", false, trips.build(), terrain.walking()))
            .add(pairs("A walk", true, trips(count), terrain.noWalk()));
    List<Term> rules = rules(terrain, random, count, columns);
    rules.stream().filter(rule -> random.nextInt(4) == 0).forEach(site::add);
    return site.build();
  }

  private static Flows trips(int count) {
    return Flows.builder().add(1, FIXED, 1).add(FIXED, count - 1, 1).build();
  }

  private static List<Term> rules(Terrain terrain, RandomGenerator random, int count, int columns) {
    List<Integer> movable = IntStream.range(FIXED, count).boxed().toList();
    Set<Integer> crowd = Set.copyOf(movable);
    int last = count - 1;
    PairCost far = new PairCost.Above(terrain.measure(Measure.GAP), 1);
    PairCost outOfReach = new PairCost.Above(terrain.measure(Measure.REACH), 2.5);
    Region road = region(0, 1, 1, 2);
    return List.of(
        unary("From the gate", true, terrain.reachable(movable, 1, 1)),
        unary("From the road", true, terrain.reachable(List.of(0, last), road, 1.5)),
        unary("From a mover", true, terrain.reachable(List.of(0, 1, last), FIXED, 1)),
        unary("Better reached", false, terrain.reachable(movable, 0, 2)),
        pairs("Next to", true, link(last, random.nextInt(last)), terrain.nextTo()),
        pairs("Better next to", false, link(FIXED, last), terrain.nextTo()),
        pairs("Clear", true, link(0, FIXED), new PairCost.Below(terrain.measure(Measure.GAP), 1)),
        pairs(
            "Short walk",
            true,
            link(last, random.nextInt(last)),
            new PairCost.Above(terrain.walking(), 2)),
        pairs(
            "Long walk",
            true,
            link(last, random.nextInt(last)),
            new PairCost.Below(terrain.walking(), 3)),
        pairs("Gap", false, link(last, 0), terrain.measure(Measure.GAP)),
        unary("Near any fixed", true, JointCost.any(movable, List.of(0, 1), far)),
        unary("In reach of any", true, JointCost.any(List.of(0), movable, outOfReach)),
        unary(
            "Near any", random.nextBoolean(), JointCost.any(movable, List.of(1, FIXED, last), far)),
        unary("Few in the west", true, new Crowding(crowd, columns - 2, 1, random.nextInt(2))),
        unary("West", false, new Crowding(crowd, columns / 2.0, random.nextInt(-20, 20), 1)));
  }

  static Region region(double... coordinates) {
    return Region.of(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
            .toList());
  }
}
