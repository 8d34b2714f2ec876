package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class HighlightTest {
  private static final String TEXT =
      """
      facility area "Yard" area 6 // c
      location 1
      matrix m(facility, location) [ 1
        area 2 /* d */ 3 4
      ]
      hard R: for each facility f where abs(f.area) > m(f, f)
      """;

  private static String shown(List<Highlight> highlights) {
    return highlights.stream()
        .map(
            one -> TEXT.substring(one.offset(), one.offset() + one.length()) + "=" + one.category())
        .collect(Collectors.joining(" "));
  }

  @Test
  void coloursANameByWhatItStandsForEvenIfItIsAKeyword() {
    assertThat(shown(Marked.of(TEXT).document().highlights()))
        .startsWith(
            "facility=KEYWORD area=FACILITY \"Yard\"=TEXT area=KEYWORD 6=NUMBER // c=COMMENT")
        .contains(
            "1=LOCATION area=FACILITY 2=NUMBER /* d */=COMMENT 3 4=NUMBER hard=KEYWORD R=TERM")
        .endsWith("abs=FUNCTION f=VARIABLE area=ATTRIBUTE m=MATRIX f=VARIABLE f=VARIABLE");
  }

  @Test
  void theSyntaxAloneColoursAPartOfTheText() {
    assertThat(
            shown(SiteDocument.syntaxHighlights(TEXT, TEXT.indexOf("  area 2"), TEXT.indexOf(']'))))
        .isEqualTo("area=NAME 2=NUMBER /* d */=COMMENT 3 4=NUMBER");
  }
}
