package org.laydown.dsl.editor.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Phase;
import org.laydown.solver.api.Phases;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

class PhaseEditsTest {
  private static final String SITE =
      """
      phases P1..P4
      locations 1..5
      facility A
      during P1, P3..P4 {
        facility B
      }
      during P2 {
        block 5
      }
      """;

  private static final Problem WHOLE = Fixtures.problem(SITE);
  private static final Phases PHASES = WHOLE.phases().orElseThrow();

  private static String fix(String text, int facility, int location, int first, int last) {
    Placement at = ((Space.Locations) WHOLE.space()).all().get(location - 1);
    return Formatter.apply(text, LayoutEdits.fix(text, WHOLE, facility, at, first, last));
  }

  @Test
  void aFixGoesIntoTheBlockOfItsPhasesOrElseIntoANewOne() {
    assertThat(fix(SITE, 0, 2, 1, 1))
        .isEqualTo(SITE.replace("block 5\n", "block 5\n  fix A at 2\n"));
    assertThat(fix(SITE, 0, 2, 1, 3)).isEqualTo(SITE + "\nduring P2..P4 { fix A at 2 }\n");
    assertThat(fix(SITE, 1, 2, 0, 3)).isEqualTo(SITE + "\nfix B at 2\n");
  }

  @Test
  void aFixForMorePhasesIsSplit() {
    assertThat(fix(SITE + "fix A at 1 // gate\n", 0, 2, 3, 3))
        .isEqualTo(SITE + "during P1..P3 { fix A at 1 } // gate\n\nduring P4 { fix A at 2 }\n");
  }

  @Test
  void aPlanWithoutMovesIsOneCurrentBlock() {
    Layout plan = Fixtures.layout(WHOLE, 0, 1, 0, 0, 1, 0, 1);
    assertThat(Formatter.apply(SITE, LayoutEdits.current(SITE, WHOLE, plan)))
        .isEqualTo(SITE + "\ncurrent {\n  A at 1,\n  B at 2\n}\n");
  }

  @Test
  void onAGridTheCornerIsKeptAtEachSize() {
    String text =
        "phases P1, P2 grid 40 x 40 cell 10\nduring P1 { facility A size 20 x 10 rotatable }\nduring P2 { facility A size 30 x 10 }\n";
    List<Replacement> edits =
        LayoutEdits.fix(text, Fixtures.problem(text), 0, new Footprint(10, 0, 10, 20), 0, 1);
    assertThat(Formatter.apply(text, edits))
        .endsWith("during P1 { fix A at (10, 0) rotated }\nduring P2 { fix A at (10, 0) }\n");
  }

  @Test
  void afterAnyEditsTheRunHasTheNewPlacesAndEveryOtherPhaseItsOld() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      String fixes = seed % 2 == 0 ? SITE : SITE.replace("\n", "\r\n");
      String currents = fixes;
      Map<Integer, Placement> fixed = new TreeMap<>();
      Map<Integer, Placement> today = new TreeMap<>();
      for (int step = 0; step < 6; step++) {
        int first = random.nextInt(4);
        int last = first + random.nextInt(4 - first);
        int facility = random.nextInt(2);
        int location = 1 + 2 * facility + random.nextInt(2);
        Layout plan =
            Fixtures.layout(
                WHOLE,
                IntStream.of(0, 2, 0, 0, 2, 0, 2).map(at -> at + random.nextInt(2)).toArray());
        fixes = fix(fixes, facility, location, first, last);
        currents =
            Formatter.apply(currents, LayoutEdits.current(currents, WHOLE, plan, first, last));
        for (Phase phase : PHASES.all().subList(first, last + 1)) {
          phase
              .facility(facility == 0 ? "A" : "B")
              .ifPresent(
                  f -> fixed.put(phase.inWhole(f), Fixtures.layout(WHOLE, location - 1).of(0)));
          IntStream.range(0, phase.problem().facilities().size())
              .map(phase::inWhole)
              .forEach(f -> today.put(f, plan.of(f)));
        }
        assertThat(fixedIn(fixes)).as(fixes).isEqualTo(fixed);
        assertThat(currentIn(currents)).as(currents).isEqualTo(today);
      }
    }
  }

  private static Map<Integer, Placement> fixedIn(String text) {
    Map<Integer, Placement> fixed = new TreeMap<>();
    for (Phase phase : Fixtures.problem(text).phases().orElseThrow().all()) {
      for (Term term : phase.problem().terms()) {
        if (term instanceof Term.Unary unary && unary.cost() instanceof UnaryCost.Fixed fix) {
          assertThat(fixed.put(phase.inWhole(fix.facility()), fix.placement())).as(text).isNull();
        }
      }
    }
    return fixed;
  }

  private static Map<Integer, Placement> currentIn(String text) {
    Problem whole = Fixtures.problem(text);
    Map<Integer, Placement> today = new TreeMap<>();
    IntStream.range(0, whole.facilities().size())
        .forEach(f -> whole.current(f).ifPresent(at -> today.put(f, at)));
    return today;
  }
}
