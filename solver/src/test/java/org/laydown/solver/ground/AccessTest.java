package org.laydown.solver.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.ground.RandomGround.line;
import static org.laydown.solver.ground.RandomGround.points;
import static org.laydown.solver.ground.RandomGround.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Access;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Terrain;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

class AccessTest {
  private static final int SEEDS = Integer.getInteger("ground.seeds", 120);
  private static final int BUILDINGS = 2;
  private static final int FACILITIES = 8;
  private static final List<Integer> ALL = IntStream.range(0, FACILITIES).boxed().toList();

  /** A layout on random ground. The source is a building, a movable facility, or a zone for -1. */
  private record Site(
      RandomGround ground, List<Footprint> boxes, int source, List<Point> zone, double width) {
    static Site of(int seed) {
      RandomGround ground = new RandomGround(seed, seed % 8, BUILDINGS);
      Random random = ground.random;
      List<Footprint> boxes = new ArrayList<>();
      for (int f = BUILDINGS; f < FACILITIES; f++) {
        boxes.add(
            new Footprint(
                random.nextInt(11),
                random.nextInt(11),
                1 + random.nextInt(2),
                1 + random.nextInt(2)));
      }
      double width = List.of(0.5, 1.0, 2.0, 2.0, Math.sqrt(2)).get(random.nextInt(5));
      return new Site(ground, boxes, random.nextInt(4) - 1, ground.shape(), width);
    }

    Access access(Terrain terrain) {
      return source < 0
          ? terrain.reachable(ALL, Region.of(zone), width)
          : terrain.reachable(ALL, source, width);
    }

    Layout layout(Terrain terrain) {
      List<Placement> all = new ArrayList<>();
      for (int b = 0; b < BUILDINGS; b++) {
        all.add(Terrain.footprintOf(terrain.outline(b).orElseThrow()));
      }
      all.addAll(boxes);
      return new Layout(all);
    }

    Geometry shape(int f) {
      return f < 0
          ? polygon(zone)
          : f < BUILDINGS ? polygon(ground.buildings.get(f)) : polygon(boxes.get(f - BUILDINGS));
    }

    /** Where JTS lets the centre of a disc be. */
    Geometry open(double radius) {
      BufferParameters fine = new BufferParameters(48);
      fine.setSimplifyFactor(0);
      Geometry open = BufferOp.bufferOp(polygon(ground.boundary), -radius, fine);
      for (Geometry solid :
          Stream.concat(
                  ground.obstacles.stream().map(RandomGround::polygon),
                  ALL.stream().map(this::shape))
              .toList()) {
        open = open.difference(BufferOp.bufferOp(solid, radius, fine));
      }
      return open;
    }

    /** The facilities that no piece of the open ground joins to the source. */
    Set<Integer> cutOff(double disc) {
      Set<Integer> cut = new TreeSet<>(ALL);
      cut.remove(source);
      Geometry open = open(disc / 2);
      for (int i = 0; i < open.getNumGeometries(); i++) {
        Geometry piece = open.getGeometryN(i);
        Predicate<Integer> touches =
            f -> !piece.isEmpty() && piece.isWithinDistance(shape(f), disc / 2 + 1e-6);
        if (touches.test(source)) {
          cut.removeIf(touches);
        }
      }
      return cut;
    }
  }

  @Test
  void agreesWithThePiecesOfGroundThatJtsLeavesADiscAHairSmaller() {
    int cut = 0;
    int certain = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Site site = Site.of(seed);
      Set<Integer> truth = site.cutOff(site.width() * 0.9995);
      for (Terrain terrain :
          List.of(
              site.ground().terrain(FACILITIES, p -> p),
              site.ground().terrain(FACILITIES, site.ground().jitter()))) {
        Access access = site.access(terrain);
        Layout layout = site.layout(terrain);
        assertThat(cutOff(access, layout)).as("seed " + seed).isEqualTo(truth);
        List<Integer> alone = ALL.stream().filter(f -> access.at(f, layout.of(f)) > 0).toList();
        assertThat(truth.containsAll(alone)).as("seed " + seed).isTrue();
        certain += alone.size();
      }
      cut += truth.size();
    }
    assertThat(cut).isBetween(SEEDS, 5 * SEEDS);
    assertThat(certain).isGreaterThan(SEEDS / 2);
  }

  @Test
  void aRouteKeepsClearAndAPinchIsAsWideAsTheWidestDiscThatPasses() {
    int pinches = 0;
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      Site site = Site.of(seed);
      Terrain terrain = site.ground().terrain(FACILITIES, p -> p);
      Access access = site.access(terrain);
      Layout layout = site.layout(terrain);
      double radius = site.width() / 2;
      Geometry open = site.open(0.98 * radius);
      for (int f : access.facilities()) {
        String where = "seed " + seed + ", facility " + f;
        List<Point> route = access.route(layout, f);
        Optional<Access.Pinch> pinch = access.pinch(layout, f);
        assertThat(route.isEmpty()).as(where).isEqualTo(pinch.isPresent());
        if (pinch.isEmpty()) {
          assertThat(open.covers(line(route))).as(where + route).isTrue();
          assertThat(line(route.subList(0, 1)).distance(site.shape(site.source())))
              .isLessThan(radius + 1e-6);
          assertThat(line(List.of(route.get(route.size() - 1))).distance(site.shape(f)))
              .isLessThan(radius + 1e-6);
        } else if (pinch.get().width() > 0 && pinches++ % 3 == 0) {
          assertThat(site.cutOff(0.99 * pinch.get().width())).as(where).doesNotContain(f);
          assertThat(site.cutOff(1.01 * pinch.get().width())).as(where).contains(f);
        }
      }
    }
    assertThat(pinches).isGreaterThan(10);
  }

  @Test
  void aGapExactlyAsWideAsTheDiscPassesAndANarrowerOneIsThePinch() {
    // The gap lies between the corners (8, 4) and (11, 8).
    Terrain terrain =
        Terrain.builder(4)
            .boundary(Region.of(points(0, -10, 20, 20)))
            .obstacle("Wall", Region.of(points(11, 8, 20, 9)))
            .build();
    Layout layout = layout(0, -10, 2, 2, 0, 3, 8, 1, 0, 18, 2, 2, 18, -10, 2, 2);
    assertThat(cutOff(terrain.reachable(List.of(2, 3), 0, 5), layout)).isEmpty();
    Access wider = terrain.reachable(List.of(2, 3), 0, 5.00001);
    assertThat(cutOff(wider, layout)).containsExactly(2);
    Access.Pinch pinch = wider.pinch(layout, 2).orElseThrow();
    assertThat(pinch.point()).isEqualTo(new Point(9.5, 6));
    assertThat(pinch.width()).isCloseTo(5, within(1e-9));
    assertThat(wider.detail(layout, 2)).isEqualTo("the way in narrows to 5");
    assertThat(wider.at(2, layout.of(2))).isZero();
    Layout walled = layout.moved(1, new Footprint(0, 8, 11, 1));
    assertThat(wider.detail(walled, 2)).isEqualTo("walled in");
    assertThat(wider.pinch(walled, 2).orElseThrow().point().y()).isCloseTo(8, within(0.1));
  }

  @Test
  void aRoadOutsideTheBoundaryIsTouchedAcrossIt() {
    Terrain terrain = Terrain.builder(1).boundary(Region.of(points(0, 0, 20, 20))).build();
    Layout layout = layout(9, 9, 2, 2);
    assertThat(cutOff(terrain.reachable(List.of(0), Region.of(points(5, -4, 9, 0)), 4), layout))
        .isEmpty();
    assertThat(cutOff(terrain.reachable(List.of(0), Region.of(points(5, -4, 9, -0.1)), 4), layout))
        .containsExactly(0);
  }

  @Test
  void aBuildingThatALayoutPutsElsewhereBarsTheWayThere() {
    Footprint wall = new Footprint(0, 9, 20, 1);
    Terrain terrain =
        Terrain.builder(3)
            .boundary(Region.of(points(0, 0, 20, 20)))
            .building(1, wall, null, List.of())
            .build();
    Access access = terrain.reachable(List.of(2), 0, 2);
    Layout layout = layout(0, 0, 2, 2, 0, 9, 20, 1, 0, 14, 2, 2);
    assertThat(cutOff(access, layout)).containsExactly(2);
    assertThat(cutOff(access, layout.moved(1, new Footprint(0, 19, 20, 1)))).isEmpty();
    assertThat(cutOff(access, layout.moved(1, new Footprint(0, 6, 20, 1)))).containsExactly(2);
  }

  @Test
  void refusesAWidthThatIsNotPositive() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Terrain.builder(2).build().reachable(List.of(1), 0, 0))
        .withMessageContaining("Make it positive");
  }

  private static Layout layout(double... boxes) {
    return new Layout(
        IntStream.range(0, boxes.length / 4)
            .<Placement>mapToObj(
                i ->
                    new Footprint(
                        boxes[4 * i], boxes[4 * i + 1], boxes[4 * i + 2], boxes[4 * i + 3]))
            .toList());
  }

  private static Set<Integer> cutOff(Access access, Layout layout) {
    Set<Integer> cut = new TreeSet<>();
    access.forEachMatch(layout, (f, other, amount) -> cut.add(f));
    return cut;
  }
}
