package org.laydown.report.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.laydown.report.testing.Drawings.on;
import static org.laydown.report.testing.Drawings.texts;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Drawing;
import org.laydown.report.drawing.Figure;
import org.laydown.report.drawing.Graphic;
import org.laydown.report.drawing.Layer;
import org.laydown.report.explain.Schedule;
import org.laydown.report.plan.PhasePlans;
import org.laydown.report.plan.Plan;
import org.laydown.report.testing.PhasedSamples;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Size;
import org.laydown.solver.api.Space;

class SheetSetTest {
  private static Sheet sheet(Problem problem, Layout layout, boolean wholePage) {
    return SheetSet.of("Yard", Plan.of(problem), Map.of("Site layout", layout))
        .draw(wholePage)
        .get(0);
  }

  private static Problem plot(double width, double height, String unit) {
    Facility hut = new Facility("Hut", "", "", new Size(width / 5, height / 5, false));
    return Problem.builder(List.of(hut), new Space.Grid(width, height, width / 10, null))
        .unit(unit)
        .build();
  }

  private static double millimetres(Sheet sheet, double length) {
    return length / sheet.drawing().pixel() * sheet.paper().pixel();
  }

  @ParameterizedTest
  @CsvSource({
    "100, 60, m, 1000",
    "37, 90, m, 1000",
    "900, 100, m, 1000",
    "12000, 8000, mm, 1",
    "300, 200, ft, 304.8",
    "2, 1, km, 1e6",
    "0.4, 0.3, m, 1000"
  })
  void aFacilityIsPrintedAtTheRoundScaleThatTheTitleBlockGives(
      double width, double height, String unit, double mm) {
    Layout layout = new Layout(List.of(new Footprint(0, 0, width / 5, height / 5)));
    for (boolean wholePage : new boolean[] {true, false}) {
      Sheet sheet = sheet(plot(width, height, unit), layout, wholePage);
      String scale =
          texts(sheet.drawing()).stream()
              .filter(text -> text.startsWith("1:"))
              .findFirst()
              .orElseThrow();
      assertThat(scale)
          .matches(
              unit.equals("ft")
                  ? "1:\\d+ \\(1 in = [1-6]0* ft\\) at A[34]"
                  : "1:(1|2|25|5)0* at A[34]")
          .endsWith(sheet.paper().size());
      double ratio = Double.parseDouble(scale.substring(2, scale.indexOf(' ')));
      double drawn = on(Layer.FACILITIES, sheet.drawing()).get(0).figure().bounds().width();
      assertThat(millimetres(sheet, drawn)).isCloseTo(width / 5 * mm / ratio, within(1e-6));
      assertThat(Math.max(width, height) * mm / ratio)
          .as("the plot's length on paper")
          .isGreaterThan(120);
      assertFits(sheet);
    }
  }

  private static void assertFits(Sheet sheet) {
    Box frame = sheet.drawing().bounds();
    assertThat(millimetres(sheet, frame.width()))
        .isCloseTo(sheet.paper().width() - 20, within(1e-6));
    assertThat(millimetres(sheet, frame.height())).isLessThanOrEqualTo(sheet.paper().height() - 20);
    assertThat(sheet.drawing().graphics())
        .allMatch(
            graphic -> graphic.figure().bounds().corners().stream().allMatch(frame::contains));
  }

  @Test
  void theTitleBlockSaysWhatTheSheetShows() {
    String before = LocalDate.now(ZoneId.systemDefault()).toString();
    Problem yard = Samples.yard().build();
    List<String> texts = texts(sheet(yard, Samples.at(yard, 0, 1, 3), true).drawing());
    assertThat(texts)
        .contains("Yard", "Site layout", "Breaks 1 constraint", "N")
        .containsAnyOf(before, LocalDate.now(ZoneId.systemDefault()).toString());
    Problem schematic = Samples.random(5, 6, 1);
    assertThat(texts(sheet(schematic, Samples.shifted(schematic, 0), true).drawing()))
        .contains("Not to scale")
        .doesNotContain("N");
  }

  @Test
  void aGapOrAReachFarBeyondTheSiteIsCutOff() {
    Problem wide =
        Samples.plot().show(new Feature.Clearance(2, 900)).show(new Feature.Reach(0, 900)).build();
    Sheet sheet = sheet(wide, Samples.plotLayout(), true);
    assertFits(sheet);
    assertThat(millimetres(sheet, 100)).isGreaterThanOrEqualTo(200);
  }

  @Test
  void thePhasesShareAPaperAScaleAndAView() {
    Problem plot = PhasedSamples.plot();
    List<Sheet> sheets =
        SheetSet.of("Plot", PhasePlans.of(plot), Schedule.of(plot, PhasedSamples.plotLayout()))
            .draw(false);
    assertThat(sheets).hasSize(2).allSatisfy(SheetSetTest::assertFits);
    assertThat(
            sheets.stream()
                .map(
                    sheet ->
                        List.of(
                            sheet.paper(), sheet.drawing().pixel(), sheet.drawing().bounds().x()))
                .distinct())
        .hasSize(1);
    assertThat(texts(sheets.get(1).drawing())).contains("Phase 2 of 2", "Frame");
  }

  /** Small facilities with long names, packed wall to wall in the corner of a large plot. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 16})
  void everyFacilityIsNamedOrHasANumberInTheKey(int side) {
    List<Facility> facilities = new ArrayList<>();
    List<Placement> placements = new ArrayList<>();
    for (int f = 0; f < side * side; f++) {
      int row = f / side;
      facilities.add(new Facility("Container" + f, "", "", new Size(5, 3, false)));
      placements.add(new Footprint(5 * (f % side), 3 * row, 5, 3));
    }
    Problem problem =
        Problem.builder(facilities, new Space.Grid(120, 80, 1, null)).unit("m").build();
    Sheet sheet = sheet(problem, new Layout(placements), false);
    assertFits(sheet);
    Map<String, Figure.Text> labels = new HashMap<>();
    for (Graphic graphic : on(Layer.LABELS, sheet.drawing())) {
      if (graphic.figure() instanceof Figure.Text text) {
        labels.put(text.text(), text);
      }
    }
    List<String> key = texts(sheet.following().stream().findFirst().orElse(sheet.drawing()));
    for (Facility facility : facilities) {
      String shown =
          key.stream()
              .filter(entry -> entry.matches("#\\d+ " + facility.name()))
              .map(entry -> entry.substring(0, entry.indexOf(' ')))
              .findFirst()
              .orElse(facility.name());
      assertThat(labels).containsKey(shown);
      assertThat(millimetres(sheet, labels.get(shown).size())).isGreaterThan(2);
    }
    for (Graphic graphic : on(Layer.LABELS, sheet.drawing())) {
      if (graphic.figure() instanceof Figure.Line leader) {
        assertThat(labels.values())
            .noneMatch(label -> label.bounds().overlaps(leader.bounds().grown(1e-9)));
      }
    }
    assertThat(sheet.following()).hasSize(side == 16 ? 1 : 0);
  }

  /** A thousand small facilities, in two blocks far apart. */
  @Test
  void aCrowdedPlanComesInEnlargedPartsOnWhichEveryNumberCanBeRead() {
    List<Facility> facilities = new ArrayList<>();
    List<Placement> placements = new ArrayList<>();
    for (int f = 0; f < 1000; f++) {
      int row = f / 25;
      facilities.add(new Facility("Container" + f, "", "", new Size(5, 3, false)));
      placements.add(
          new Footprint(5 * (f % 25) + (row < 20 ? 0 : 450), 3 * row + (row < 20 ? 0 : 250), 5, 3));
    }
    Problem problem =
        Problem.builder(facilities, new Space.Grid(600, 400, 1, null)).unit("m").build();
    Sheet sheet = sheet(problem, new Layout(placements), true);
    assertFits(sheet);
    assertThat(texts(sheet.drawing())).noneMatch(text -> text.startsWith("#"));
    Map<String, Integer> key = new HashMap<>();
    Map<String, Box> numbers = new HashMap<>();
    for (Drawing page : sheet.following()) {
      Sheet alone = new Sheet(sheet.paper(), page, List.of());
      assertThat(millimetres(alone, page.bounds().height()))
          .isLessThanOrEqualTo(sheet.paper().height() - 20);
      texts(page).stream()
          .filter(text -> text.matches("#\\d+ Container\\d+"))
          .map(text -> text.split(" Container", -1))
          .forEach(entry -> key.put(entry[0], Integer.valueOf(entry[1])));
      for (Graphic graphic : on(Layer.LABELS, page)) {
        // The first graphic of the legend is the paper that covers all but the window.
        Figure.Polygon margins = (Figure.Polygon) on(Layer.LEGEND, page).get(0).figure();
        if (graphic.figure() instanceof Figure.Text text
            && text.bounds().corners().stream()
                .allMatch(Box.of(margins.rings().get(1))::contains)) {
          assertThat(millimetres(alone, text.size())).isGreaterThan(2);
          numbers.put(text.text(), text.bounds());
        }
      }
    }
    assertThat(key).hasSize(1000);
    key.forEach(
        (number, f) -> {
          Footprint at = (Footprint) placements.get(f);
          assertThat(numbers.get(number))
              .as(number)
              .matches(box -> new Box(at.x(), at.y(), 5, 3).contains(box.centre()));
        });
    assertThat(sheet.following().size()).isLessThan(14);
  }
}
