package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.PlaneGeometry;
import org.laydown.report.plan.CadPlan;
import org.laydown.report.plan.Plan;
import org.laydown.report.testing.Drawings;
import org.laydown.report.testing.Samples;
import org.laydown.report.testing.SurveyedSamples;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;

/** What a site manager needs to set a layout out, and to check it with a tape. */
class HandOverTest {
  private final Problem plot = Samples.plot().build();

  @Test
  void listsEachConstraintAsMetOrBrokenWithItsMargin() {
    assertThat(Report.of(plot, Samples.plotLayout(), "a").text().replaceAll(" +", " "))
        .contains(
            " 3 fix Crane met\n 5 gap met Fuel 30 m from Store, needs 15 15\n Inside the site met\n");
    Layout close = Samples.plotLayout().moved(2, new Footprint(36, 58, 10, 10));
    assertThat(Report.of(plot, close, "a").text().replaceAll(" +", " "))
        .contains(
            " 5 gap broken Fuel 10 m from Store, needs 15 -5\n Inside the site broken\n No overlap met\n");
  }

  @Test
  void aConstraintOfSeveralPhasesIsOneRow() {
    Problem yard = Samples.yard().build();
    Problem whole = Phases.builder().add("Dig", 1, yard).add("Frame", 1, yard).build();
    Layout layout =
        whole
            .phases()
            .orElseThrow()
            .join(List.of(Samples.at(yard, 0, 3, 1), Samples.at(yard, 0, 1, 2)));
    assertThat(Report.of(whole, layout, "a").text().replaceAll(" +", " "))
        .contains(
            "Margin\n 9 keep Fuel away all broken in Frame Fuel 12 m from Canteen, needs 20 (Frame) -8\n\n");
  }

  @Test
  void dimensionsADistanceAlongTheLineThatMeasuresIt() {
    List<Graphic> lines = Drawings.on(Layer.DIMENSIONS, Plan.of(plot).draw(Samples.plotLayout()));
    assertThat(Drawings.texts(Plan.of(plot).draw(Samples.plotLayout()))).contains("30 m ≥ 15");
    Box line = lines.get(0).figure().bounds();
    assertThat(line.x()).isCloseTo(30, within(1e-9));
    assertThat(line.right()).isCloseTo(60, within(1e-9));
  }

  @Test
  void givesEachFacilitysCornersInTheDrawingsCoordinates() throws IOException {
    Report report =
        Report.of(
            SurveyedSamples.plot(SurveyedSamples.FRAME).build(), SurveyedSamples.layout(), "a");
    assertThat(Samples.text(report, Format.HTML).replaceAll("(<[^>]*>)+", " "))
        .contains(
            "Office Site office 5 x 20 532099 4181218 532103 4181221 532091 4181237 532087 4181234",
            "Hall Main hall area 500 532112 4181234 532136 4181252 532130 4181260 532114 4181248",
            "Hall Main hall corners 5 to 6 532102 4181264 532094 4181258");
  }

  @Test
  void cadGetsALocationsTrueAreaEvenWhereThatCoversANeighbour() {
    List<Location> close =
        List.of(
            new Location(0, "1", "", new Point(0, 0), 400.0),
            new Location(1, "2", "", new Point(5, 5), 90.0));
    Problem problem =
        Problem.builder(List.of(Facility.named("A")), new Space.Locations(close)).build();
    Drawing drawing = CadPlan.all(problem, Samples.at(problem, 0)).get(0).drawing();
    Box taken = Drawings.on(Layer.FACILITIES, drawing).get(0).figure().bounds();
    Box free = Drawings.on(Layer.LOCATIONS, drawing).get(0).figure().bounds();
    assertThat(taken.width() * taken.height()).isCloseTo(400, within(1e-9));
    assertThat(free.width() * free.height()).isCloseTo(90, within(1e-9));
    assertThat(PlaneGeometry.distance(free.centre(), new Point(5, 5))).isLessThan(1e-9);
  }
}
