package org.laydown.dsl.editor.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.laydown.dsl.syntax.ParsedSite;
import org.laydown.dsl.syntax.Samples;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.Token;

class FormatterTest {
  private static void formats(String before, String after) {
    assertThat(Formatter.format(before)).contains(after);
    assertThat(Formatter.edits(after)).contains(List.of());
  }

  @Test
  void spacesAndIndentsStatements() {
    formats(
        """


           facility   A size 4x3 with a=- 1 ,b=true   locations 1 .. 3



        matrix m (facility,facility){A->A 1 / 2 / 3,
        A<->B 2 + - 1
            }
        soft "R" :
        for each pair a,b where not(a . location . x>- 1)
                penalize max( 0,2-m (a,b) )*-1
        current{ }""",
        """
        facility A size 4 x 3 with a = -1, b = true
        locations 1..3

        matrix m(facility, facility) { A -> A 1/2/3,
          A <-> B 2+-1
        }
        soft "R":
          for each pair a, b where not (a.location.x > -1)
          penalize max(0, 2 - m(a, b)) * -1
        current {}
        """);
  }

  @Test
  void alignsATableByTheWidthOfItsCharacters() {
    formats(
        """
        matrix m(facility, facility)
        [ 仓库\tBu\u0308ro "Tool crib"
        仓库 0 12.5 -
        Bu\u0308ro 6 ± 1 0 3
        "Tool crib" 1 2 0] default 0
        """,
        """
        matrix m(facility, facility) [
                        仓库  Bu\u0308ro  "Tool crib"
          仓库             0  12.5            -
          Bu\u0308ro         6 ± 1     0            3
          "Tool crib"      1     2            0
        ] default 0
        """);
  }

  @Test
  void keepsCommentsWhereTheyAre() {
    formats(
        """
          // first
        facility Office // one
        facility A/* two */area 3// three

        matrix m(facility, facility) [ // per day
        from A Office
        // a row
        A 0 /* ] */ 1 // last
        ]
        /* last
           lines */
        """,
        """
        // first
        facility Office              // one
        facility A /* two */ area 3  // three

        matrix m(facility, facility) [  // per day
          from  A  Office
          // a row
          A     0       1  /* ] */  // last
        ]
        /* last
           lines */
        """);
  }

  @Test
  void keepsLineEndsAndTheByteOrderMark() {
    formats(
        "\uFEFFblock  1\r\nmatrix m(location,location)[1\r\n1 0]",
        "\uFEFFblock 1\r\nmatrix m(location, location) [\r\n     1\r\n  1  0\r\n]\r\n");
  }

  @Test
  void leavesATextWithSyntaxErrorsAlone() {
    assertThat(Formatter.format("facility   A area")).isEmpty();
  }

  @Test
  void neverJoinsTwoTokens() {
    assertThat(Formatter.format("minimize T: 1 . 5")).contains("minimize T: 1 . 5");
  }

  @Test
  void keepsTheModelAndTheCommentsOfAnySpacingAndSettlesAtOnce() {
    Random random = new Random(1);
    List<String> gaps =
        List.of(" ", " ", "  ", "\n", "\n\n\n\t", " /* c */ ", " // d\n", " /*\n*/");
    for (String sample : Samples.all()) {
      StringBuilder messy = new StringBuilder();
      for (Token token : Scan.of(sample).tokens()) {
        messy.append(token.span().of(sample)).append(gaps.get(random.nextInt(gaps.size())));
      }
      for (String text : List.of(sample, messy + " ")) {
        ParsedSite before = ParsedSite.parse(text);
        ParsedSite after = ParsedSite.parse(Formatter.format(text).orElseThrow());
        assertThat(EcoreUtil.equals(before.model(), after.model())).as(text).isTrue();
        assertThat(after.scan().comments()).hasSameSizeAs(before.scan().comments());
        assertThat(after.text()).doesNotContain(" \n").doesNotContain("\n\n\n");
        assertThat(Formatter.format(after.text())).contains(after.text());
      }
    }
  }
}
