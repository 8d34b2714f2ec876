package org.laydown.solver.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class PolygonsTest {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** Whole coordinates make many rectangles touch an edge or a corner exactly. */
  @Test
  void testsRectanglesAsJtsDoes() {
    RandomGenerator random = new SplittableRandom(1);
    int covered = 0;
    int touching = 0;
    for (int round = 0; round < 30; round++) {
      List<Point> outline = star(random);
      int x = random.nextInt(-14, 10);
      int y = random.nextInt(-14, 10);
      Polygons block = Polygons.of(List.of(new Point(x, y), new Point(x + 4, y + 3)));
      Geometry blockTruth = rectangle(new Footprint(x, y, 4, 3));
      Polygons shape = Polygons.of(outline);
      Geometry truth = polygon(outline);
      if (!truth.getBoundary().intersects(blockTruth)) {
        boolean hole = truth.covers(blockTruth);
        shape = hole ? shape.minus(block) : shape.union(block);
        truth = hole ? truth.difference(blockTruth) : truth.union(blockTruth);
      }
      for (int i = 0; i < 300; i++) {
        Footprint at =
            new Footprint(
                random.nextInt(-22, 20),
                random.nextInt(-22, 20),
                random.nextInt(1, 9),
                random.nextInt(1, 9));
        Geometry box = rectangle(at);
        boolean touches = truth.touches(box);
        assertThat(shape.covers(at)).as("%s covers %s", truth, at).isEqualTo(truth.covers(box));
        assertThat(shape.overlaps(at))
            .as("%s overlaps %s", truth, at)
            .isEqualTo(truth.intersects(box) && !touches);
        covered += shape.covers(at) ? 1 : 0;
        touching += touches ? 1 : 0;
      }
    }
    assertThat(covered).isGreaterThan(300);
    assertThat(touching).isGreaterThan(100);
  }

  @Test
  void decimalsThatAddUpToAnEdgeOnlyTouchIt() {
    Polygons left = Polygons.of(List.of(new Point(0, 0), new Point(0.3, 1)));
    Polygons right = Polygons.of(List.of(new Point(0.3, 0), new Point(1, 1)));
    Footprint flush = new Footprint(0.1, 0, 0.2, 1);
    Footprint over = new Footprint(0.1, 0, 0.20001, 1);

    assertThat(left.covers(flush)).isTrue();
    assertThat(right.overlaps(flush)).isFalse();
    assertThat(left.covers(over)).isFalse();
    assertThat(right.overlaps(over)).isTrue();
    assertThat(left.union(right).covers(over)).isTrue();
  }

  @Test
  void aRectangleAroundAWholeShapeOverlapsItAndNothingOverlapsAnEmptyOne() {
    Polygons small = Polygons.of(List.of(new Point(1, 1), new Point(2, 1), new Point(1, 2)));
    Footprint around = new Footprint(-5, -5, 10, 10);

    assertThat(small.overlaps(around)).isTrue();
    assertThat(small.covers(around)).isFalse();
    assertThat(small.minus(small).overlaps(around)).isFalse();
    assertThat(small.minus(small).covers(new Footprint(0.2, 0.2, 0.1, 0.1))).isFalse();
  }

  private static List<Point> star(RandomGenerator random) {
    List<Point> corners = new ArrayList<>();
    int count = random.nextInt(3, 16);
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * i / count;
      double radius = random.nextInt(7, 21);
      corners.add(
          new Point(Math.rint(radius * Math.cos(angle)), Math.rint(radius * Math.sin(angle))));
    }
    return corners;
  }

  private static Geometry polygon(List<Point> corners) {
    List<Point> ring = new ArrayList<>(corners);
    ring.add(corners.get(0));
    return JTS.createPolygon(
        ring.stream().map(p -> new Coordinate(p.x(), p.y())).toArray(Coordinate[]::new));
  }

  private static Geometry rectangle(Footprint at) {
    return JTS.toGeometry(new Envelope(at.x(), at.right(), at.y(), at.top()));
  }
}
