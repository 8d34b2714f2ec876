package org.laydown.solver.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.solver.ground.RandomGround.points;
import static org.laydown.solver.ground.RandomGround.polygon;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Measure;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Terrain;
import org.locationtech.jts.geom.Geometry;

class TrueShapesTest {
  private static final Region ELL = Region.of(points(0, 0, 6, 0, 6, 2, 2, 2, 2, 6, 0, 6));
  private static final Footprint HALL = Terrain.footprintOf(ELL);
  private static final Terrain TERRAIN =
      Terrain.builder(2).building(0, HALL, ELL, List.of()).build();

  @Test
  void gapsReachesAndOverlapsAreThoseOfJts() {
    for (int seed = 0; seed < 300; seed++) {
      RandomGround ground = new RandomGround(seed, 0, 2);
      Terrain terrain = ground.terrain(3, ground.jitter());
      Region outline = terrain.outline(0).orElseThrow();
      Footprint a = Terrain.footprintOf(outline);
      Footprint b =
          seed % 2 == 0
              ? Terrain.footprintOf(terrain.outline(1).orElseThrow())
              : new Footprint(ground.random.nextInt(10), ground.random.nextInt(10), 2, 1);
      Geometry one = polygon(ground.buildings.get(0));
      Geometry other = seed % 2 == 0 ? polygon(ground.buildings.get(1)) : polygon(b);
      double farthest =
          Arrays.stream(one.getCoordinates())
              .mapToDouble(other.getCentroid().getCoordinate()::distance)
              .max()
              .orElseThrow();
      assertThat(terrain.measure(Measure.GAP).between(b, a))
          .isCloseTo(one.distance(other), within(1e-7));
      assertThat(terrain.measure(Measure.REACH).between(a, b)).isCloseTo(farthest, within(1e-7));
      assertThat(terrain.measure(Measure.OVERLAP).between(b, a) > 0)
          .isEqualTo(one.intersection(other).getArea() > 1e-9);
      assertThat(outline.distanceToLine(terrain.shape(b)))
          .isCloseTo(one.getBoundary().distance(other), within(1e-7));
      assertThat(outline.covers(terrain.shape(b))).isEqualTo(one.covers(other));
    }
  }

  @Test
  void theGridsOwnTermsUseTheOutline() {
    List<Facility> facilities =
        List.of(
            new Facility("Hall", "", "", new Size(HALL.width(), HALL.height(), false)),
            new Facility("Store", "", "", new Size(4, 4, false)));
    Problem problem =
        Problem.builder(facilities, new Space.Grid(6, 6, 1, null)).terrain(TERRAIN).build();
    assertThat(HALL.x()).isNegative();
    assertThat(problem.score(new Layout(List.of(HALL, new Footprint(2, 2, 4, 4)))).hard()).isZero();
    assertThat(problem.score(new Layout(List.of(HALL, new Footprint(1, 2, 4, 4)))).hard())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "14, 10, 2, 2, 0",
    "14, 13, 2, 2, 0",
    "14, 13.1, 2, 2, 1",
    "14, 14, 2, 2, 1",
    "14.1, 10, 2, 2, 1",
    "13, 10, 2, 2, 1",
    "12, 14, 9, 1, 0",
    "12.1, 14, 9, 1, 1",
    "13, 14, 2, 9, 0"
  })
  void rectanglesAreNextToEachOtherAlongHalfTheShorterSide(
      double x, double y, double width, double height, double offence) {
    Footprint canteen = new Footprint(10, 10, 4, 4);
    Footprint other = new Footprint(x, y, width, height);
    Region outline = Region.of(points(10, 10, 12, 10, 14, 10, 14, 12, 14, 14, 10, 14));
    Terrain outlined = Terrain.builder(2).building(0, canteen, outline, List.of()).build();
    assertThat(TERRAIN.nextTo().between(canteen, other)).isEqualTo(offence);
    assertThat(outlined.nextTo().between(other, canteen)).isEqualTo(offence);
  }

  @Test
  void aFacilityIsNextToAnOutlineInItsNook() {
    assertThat(TERRAIN.nextTo().between(HALL, new Footprint(2, 3, 1, 1))).isZero();
    assertThat(TERRAIN.nextTo().between(HALL, new Footprint(3, 3, 1, 1))).isEqualTo(1);
  }

  @Test
  void aFrameTakesPointsThereAndBackWithoutRoundingErrors() {
    Frame frame = Frame.of(new Point(532100, 4181200), new Point(-60, 80));
    assertThat(frame.toGrid(new Point(532020, 4181240))).isEqualTo(new Point(80, 40));
    assertThat(frame.toDrawing(new Point(80, 40))).isEqualTo(new Point(532020, 4181240));
    assertThat(frame.angle()).isCloseTo(126.8699, within(1e-4));
    Frame skew = Frame.of(new Point(532100.37, 4181200.11), new Point(7, 3));
    assertThat(skew.toGrid(skew.toDrawing(new Point(12.5, 0.3)))).isEqualTo(new Point(12.5, 0.3));
  }
}
