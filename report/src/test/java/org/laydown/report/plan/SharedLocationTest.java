package org.laydown.report.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.laydown.report.api.LayoutJson;
import org.laydown.report.api.ReportException;
import org.laydown.report.drawing.Box;
import org.laydown.report.drawing.Subject;
import org.laydown.report.explain.Breakdown;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.JointCost;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;

/** A location that holds several facilities, in plans and reports. */
class SharedLocationTest {
  private static final Location YARD = new Location(0, "Yard", "", new Point(0, 0), 200.0);
  private static final Location SHED = new Location(1, "Shed", "", new Point(30, 0), 60.0);
  private static final Problem PROBLEM =
      Problem.builder(
              Stream.of("A", "B", "C").map(name -> new Facility(name, "", "", null)).toList(),
              new Space.Locations(List.of(YARD, SHED)))
          .add(
              new Term.Unary(
                  "Yard holds 2", true, Source.NONE, JointCost.holds(YARD, 2, 10, 10, 10)))
          .build();
  private static final Layout OVERFULL = new Layout(List.of(YARD, YARD, YARD));

  @Test
  void eachFacilityHasItsOwnPartOfTheBox() {
    Plan plan = Plan.of(PROBLEM);
    List<Box> parts =
        plan.draw(OVERFULL).graphics().stream()
            .filter(graphic -> graphic.subject() instanceof Subject.OfFacility)
            .map(graphic -> graphic.figure().bounds())
            .toList();

    assertThat(parts)
        .hasSize(3)
        .allMatch(part -> part.corners().stream().allMatch(plan.box(YARD)::contains));
    for (int a = 0; a < parts.size(); a++) {
      assertThat(parts.subList(0, a)).noneMatch(parts.get(a)::overlaps);
    }
  }

  @Test
  void aBreachNamesThoseWhoShare() {
    assertThat(Breakdown.breaches(PROBLEM, OVERFULL, 10))
        .singleElement()
        .satisfies(
            breach -> {
              assertThat(breach.facilities()).containsExactly(0, 1, 2);
              assertThat(breach.amount()).isEqualTo(1);
            });
  }

  @Test
  void jsonMayShareOnlyALocationThatHoldsSeveral() throws ReportException {
    assertThat(
            LayoutJson.read(
                PROBLEM, "{\"layout\": {\"A\": \"Yard\", \"B\": \"Yard\", \"C\": \"Yard\"}}"))
        .isEqualTo(OVERFULL);
    assertThatThrownBy(
            () ->
                LayoutJson.read(
                    PROBLEM, "{\"layout\": {\"A\": \"Shed\", \"B\": \"Shed\", \"C\": \"Yard\"}}"))
        .hasMessageContaining("both stand at Shed");
  }
}
