package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.laydown.solver.api.Source;

class TradeoffEditingTest {
  private static final String SITE =
      """
      facilities A, B
      locations 1..3
      soft "Fuel near people": for each facility f where f.location == 1 penalize 3
      soft Noise: for each facility f where f.location == 2 penalize 2
      soft "Walking": for each facility f where f.location == 3 penalize 1
      hard "Far end": for each facility f where f == A and f.location == 3
      """;

  @Test
  void proposesTheSoftTermsThatAreNotYetListed() {
    assertThat(Marked.of(SITE + "tradeoff \"Safety\": |").labels())
        .containsExactlyInAnyOrder("Fuel near people", "Noise", "Walking");
    assertThat(Marked.of(SITE + "tradeoff \"Safety\": Noise, |").labels())
        .containsExactlyInAnyOrder("Fuel near people", "Walking");
    assertThat(Marked.of(SITE + "tradeoff |").labels()).isEmpty();
  }

  @Test
  void completesANameThatWasBegunInQuotes() {
    Marked marked = Marked.of(SITE + "tradeoff \"Safety\": \"Fu|\"\n");
    assertThat(marked.after(marked.proposal("Fuel near people")))
        .endsWith("tradeoff \"Safety\": \"Fuel near people\"\n");
  }

  @Test
  void findsATermAndItsUses() {
    Marked marked = Marked.of(SITE + "tradeoff \"Safety\": \"No|ise\"\n");
    assertThat(marked.document().definition(marked.caret()).map(Source::line)).contains(4);
    assertThat(marked.document().references(marked.caret()))
        .extracting(Source::line)
        .containsExactly(4, 7);
  }

  @Test
  void renamesATermInBothPlacesAndLeavesAnAimOfTheSameName() {
    Marked marked = Marked.of(SITE.replace("Noise", "No|ise") + "tradeoff \"Noise\": Noise\n");
    Rename.Done done = (Rename.Done) marked.document().rename(marked.caret(), "Din at desks");
    assertThat(marked.after(done.edits()))
        .isEqualTo(
            SITE.replace("Noise", "\"Din at desks\"") + "tradeoff \"Noise\": \"Din at desks\"\n");
  }
}
