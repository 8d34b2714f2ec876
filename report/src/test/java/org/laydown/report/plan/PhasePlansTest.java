package org.laydown.report.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.report.testing.Drawings.on;
import static org.laydown.report.testing.Drawings.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.drawing.Subject;
import org.laydown.report.testing.PhasedSamples;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;

class PhasePlansTest {
  private final PhasePlans yard = PhasePlans.of(PhasedSamples.yard());

  private Drawing phase(Layout layout, int phase) {
    return yard.draw(layout, phase, 0.05);
  }

  private static List<String> tooltips(Layer layer, Drawing drawing) {
    return on(layer, drawing).stream()
        .map(Graphic::tooltip)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  @Test
  void marksWhatArrivesLeavesAndMoves() {
    Drawing dig = phase(PhasedSamples.yardLayout(), 0);
    Drawing frame = phase(PhasedSamples.yardLayout(), 1);
    Drawing finish = phase(PhasedSamples.yardLayout(), 2);
    assertThat(dig.shows(Layer.ARRIVALS) || dig.shows(Layer.MOVES) || finish.shows(Layer.MOVES))
        .isFalse();
    assertThat(tooltips(Layer.ARRIVALS, frame)).containsExactly("Store arrives for Frame");
    assertThat(tooltips(Layer.MOVES, frame))
        .containsExactly("Office moves from L1 to L2, which costs 22");
    assertThat(tooltips(Layer.DEPARTURES, finish)).containsExactly("Crane leaves after Frame");
    assertThat(on(Layer.DEPARTURES, finish).get(0).figure().bounds().centre().x()).isEqualTo(24);
    assertThat(texts(frame)).contains("Arriving: Store", "Moving: Office");
    assertThat(texts(finish)).contains("Gone: Crane");
  }

  @Test
  void anArrowRunsFromWhereTheFacilityStoodToWhereItStands() {
    PhasePlans plot = PhasePlans.of(PhasedSamples.plot());
    Drawing dig = plot.draw(PhasedSamples.plotLayout(), 0, 0.1);
    Drawing frame = plot.draw(PhasedSamples.plotLayout(), 1, 0.1);
    List<Graphic> arrows =
        on(Layer.MOVES, frame).stream().filter(mark -> !mark.tooltip().isEmpty()).toList();
    assertThat(arrows).hasSize(1);
    List<Point> way = ((Figure.Line) arrows.get(0).figure()).points();
    assertThat(dig.subjectAt(way.get(0))).isEqualTo(new Subject.OfFacility(0));
    assertThat(frame.subjectAt(way.get(way.size() - 1))).isEqualTo(new Subject.OfFacility(3));
  }

  @Test
  void aFacilityKeepsItsColourFromPhaseToPhase() {
    Graphic first = on(Layer.FACILITIES, phase(PhasedSamples.yardLayout(), 0)).get(0);
    Graphic last = on(Layer.FACILITIES, phase(PhasedSamples.yardLayout(), 2)).get(1);
    assertThat(last.tooltip()).startsWith("Office");
    assertThat(last.style()).isEqualTo(first.style());
  }

  @Test
  void aBrokenStayIsMarkedWhereTheMoveEnds() {
    assertThat(phase(PhasedSamples.craneMoved(), 0).shows(Layer.BROKEN)).isFalse();
    assertThat(
            on(Layer.BROKEN, phase(PhasedSamples.craneMoved(), 1))
                .get(0)
                .figure()
                .bounds()
                .centre()
                .x())
        .isEqualTo(36);
  }

  @Test
  void aSchematicStaysPutWhenAPhaseHasNoDistances() {
    Problem first = Samples.random(3, 6, 1);
    Problem idle = Problem.builder(first.facilities(), first.space()).build();
    PhasePlans plans =
        PhasePlans.of(Phases.builder().add("Idle", 1, idle).add("Busy", 1, first).build());
    for (Placement at : Samples.at(first, 0, 1, 2, 3, 4, 5).placements()) {
      assertThat(plans.plan(0).box(at)).isEqualTo(Plan.of(first).box(at));
    }
  }

  @Test
  void aViewMayAskForNamesInPlaceOfLabels() {
    assertThat(texts(yard.byName().draw(PhasedSamples.yardLayout(), 0, 0.05)))
        .contains("Office")
        .doesNotContain("Site office");
  }
}
