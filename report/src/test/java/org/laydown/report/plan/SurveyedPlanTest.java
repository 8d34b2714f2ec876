package org.laydown.report.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.report.testing.Drawings.on;
import static org.laydown.report.testing.Drawings.texts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.drawing.Subject;
import org.laydown.report.notation.Numbers;
import org.laydown.report.testing.Samples;
import org.laydown.report.testing.SurveyedSamples;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Flows;
import org.laydown.solver.api.Frame;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Product;
import org.laydown.solver.api.Region;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Survey;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.Terrain;

class SurveyedPlanTest {
  private static final Frame FRAME = SurveyedSamples.FRAME;

  private final Drawing drawing =
      Plan.of(SurveyedSamples.plot(FRAME).underlay(SurveyedSamples.survey(1, "")).build())
          .draw(SurveyedSamples.layout());

  private static Point at(double x, double y) {
    return new Point(532100 + 0.8 * x - 0.6 * y, 4181200 + 0.6 * x + 0.8 * y);
  }

  @Test
  void findsFacilitiesByTheirTurnedAndTrueShapes() {
    assertThat(drawing.subjectAt(at(14, 34))).isEqualTo(new Subject.OfFacility(3));
    assertThat(drawing.subjectAt(at(16, 34))).isNotEqualTo(new Subject.OfFacility(3));
    assertThat(drawing.subjectAt(at(58, 22))).isEqualTo(new Subject.OfFacility(1));
    assertThat(drawing.subjectAt(at(55, 35)))
        .as("the inner corner of the L")
        .isNotInstanceOf(Subject.OfFacility.class);
    Figure gap = on(Layer.CLEARANCES, drawing).get(0).figure();
    assertThat(gap.contains(at(50, 31.9), 0)).isTrue();
    assertThat(gap.contains(at(50, 32.1), 0)).isFalse();
  }

  @Test
  void tellsObstaclesFromBlockedZonesAndShowsDoorsAndNorth() {
    assertThat(drawing.graphicAt(at(68, 8)).orElseThrow().tooltip()).startsWith("Trees\nObstacle");
    assertThat(drawing.graphicAt(at(5, 55)).orElseThrow().tooltip())
        .isEqualTo("Soft ground\nBlocked");
    assertThat(
            PlaneGeometry.distance(
                on(Layer.DOORS, drawing).get(0).figure().bounds().centre(), at(40, 35)))
        .isLessThan(1e-6);
    assertThat(texts(drawing)).contains("N", "Obstacle", "Blocked", "Door", "Survey");
    assertThat(texts(Plan.of(Samples.plot().build()).preview())).doesNotContain("N");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 45, 46, 90, 134, 180, -170, -135, -90, -44})
  void labelsFitTheirFacilitiesAndReadDownThePage(int degrees) {
    Frame frame =
        Frame.of(
            new Point(-7000, 350),
            new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))));
    Drawing turned = Plan.of(SurveyedSamples.plot(frame).build()).draw(SurveyedSamples.layout());
    List<Figure.Text> labels =
        on(Layer.LABELS, turned).stream().map(label -> (Figure.Text) label.figure()).toList();
    assertThat(labels).allSatisfy(label -> assertThat(label.angle()).isBetween(-90.0, 90.001));
    List<String> expected =
        List.of("Gate", "Main hall", "Store for tools and fixings", "Site office");
    for (int f = 0; f < expected.size(); f++) {
      Subject facility = new Subject.OfFacility(f);
      List<Figure.Text> lines =
          labels.stream()
              .filter(
                  label ->
                      label.corners().stream()
                          .allMatch(corner -> turned.subjectAt(corner).equals(facility)))
              .toList();
      assertThat(lines.stream().map(Figure.Text::text).collect(Collectors.joining(" ")))
          .isEqualTo(expected.get(f));
      assertThat(
              lines.stream()
                  .map(
                      line ->
                          line.at().x() * Math.sin(Math.toRadians(line.angle()))
                              - line.at().y() * Math.cos(Math.toRadians(line.angle()))))
          .isSorted();
    }
  }

  @Test
  void aFlowGoesRoundTheHallToItsDoor() {
    Graphic flow =
        on(Layer.FLOWS, drawing).stream()
            .filter(line -> line.subject().equals(new Subject.OfFlow(0, 1)))
            .findFirst()
            .orElseThrow();
    List<Point> way = ((Figure.Line) flow.figure()).points();
    List<Point> corners = List.of(at(30, 50), at(40, 50), at(40, 35));
    assertThat(way).hasSize(4);
    for (int i = 0; i < corners.size(); i++) {
      assertThat(PlaneGeometry.distance(way.get(i + 1), corners.get(i))).isLessThan(1e-6);
    }
    assertThat(flow.tooltip())
        .endsWith("walking " + Numbers.text(Math.hypot(25, 47.5) + 25) + " m");
  }

  @Test
  void showsTheRouteToOneFacilityAndWhatCutsOffAnother() {
    Drawing lane = Plan.of(SurveyedSamples.lane()).draw(SurveyedSamples.blockedLane());
    assertThat(on(Layer.ACCESS, lane))
        .map(Graphic::tooltip)
        .contains("Access to Cabin, 4 m wide")
        .doesNotContain("Access to Store, 4 m wide");
    Graphic pinch =
        on(Layer.BROKEN, lane).stream()
            .filter(mark -> mark.tooltip().startsWith("Pinch"))
            .findFirst()
            .orElseThrow();
    assertThat(pinch.tooltip()).contains("2.5 m gap, needs 4 m", "Cuts off Store");
    Point point = FRAME.toGrid(pinch.figure().bounds().centre());
    assertThat(point.x()).isBetween(19.99, 26.01);
    assertThat(point.y()).isCloseTo(8.75, within(0.01));
    assertThat(texts(lane)).contains("2.5 m gap, needs 4 m", "Pinch point");
  }

  @Test
  void clipsTheSurveyToThePlan() {
    Figure.Strokes survey = (Figure.Strokes) on(Layer.SURVEY, drawing).get(0).figure();
    assertThat(drawing.bounds().width()).isLessThan(150);
    assertThat(survey.lines()).hasSize(2);
    assertThat(survey.lines().get(0))
        .containsExactly(
            new double[] {survey.bounds().x(), 4181230, survey.bounds().right(), 4181230},
            within(1e-6));
    assertThat(survey.lines().get(1)).containsExactly(532100, 4181200, 532164, 4181248);
  }

  @Test
  void thinsAHugeSurveyForExportAndKeepsItsLongLines() {
    SplittableRandom random = new SplittableRandom(2);
    List<double[]> strokes = new ArrayList<>();
    for (int i = 0; i < 80_000; i++) {
      double x = 532070 + random.nextDouble(80);
      double y = 4181200 + random.nextDouble(80);
      strokes.add(new double[] {x, y, x + 0.3, y + 0.2});
    }
    double[] kerb = {532080, 4181210, 532150, 4181270};
    strokes.add(kerb);
    Plan plan =
        Plan.of(SurveyedSamples.plot(FRAME).underlay(Survey.of("big.dxf", strokes, 1, "")).build());
    Figure.Strokes exported = (Figure.Strokes) on(Layer.SURVEY, plan.preview()).get(0).figure();
    assertThat(exported.points()).isBetween(Underlay.MOST_EXPORTED - 10, Underlay.MOST_EXPORTED);
    assertThat(exported.lines()).anyMatch(line -> Arrays.equals(line, kerb));
    assertThat(((Figure.Strokes) on(Layer.SURVEY, plan.preview(0.01)).get(0).figure()).points())
        .isEqualTo(160_002);
  }

  @Test
  void aLocationSiteHasItsBoundaryObstaclesWalksAndSurvey() {
    List<Location> places =
        List.of(
            new Location(0, "1", "", new Point(532110, 4181230), null),
            new Location(1, "2", "", new Point(532153, 4181230), null));
    Region pit = SurveyedSamples.region(532130, 4181225, 532150, 4181260);
    Terrain terrain =
        Terrain.builder(2)
            .boundary(SurveyedSamples.region(532090, 4181200, 532190, 4181270))
            .obstacle("Pit", pit)
            .build();
    Problem problem =
        Problem.builder(
                List.of(Facility.named("A"), Facility.named("B")), new Space.Locations(places))
            .terrain(terrain)
            .underlay(SurveyedSamples.survey(1, ""))
            .add(
                new Term.Pairwise(
                    "Walking",
                    false,
                    Samples.line(4),
                    List.of(new Product(Flows.builder().add(0, 1, 1).build(), terrain.walking())),
                    new Term.Distance(terrain.walking(), "m")))
            .build();
    Drawing plan = Plan.of(problem).draw(Samples.at(problem, 0, 1));
    assertThat(on(Layer.BOUNDARY, plan).get(0).figure().bounds())
        .isEqualTo(new Box(532090, 4181200, 100, 70));
    assertThat(((Figure.Line) on(Layer.FLOWS, plan).get(0).figure()).points())
        .containsSequence(new Point(532130, 4181225), new Point(532150, 4181225));
    assertThat(on(Layer.FACILITIES, plan).get(1).figure().bounds().x())
        .as("clear of the pit")
        .isGreaterThanOrEqualTo(532150);
    assertThat(texts(plan)).contains("Pit", "Obstacle", "Survey", "N");
  }
}
