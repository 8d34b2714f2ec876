package org.laydown.dsl.input.drawings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laydown.dsl.input.drawings.Dxf.hatch;
import static org.laydown.dsl.input.drawings.Dxf.layer;
import static org.laydown.dsl.input.drawings.Dxf.line;
import static org.laydown.dsl.input.drawings.Dxf.open;
import static org.laydown.dsl.input.drawings.Dxf.square;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.input.drawings.outlines.Gap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

class OutlinesTest {
  private static List<Double> areas(String... entities) throws Exception {
    return layer(entities).outlines().stream()
        .map(outline -> Math.rint(outline.getArea() * 100) / 100)
        .sorted()
        .toList();
  }

  @Test
  void aSmallGapIsBridgedWithoutMovingACorner() throws Exception {
    Layer layer = layer(open(0, 0, 100, 0, 100, 50), line(99.99, 50, 0, 50), line(0, 50, 0, 0.004));
    assertThat(layer.onlyOutline().getArea()).isCloseTo(5000, within(1e-9));
    assertThat(layer.outlineWarnings()).isEmpty();
  }

  @Test
  void aWiderGapIsPlaced() throws Exception {
    Layer layer = layer(open(0, 0, 100, 0, 100, 50), open(99.98, 50, 0, 50, 0, 0));
    assertThatThrownBy(layer::onlyOutline)
        .hasMessage(
            "The outline on layer \"L\" does not close: there is a gap of 0.02 between (100, 50)"
                + " and (99.98, 50). Join the lines in the drawing, to within 1 cm.");
  }

  @Test
  void aDividerThatFallsShortIsAGapAndAnOvershootIsNot() throws Exception {
    Layer layer = layer(open(-1, 0, 20, 0, 20, 10), open(20, 10, 0, 10, 0, -1), line(8, 0, 8, 9.5));
    assertThat(layer.onlyOutline().getArea()).isEqualTo(200);
    assertThat(layer.gaps()).containsExactly(new Gap(8, 9.5, 8, 10));
    assertThat(layer.outlineWarnings()).singleElement().asString().contains("gap of 0.5");
  }

  @Test
  void aLineThatEndsOnItselfCloses() throws Exception {
    assertThat(areas(open(0, -5, 0, 10, 10, 10, 10, 0, 0.005, 0))).containsExactly(100.0);
  }

  @Test
  void parcelsOfSloppyLinesAreAllFoundWhereverTheyLie() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int columns = 1 + random.nextInt(4);
      int rows = 1 + random.nextInt(4);
      double turn = random.nextDouble() * 7;
      List<String> lines = new ArrayList<>();
      for (int i = 0; i <= columns; i++) {
        lines.add(sloppy(random, turn, 10 * i, 0, 10 * i, 7 * rows));
        for (int j = 0; j <= rows && i < columns; j++) {
          for (int copies = 1 + random.nextInt(2); copies > 0; copies--) {
            lines.add(sloppy(random, turn, 10 * i, 7 * j, 10 * i + 10, 7 * j));
          }
        }
      }
      Collections.shuffle(lines, random);
      Layer layer = layer(lines.toArray(String[]::new));
      assertThat(layer.outlines())
          .hasSize(columns * rows)
          .allSatisfy(parcel -> assertThat(parcel.getArea()).isCloseTo(70, within(0.15)))
          .allMatch(Polygon::isValid);
      assertThat(layer.gaps()).isEmpty();
    }
  }

  /** A line in survey coordinates whose ends are up to 4.3 mm off. */
  private static String sloppy(Random random, double turn, double... xy) {
    double[] ends = new double[4];
    for (int i = 0; i < 4; i += 2) {
      double x = xy[i] + random.nextDouble(-0.003, 0.003);
      double y = xy[i + 1] + random.nextDouble(-0.003, 0.003);
      ends[i] = 532_100 + x * Math.cos(turn) - y * Math.sin(turn);
      ends[i + 1] = 5_181_200 + x * Math.sin(turn) + y * Math.cos(turn);
    }
    return line(ends[0], ends[1], ends[2], ends[3]);
  }

  @Test
  void openLinesBorrowAnEdgeFromAClosedOneButDoNotDivideIt() throws Exception {
    assertThat(areas(square("L", 0, 0, 10), open(10, 2, 13, 2, 13, 6, 10, 6), line(0, 5, 10, 5)))
        .containsExactly(12.0, 100.0);
  }

  @Test
  void onlyAHatchHasHoles() throws Exception {
    assertThat(areas(square("L", 0, 0, 10), square("L", 2, 2, 2))).containsExactly(4.0, 100.0);
    assertThat(areas(open(0, 0, 9, 0, 9, 9), open(9, 9, 0, 9, 0, 0), square("L", 2, 2, 2)))
        .containsExactly(4.0, 81.0);
    assertThat(areas(hatch(0, 1, 5, 3))).containsExactly(4.0, 64.0);
    assertThat(areas(hatch(1, 1, 5, 3))).containsExactly(64.0);
    assertThat(areas(hatch(2, 1, 5, 3))).containsExactly(100.0);
  }

  @Test
  void anOutlineDrawnTwiceIsOne() throws Exception {
    Layer layer = layer(square("L", -5, -5, 10), square("L", -3, -3, 6), hatch(0, 5, 3));
    assertThat(layer.onlyOutline().getArea()).isEqualTo(64);
    assertThat(layer.outlineAt(0, 0).getArea()).isEqualTo(36);
    assertThat(areas(square("L", 0, 0, 9), open(9, 9.004, 9, 0, 4, 0, 0, 0, 0, 9, 9, 9.004)))
        .containsExactly(81.0);
    String halves = "0|ARC|8|L|10|0|20|0|40|900|50|%s|51|%s|";
    assertThat(
            areas(
                "0|CIRCLE|8|L|10|0|20|0|40|900|",
                halves.formatted(10.5, 190.5),
                halves.formatted(190.5, 10.5)))
        .hasSize(1);
    assertThat(areas(open(0, 0, 9, 0, 9, 9, 0, 0), open(0, 0, 0, 9, 9, 9, 0, 0))).hasSize(2);
  }

  @Test
  void aThinSegmentOfACircleHasItsArea() throws Exception {
    double x = 100 * Math.cos(Math.toRadians(10));
    double y = 100 * Math.sin(Math.toRadians(10));
    Layer layer = layer("0|ARC|8|L|10|0|20|0|40|100|50|350|51|10|", line(x, y, x, -y));
    double angle = Math.toRadians(20);
    assertThat(layer.onlyOutline().getArea())
        .isCloseTo(5000 * (angle - Math.sin(angle)), withinPercentage(0.01));
  }

  @Test
  void aSplineRunsThroughItsFitPoints() throws Exception {
    // By symmetry each span is a Bézier curve with arms of 1/2, which encloses 3.05 in all.
    Layer round = layer("0|SPLINE|8|L|70|1|11|10|21|0|11|0|21|10|11|-10|21|0|11|0|21|-10|");
    assertThat(round.onlyOutline().getArea()).isCloseTo(305, withinPercentage(0.01));
    // The natural spline through these is y = 6t - 2t³ at x = 3t.
    LineString arch = layer("0|SPLINE|8|L|11|0|21|0|11|3|21|4|11|6|21|0|").lines().get(0);
    assertThat(arch.getNumPoints()).isGreaterThan(50);
    for (Coordinate point : arch.getCoordinates()) {
      double t = Math.min(point.x, 6 - point.x) / 3;
      assertThat(point.y).isCloseTo(6 * t - 2 * t * t * t, within(1e-9));
    }
    // With upright tangents, the control points lie a third of the chord above the ends.
    LineString hoop =
        layer("0|SPLINE|8|L|12|0|22|2|13|0|23|-1|11|0|21|0|11|12|21|0|").lines().get(0);
    assertThat(hoop.getEnvelopeInternal().getMaxY()).isCloseTo(3, within(1e-3));
  }

  @Test
  void anOutlineThatCrossesItselfIsTold() throws Exception {
    Layer layer = layer(open(0, 0, 10, 10, 10, 0, 0, 10, 0, 0));
    assertThat(layer.outlines()).extracting(Polygon::getArea).containsExactly(25.0, 25.0);
    assertThat(layer.outlineWarnings()).singleElement().asString().contains("crosses itself");
  }

  @Test
  void severalAreListedWithPointsThatPickThem() throws Exception {
    Layer layer = layer(square("L", 0, 0, 20), square("L", 6, 6, 8));
    assertThatThrownBy(layer::onlyOutline)
        .hasMessage(
            "Layer \"L\" has 2 outlines, but one is needed: at (3, 10) with an area of 400 and at"
                + " (10, 10) with an area of 64. Add \"at\" and a point inside the one that you"
                + " mean.");
    assertThat(layer.outlineAt(3, 10).getArea()).isEqualTo(400);
    assertThat(layer.outlineAt(10, 10).getArea()).isEqualTo(64);
    assertThatThrownBy(() -> layer.outlineAt(30, 1))
        .hasMessageStartingWith("No outline on layer \"L\" lies round (30, 1). It has 2 outlines");
  }

  @Test
  void aLayerWithoutOutlinesSaysWhatItHolds() throws Exception {
    Layer layer = layer(line(0, 0, 9, 0), "0|TEXT|8|L|10|1|20|1|1|Gate|", "0|REGION|8|L|");
    assertThatThrownBy(layer::onlyOutline)
        .hasMessageStartingWith("Layer \"L\" has no outline. It holds 1 line, 1 text, 1 unread")
        .hasMessageContaining("cannot read: 1 REGION.");
    assertThatThrownBy(layer(hatch(0, 3))::requireLines).hasMessageContaining("has no lines");
  }

  @Test
  void aMeshOfCrossingsIsRefusedAndItsLinesRemain() throws Exception {
    List<String> mesh = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      mesh.add(line(i, -1, i, 400) + line(-1, i, 400, i));
    }
    Layer layer = layer(mesh.toArray(String[]::new));
    assertThatThrownBy(layer::requireOutlines).hasMessageContaining("more than 100,000 times");
    assertThat(layer.requireLines()).hasSize(800);
  }

  @Test
  void tooManyOpenLinesAreRefusedBeforeTheyAreJoined() throws Exception {
    String blocks = Dxf.section("BLOCKS", Dxf.block("B", line(0, 0, 1, 0)));
    String array = Dxf.entities(Dxf.insert("L", "B", "70|400|71|400|44|3|45|3|"));
    assertThatThrownBy(Dxf.read(blocks + array).layer("L")::requireOutlines)
        .hasMessageContaining("more than 100,000 open lines");
  }
}
