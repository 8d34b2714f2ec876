package org.laydown.report.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.report.testing.Drawings.on;
import static org.laydown.report.testing.Drawings.texts;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Palette;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Subject;
import org.laydown.report.testing.Drawings;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

class PlanTest {
  private final Problem yard = Samples.yard().build();

  @Test
  void drawsLocationsAtTheirCoordinatesAndFindsWhatIsThere() {
    Plan plan = Plan.of(yard);
    Drawing drawing = plan.draw(Samples.at(yard, 0, 3, 1));
    assertThat(drawing.toScale()).isTrue();
    assertThat(drawing.subjectAt(new Point(36, 0))).isEqualTo(new Subject.OfFacility(1));
    assertThat(plan.locationAt(new Point(25, 1))).contains(Samples.at(yard, 2).of(0));
    assertThat(plan.locationAt(new Point(18, 0))).isEmpty();
    assertThat(drawing.graphicAt(new Point(0, 0)))
        .map(Graphic::tooltip)
        .contains("Fuel: Fuel store\nLocation 1\nGroup hazards");
    assertThat(texts(drawing)).contains("Fuel store", "hazards", "welfare", "Free location", "5 m");
    assertThat(on(Layer.BROKEN, drawing)).isEmpty();
    List<Graphic> flows = on(Layer.FLOWS, drawing);
    assertThat(flows)
        .map(Graphic::tooltip)
        .containsExactly("Canteen → 仓库: flow 0.5", "Fuel ↔ 仓库: flow 4");
    assertThat(flows.get(1).style().width()).isGreaterThan(3 * flows.get(0).style().width());
  }

  @Test
  void marksBrokenConstraintsInRed() {
    Drawing drawing = Plan.of(yard).draw(Samples.at(yard, 0, 1, 3));
    Graphic link = drawing.graphicAt(new Point(6, 0)).orElseThrow();
    assertThat(link.style().stroke()).isEqualTo(Palette.BROKEN);
    assertThat(link.tooltip())
        .isEqualTo("Breaks keep Fuel away (line 9): Fuel and Canteen, 12 m apart");
  }

  @Test
  void previewsAPartialCurrentLayout() {
    Drawing drawing = Plan.of(Samples.withCurrent(Samples.yard(), 2)).preview();
    assertThat(drawing.subjectAt(new Point(24, 0))).isEqualTo(new Subject.OfFacility(0));
    assertThat(texts(drawing)).contains("2 facilities have no place yet.");
    assertThat(on(Layer.FIXED, Plan.of(Samples.plot().build()).preview())).hasSize(1);
  }

  @Test
  void pointsAlongOneWayRoads() {
    Location last = (Location) Samples.at(yard, 3).of(0);
    Feature.RoadEnd corner = new Feature.RoadEnd("Corner", null, new Point(36, 30));
    Feature road = new Feature.Road(corner, new Feature.RoadEnd("4", last, last.position()), true);
    List<Graphic> graphics = on(Layer.ROADS, Plan.of(Samples.yard().show(road).build()).preview());
    List<Point> arrow = ((Figure.Polygon) graphics.get(1).figure()).rings().get(0);
    assertThat(arrow.get(0).x()).isEqualTo(36);
    assertThat(arrow.get(0).y()).isLessThan(arrow.get(1).y());
  }

  @Test
  void keepsTheNamelessBendsOfADrawnRoadApart() {
    Feature road =
        new Feature.Road(
            new Feature.RoadEnd("", null, new Point(0, 30)),
            new Feature.RoadEnd("", null, new Point(36, 30)),
            false);
    assertThat(
            on(Layer.ROADS, Plan.of(Samples.yard().show(road).build()).preview()).get(0).figure())
        .isEqualTo(new Figure.Line(List.of(new Point(0, 30), new Point(36, 30))));
  }

  @Test
  void drawsAGridToScale() {
    Drawing drawing = Plan.of(Samples.plot().build()).draw(Samples.plotLayout());
    assertThat(on(Layer.FACILITIES, drawing).get(0).figure().bounds())
        .isEqualTo(new Box(20, 20, 10, 30));
    assertThat(on(Layer.REACH, drawing).get(0).figure())
        .isEqualTo(new Figure.Circle(new Point(100 / 3.0 + 5, 30), 25));
    Figure gap = on(Layer.CLEARANCES, drawing).get(0).figure();
    assertThat(gap.contains(new Point(84.9, 25), 0)).isTrue();
    assertThat(gap.contains(new Point(82, 42), 0)).as("17 from the corner").isFalse();
    assertThat(texts(drawing)).contains("Road", "Reach", "Safety gap");
  }

  @Test
  void drawsNeighboursTogetherWhereTheTableHoldsCloseness() {
    Matrix chain = Matrix.of(9, 9, (a, b) -> Math.abs(a - b) == 1 ? 1 : 0);
    Problem problem =
        Problem.builder(List.of(Facility.named("A")), Space.Locations.numbered(9))
            .add(Term.travel("Neighbours", Matrix.of(1, 1, (a, b) -> 1), chain))
            .build();
    Plan plan = Plan.of(problem);
    Point first = plan.box(Samples.at(problem, 0).of(0)).centre();
    assertThat(
            IntStream.range(0, 9)
                .mapToObj(
                    i ->
                        PlaneGeometry.distance(
                            first, plan.box(Samples.at(problem, i).of(0)).centre())))
        .isSorted();
    assertThat(texts(plan.preview()))
        .contains("Schematic, not to scale: neighbouring locations are drawn together.");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 12, 50, 130})
  void letsNoBoxesOrLabelsCollide(int count) {
    SplittableRandom random = new SplittableRandom(count);
    List<Location> scattered = new ArrayList<>();
    List<Facility> facilities = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point at = new Point(5 * random.nextInt(20), 5 * random.nextInt(12));
      scattered.add(new Location(i, "L" + i, "", i % 9 == 8 ? null : at, i % 2 == 0 ? 90.0 : null));
      facilities.add(new Facility("Facility" + i, "A rather long label", "", null));
    }
    Problem mapped = Problem.builder(facilities, new Space.Locations(scattered)).build();
    for (Problem problem : List.of(mapped, Samples.random(count, count + 2, count))) {
      Drawing drawing = Plan.of(problem).draw(Samples.shifted(problem, 0));
      assertThat(drawing.toScale()).isEqualTo(problem == mapped);
      assertThat(on(Layer.FACILITIES, drawing)).hasSize(count);
      assertThat(on(Layer.LABELS, drawing).size()).isGreaterThan(count / 2);
      assertApart(on(Layer.FACILITIES, drawing));
      assertApart(
          on(Layer.LABELS, drawing).stream()
              .filter(label -> label.figure() instanceof Figure.Text)
              .toList());
    }
  }

  private static void assertApart(List<Graphic> graphics) {
    List<Box> boxes =
        graphics.stream().map(graphic -> graphic.figure().bounds().grown(-1e-9)).toList();
    for (int i = 0; i < boxes.size(); i++) {
      assertThat(boxes.get(i).width()).isPositive();
      assertThat(boxes.subList(0, i)).noneMatch(boxes.get(i)::overlaps);
    }
  }

  /** The middle one of nine has no room inside, and no free side. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 2})
  void aViewNamesEveryFacilityAtAnySize(double pixel) {
    List<Facility> facilities = new ArrayList<>();
    List<Placement> placements = new ArrayList<>();
    for (int f = 0; f < 9; f++) {
      int row = f / 3;
      facilities.add(new Facility("Materials" + f, "", "", new Size(4, 3, false)));
      placements.add(new Footprint(20 + 4 * (f % 3), 20 + 3 * row, 4, 3));
    }
    Problem packed = Problem.builder(facilities, new Space.Grid(60, 50, 1, null)).build();
    assertThat(Drawings.texts(Plan.of(packed).draw(new Layout(placements), pixel)))
        .containsAll(facilities.stream().map(Facility::name).toList());
  }
}
