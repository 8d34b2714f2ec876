package org.laydown.solver.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Terrain;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A small seeded plot whose corners are whole numbers, so that things often touch, overlap and line
 * up. It is given both as a terrain and as JTS's geometry.
 */
final class RandomGround {
  static final int SIDE = 12;
  static final GeometryFactory JTS = new GeometryFactory();

  final Random random;
  final List<Point> boundary;
  final List<List<Point>> obstacles = new ArrayList<>();
  final List<List<Point>> buildings = new ArrayList<>();
  final List<List<Point>> doors = new ArrayList<>();

  RandomGround(long seed, int obstacleCount, int buildingCount) {
    random = new Random(seed * 7919);
    boundary =
        random.nextBoolean()
            ? points(0, 0, SIDE, 0, SIDE, SIDE, 0, SIDE)
            : points(0, 0, 5, 0, 5, 3, 7, 3, 7, 0, SIDE, 0, SIDE, 8, 8, SIDE, 0, SIDE);
    for (int i = 0; i < obstacleCount; i++) {
      obstacles.add(shape());
    }
    while (buildings.size() < buildingCount) {
      List<Point> shape = shape();
      if (buildings.stream().map(RandomGround::footprint).noneMatch(footprint(shape)::equals)) {
        buildings.add(shape);
        doors.add(Stream.generate(() -> onOutline(shape)).limit(random.nextInt(3)).toList());
      }
    }
  }

  private Point onOutline(List<Point> shape) {
    int i = random.nextInt(shape.size());
    Point from = shape.get(i);
    Point to = shape.get((i + 1) % shape.size());
    return random.nextBoolean()
        ? from
        : new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
  }

  List<Point> shape() {
    int w = 1 + random.nextInt(4);
    int h = 1 + random.nextInt(4);
    List<Point> shape =
        switch (random.nextInt(7)) {
          case 0 -> points(0, 0, w, 0, 0, h);
          case 1 -> points(0, 0, w + 1, 0, w + 1, 1, 1, 1, 1, h + 1, 0, h + 1);
          case 2 -> points(0, 0, 4, 0, 4, h + 1, 3, h + 1, 3, 1, 1, 1, 1, h + 1, 0, h + 1);
          case 3 -> points(1, 0, 2, 1, 1, 2, 0, 1);
          default -> points(0, 0, w, 0, w, h, 0, h);
        };
    int x = random.nextInt(SIDE);
    int y = random.nextInt(SIDE);
    int signX = x < SIDE / 2 ? 1 : -1;
    int signY = y < SIDE / 2 ? 1 : -1;
    return shape.stream().map(p -> new Point(x + signX * p.x(), y + signY * p.y())).toList();
  }

  /** The terrain after a shift and a turn. The buildings are the first facilities. */
  Terrain terrain(int facilities, UnaryOperator<Point> move) {
    Terrain.Builder terrain = Terrain.builder(facilities).boundary(region(boundary, move));
    for (int i = 0; i < obstacles.size(); i++) {
      terrain.obstacle("Obstacle " + i, region(obstacles.get(i), move));
    }
    for (int b = 0; b < buildings.size(); b++) {
      Region outline = region(buildings.get(b), move);
      List<Point> moved = doors.get(b).stream().map(move).toList();
      terrain.building(b, Terrain.footprintOf(outline), outline, moved);
    }
    return terrain.build();
  }

  /**
   * A turn by any angle and a shift to survey coordinates, with all the rounding that they bring.
   */
  UnaryOperator<Point> anyMove() {
    double angle = random.nextDouble(2 * Math.PI);
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return p -> new Point(532100 + cos * p.x() - sin * p.y(), 4181200 + sin * p.x() + cos * p.y());
  }

  /** Moves each point by about 1e-9, as turning it there and back does. */
  UnaryOperator<Point> jitter() {
    return p ->
        new Point(p.x() + random.nextDouble(-1e-9, 1e-9), p.y() + random.nextDouble(-1e-9, 1e-9));
  }

  static Footprint footprint(List<Point> outline) {
    return Terrain.footprintOf(Region.of(outline));
  }

  static Region region(List<Point> corners, UnaryOperator<Point> move) {
    return Region.of(corners.stream().map(move).toList());
  }

  static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }

  static Geometry polygon(List<Point> corners) {
    return JTS.createPolygon(
        coordinates(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList()));
  }

  static Geometry polygon(Footprint f) {
    return polygon(points(f.x(), f.y(), f.right(), f.y(), f.right(), f.top(), f.x(), f.top()));
  }

  static Geometry line(List<Point> points) {
    return points.stream().distinct().count() == 1
        ? JTS.createPoint(coordinates(points)[0])
        : JTS.createLineString(coordinates(points));
  }

  private static Coordinate[] coordinates(List<Point> points) {
    return points.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new);
  }
}
