package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuickFixTest {
  private static String fixed(String text, String title) {
    Marked marked = Marked.of(text);
    List<QuickFix> fixes =
        marked.document().site().diagnostics().stream()
            .flatMap(diagnostic -> marked.document().fixes(diagnostic).stream())
            .toList();
    assertThat(fixes).extracting(QuickFix::title).contains(title);
    return marked.after(
        fixes.stream().filter(fix -> fix.title().equals(title)).findFirst().orElseThrow().edits());
  }

  @Test
  void takesTheSuggestedNameOrKeyword() {
    String site = "facility Office\nlocations 1..2\n";
    assertThat(fixed(site + "fix Ofice at 1\nforbid Ofice at 2", "Change to Office"))
        .isEqualTo(site + "fix Office at 1\nforbid Office at 2");
    assertThat(fixed(site + "blok 1", "Change to block")).isEqualTo(site + "block 1");
  }

  @Test
  void declaresTheMissingFacility() {
    assertThat(
            fixed(
                "facility A // first\r\nlocations 1..2\r\nfix \"Tool crib\" at 1",
                "Declare the facility \"Tool crib\""))
        .isEqualTo(
            "facility A // first\r\nfacility \"Tool crib\"\r\nlocations 1..2\r\nfix \"Tool crib\" at 1");
    assertThat(
            fixed(
                "grid 9 x 9 cell 3\nfacility A size 1 x 1\nfix Crane at (0, 0)",
                "Declare the facility Crane"))
        .isEqualTo(
            "grid 9 x 9 cell 3\nfacility A size 1 x 1\nfacility Crane size 3 x 3\nfix Crane at (0, 0)");
  }

  @Test
  void addsATablesMissingRowAndColumn() {
    String site = "facility A\nlocations 1, 2, Yard\nmatrix d(location, location) ";
    assertThat(
            fixed(
                site + "[\n 1 2\n1 0 5\n2 5 0\n]", "Add the missing row and column for Yard to d"))
        .isEqualTo(
            site
                + """
                [
                        1  2  Yard
                  1     0  5     -
                  2     5  0     -
                  Yard  -  -     -
                ]""");
  }

  @Test
  void mirrorsACell() {
    String site = "facility A\nlocations 1, 2\nmatrix d(location, location) ";
    assertThat(fixed(site + "[\n 1 2\n1 0 15\n2 - 0\n]", "Mirror: set 2 -> 1 to 15"))
        .isEqualTo(site + "[\n      1   2\n  1   0  15\n  2  15   0\n]");
  }

  @Test
  void removesTheConflictingLine() {
    String site = "facility A\nlocations 1, 2\nfix A at 1\n";
    assertThat(
            fixed(site + "  forbid A at 1 // why\nblock 2\n", "Remove \"forbid A at 1\" (line 4)"))
        .isEqualTo(site + "block 2\n");
  }
}
