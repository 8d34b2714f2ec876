package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.editor.format.Formatter;

class MatrixPartsTest {
  private static final String SITE =
      "facilities A, B, C\nlocations 1..3\ngroup g = A, B\nscale s { H = 9, L = 1 }\nsymmetric matrix m(facility, facility) ";
  private static final String TRIANGLE = "[\n     B  C\n  A  H  L\n  B    h2\n] using s";

  @Test
  void proposesLettersScalesAndGroups() {
    assertThat(Marked.of(SITE + "{ A -> B | } using s").labels()).contains("H", "L");
    assertThat(Marked.of(SITE + "{ A -> B H } using |").labels()).containsExactly("s");
    assertThat(Marked.of(SITE + "{ A -> B -> |").labels()).containsExactly("A", "B", "C", "g");
  }

  @Test
  void proposesAUnitThatFitsOnceItIsBegun() {
    assertThat(Marked.of("facility A area 5 m|").labels()).containsExactly("m2", "mm2");
    assertThat(Marked.of("keep A within 5 f|").labels()).containsExactly("ft");
  }

  @Test
  void proposesAndShowsThePartsOfAFile(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("t.csv"),
        "Q1\nFrom,To,Weight,Price\nA,B,1,5\nA,B,2,6\n\nQ2\nFrom,To,Trips\nA,C,4\n");
    Path file = folder.resolve("t.site");

    assertThat(Marked.of(SITE + "from \"t.csv\" range |", file).labels())
        .containsExactly("A2:D4", "A7:C8");
    assertThat(Marked.of(SITE + "from \"t.csv\" range \"A2:D4\" summed column |", file).labels())
        .containsExactly("Price", "Weight");
    Marked marked =
        Marked.of(SITE + "from \"t.csv\" range \"A2:D4\" col|umn \"Weight\" summed", file);
    assertThat(marked.document().hover(marked.caret()).orElseThrow().lines())
        .contains(
            "Range: A2:C4",
            "Values: column C (\"Weight\"), summed over 2 rows",
            "Left out: column D (\"Price\") and all outside A2:D4",
            "Total: 3 in 1 number");
  }

  @Test
  void aCellOfATriangleHasItsColumnAndItsValue() {
    Marked marked = Marked.of(SITE + TRIANGLE.replace("h2", "h|2"));
    Hover hover = marked.document().hover(marked.caret()).orElseThrow();

    assertThat(hover.title()).isEqualTo("m: row B, column C");
    assertThat(hover.lines()).containsExactly("9");
  }

  @Test
  void formattingKeepsATriangleUnderItsColumnsAndAUnitApart() {
    assertThat(Formatter.format(SITE + TRIANGLE + "\nkeep A within 5   m of B").orElseThrow())
        .endsWith("[\n     B   C\n  A  H   L\n  B     h2\n] using s\nkeep A within 5 m of B\n");
  }
}
