package org.laydown.solver.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.ground.RandomGround.line;
import static org.laydown.solver.ground.RandomGround.points;
import static org.laydown.solver.ground.RandomGround.polygon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Terrain;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

class WalkingTest {
  private static final int SEEDS = Integer.getInteger("ground.seeds", 60);
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** The oracle makes everything this much thicker, which closes the places where things touch. */
  private static final double THICKER = 1e-5;

  @Test
  void agreesWithEveryLineBetweenTheCornersOfThickenedThings() {
    int bent = 0;
    int barred = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGround ground = new RandomGround(seed, 2 + seed % 7, 3);
      Terrain terrain = ground.terrain(3, p -> p);
      UnaryOperator<Point> move = ground.anyMove();
      Terrain moved = ground.terrain(3, move);
      for (int pair = 0; pair < 8; pair++) {
        End a = end(ground, pair < 4 ? pair % 3 : -1);
        End b = end(ground, pair < 2 ? pair + 1 : -1);
        String where = "seed " + seed + " from " + a + " to " + b;
        double truth = oracle(ground, a, b);
        double length = length(terrain, a.in(terrain, p -> p), b.in(terrain, p -> p));
        assertThat(length).as(where).isCloseTo(truth, within(0.01));
        assertThat(length(moved, b.in(moved, move), a.in(moved, move)))
            .as(where + ", turned and backwards")
            .isCloseTo(length, within(1e-6));
        List<Point> way = terrain.way(b.in(terrain, p -> p), a.in(terrain, p -> p));
        assertThat(way.isEmpty() ? NONE : line(way).getLength())
            .as(where)
            .isCloseTo(length, within(1e-9));
        assertThat(way.isEmpty() || length == 0 || open(ground, a, b, -THICKER).covers(line(way)))
            .as(where)
            .isTrue();
        bent += way.size() > 2 ? 1 : 0;
        barred += way.isEmpty() ? 1 : 0;
      }
    }
    assertThat(bent).isGreaterThan(SEEDS);
    assertThat(barred).isGreaterThan(SEEDS);
  }

  @Test
  void groundIsConnectedOnlyIfEveryOpenPlaceCanBeWalkedTo() {
    int connected = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomGround ground = new RandomGround(seed, seed % 7, 0);
      End none = new End(-1, List.of());
      boolean onePiece = open(ground, none, none, THICKER).getNumGeometries() == 1;
      assertThat(ground.terrain(0, ground.anyMove()).connected())
          .as("seed " + seed)
          .isEqualTo(onePiece);
      connected += onePiece ? 1 : 0;
    }
    assertThat(connected).isBetween(5, SEEDS - 5);
  }

  @Test
  void runsAlongAnEdgeButNotBetweenThingsThatTouch() {
    assertThat(length(among(points(2, 0, 4, 2)), at(0, 2), at(6, 2))).isEqualTo(6);
    Terrain seam = among(points(2, 0, 4, 2), points(2, 2, 4, 5));
    assertThat(length(seam, at(0, 2), at(6, 2))).isCloseTo(2 + 2 * Math.sqrt(8), within(1e-9));
    Terrain corners = among(points(0, 0, 2, 2), points(2, 2, 4, 4));
    assertThat(length(corners, at(1, 3), at(3, 1))).isCloseTo(4 + 2 * Math.sqrt(2), within(1e-9));
  }

  @Test
  void aDoorIsMovedOntoTheOutlineAndOneInAnObstacleLeadsNowhere() {
    Footprint hall = new Footprint(0, 0, 4, 4);
    Terrain.Builder site = Terrain.builder(1).building(0, hall, null, points(2, -3));
    assertThat(site.build().doors(0)).isEqualTo(points(2, 0));
    assertThat(length(site.build(), hall, at(4, 6))).isEqualTo(8);
    assertThat(site.build().connected()).isTrue();
    Terrain barred = site.obstacle("Pit", Region.of(points(1, -1, 3, 0))).build();
    assertThat(barred.noWalk().between(hall, at(4, 6))).isEqualTo(1);
    assertThat(barred.walking().between(hall, at(4, 6))).isFinite();
    assertThat(barred.connected()).isFalse();
  }

  @Test
  void goesRoundACircleOfManyCornersAsRoundTheTrueOne() {
    List<Point> circle =
        IntStream.range(0, 2000)
            .mapToObj(i -> new Point(Math.cos(i * Math.PI / 1000), Math.sin(i * Math.PI / 1000)))
            .toList();
    Terrain pond = among(circle);
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      double a = random.nextDouble(1.01, 9);
      double b = random.nextDouble(1.01, 9);
      double start = random.nextDouble(7);
      double apart = random.nextDouble(Math.PI);
      Placement from = at(a * Math.cos(start), a * Math.sin(start));
      Placement to = at(b * Math.cos(start + apart), b * Math.sin(start + apart));
      double arc = apart - Math.acos(1 / a) - Math.acos(1 / b);
      double truth =
          arc > 0
              ? Math.sqrt(a * a - 1) + arc + Math.sqrt(b * b - 1)
              : Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(apart));
      assertThat(length(pond, from, to)).isCloseTo(truth, within(1e-5));
    }
  }

  @Test
  void thousandsOfCornersOutOfTheWayChangeNoWalk() {
    List<Point> pond =
        IntStream.range(0, 2100)
            .mapToObj(
                i -> new Point(50 + Math.cos(i * Math.PI / 1050), Math.sin(i * Math.PI / 1050)))
            .toList();
    for (int seed = 0; seed < 10; seed++) {
      RandomGround ground = new RandomGround(seed, 8, 0);
      Terrain few = ground.terrain(0, p -> p);
      ground.obstacles.add(pond);
      Terrain many = ground.terrain(0, p -> p);
      for (int pair = 0; pair < 60; pair++) {
        Placement a = end(ground, -1).in(few, p -> p);
        Placement b = end(ground, -1).in(few, p -> p);
        assertThat(length(many, a, b))
            .as("seed " + seed)
            .isCloseTo(length(few, a, b), within(1e-9));
      }
    }
  }

  @Test
  void aCourtyardIsOpenGroundOfItsOwn() {
    Region ring = Region.of(points(0, 0, 9, 9), List.of(points(3, 3, 6, 6)));
    Terrain terrain = Terrain.builder(0).obstacle("Ring", ring).build();
    assertThat(length(terrain, at(3, 3), at(6, 6))).isCloseTo(Math.sqrt(18), within(1e-9));
    assertThat(length(terrain, at(4, 4), at(-1, 4))).isEqualTo(NONE);
    assertThat(terrain.connected()).isFalse();
  }

  @SafeVarargs
  private static Terrain among(List<Point>... obstacles) {
    Terrain.Builder terrain = Terrain.builder(0);
    for (int i = 0; i < obstacles.length; i++) {
      terrain.obstacle("Obstacle " + i, Region.of(obstacles[i]));
    }
    return terrain.build();
  }

  private static Placement at(double x, double y) {
    return new Location(0, "Here", "", new Point(x, y), null);
  }

  private static double length(Terrain terrain, Placement a, Placement b) {
    return terrain.noWalk().between(a, b) > 0 ? NONE : terrain.walking().between(a, b);
  }

  /** A building, or -1 for a point, and where walks to it end. */
  private record End(int building, List<Point> points) {
    Placement in(Terrain terrain, UnaryOperator<Point> move) {
      Point point = move.apply(points.get(0));
      return building < 0
          ? at(point.x(), point.y())
          : Terrain.footprintOf(terrain.outline(building).orElseThrow());
    }
  }

  private static End end(RandomGround ground, int building) {
    if (building < 0) {
      int parts = 1 + ground.random.nextInt(2);
      DoubleSupplier any =
          () -> ground.random.nextInt(parts * RandomGround.SIDE + 1) / (double) parts;
      return new End(-1, points(any.getAsDouble(), any.getAsDouble()));
    }
    Coordinate centre = polygon(ground.buildings.get(building)).getCentroid().getCoordinate();
    List<Point> doors = ground.doors.get(building);
    return new End(building, doors.isEmpty() ? points(centre.x, centre.y) : doors);
  }

  private static Geometry open(RandomGround ground, End a, End b, double thicker) {
    BufferParameters sharp =
        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 20);
    Geometry open = BufferOp.bufferOp(polygon(ground.boundary), -thicker, sharp);
    List<List<Point>> solids = new ArrayList<>(ground.obstacles);
    for (int i = 0; i < ground.buildings.size(); i++) {
      if ((i != a.building() && i != b.building()) || !ground.doors.get(i).isEmpty()) {
        solids.add(ground.buildings.get(i));
      }
    }
    for (List<Point> solid : solids) {
      open = open.difference(BufferOp.bufferOp(polygon(solid), thicker, sharp));
    }
    return open;
  }

  /** Dijkstra's algorithm on every line between two corners that JTS finds to be in the open. */
  private static double oracle(RandomGround ground, End a, End b) {
    if (!Collections.disjoint(a.points(), b.points())) {
      return 0;
    }
    PreparedGeometry open = PreparedGeometryFactory.prepare(open(ground, a, b, THICKER));
    List<Point> nodes = new ArrayList<>();
    for (Coordinate corner : open(ground, a, b, 2 * THICKER).getCoordinates()) {
      nodes.add(new Point(corner.x, corner.y));
    }
    for (Point end : Stream.concat(a.points().stream(), b.points().stream()).toList()) {
      for (Point step : points(4, 1, -1, 4, -4, -1, 1, -4)) {
        nodes.add(new Point(end.x() + step.x() * 3 * THICKER, end.y() + step.y() * 3 * THICKER));
      }
    }
    nodes.removeIf(node -> !open.covers(line(List.of(node))));
    Map<Point, Double> waiting = new HashMap<>();
    nodes.forEach(node -> waiting.put(node, near(node, a) ? 0 : NONE));
    while (!waiting.isEmpty()) {
      Point next = Collections.min(waiting.entrySet(), Map.Entry.comparingByValue()).getKey();
      double length = waiting.remove(next);
      if (length == NONE || near(next, b)) {
        return length;
      }
      waiting.replaceAll(
          (node, known) -> {
            Geometry leg = line(List.of(next, node));
            double through = length + leg.getLength();
            return through < known && open.covers(leg) ? through : known;
          });
    }
    return NONE;
  }

  private static boolean near(Point node, End end) {
    return end.points().stream()
        .anyMatch(p -> Math.hypot(p.x() - node.x(), p.y() - node.y()) < 200 * THICKER);
  }
}
