package org.laydown.report.space;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.solver.api.Point;

class MultidimensionalScalingTest {
  @Test
  void recoversAGeometryFromItsDistances() {
    SplittableRandom random = new SplittableRandom(3);
    List<Point> truth =
        Stream.generate(() -> new Point(random.nextInt(100), random.nextInt(60)))
            .limit(15)
            .toList();
    double[][] distances = new double[15][15];
    for (int i = 0; i < 15 * 15; i++) {
      distances[i / 15][i % 15] = PlaneGeometry.distance(truth.get(i / 15), truth.get(i % 15));
    }
    List<Point> found = MultidimensionalScaling.points(distances);
    for (int i = 0; i < 15 * 15; i++) {
      assertThat(PlaneGeometry.distance(found.get(i / 15), found.get(i % 15)))
          .isCloseTo(distances[i / 15][i % 15], within(0.001));
    }
  }
}
