package org.laydown.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.syntax.ast.BlockStatement;
import org.laydown.dsl.syntax.ast.DuringStatement;
import org.laydown.dsl.syntax.ast.FacilityStatement;

class SyntaxErrorTest {
  /** Each slip is followed by a sound statement. In a slip, ~ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          facilty A area 3 | facilty | "facilty" is not a keyword here. Did you mean "facility"?
          facilites A, B | facilites | Did you mean "facilities"?
          Facility A | Facility | Did you mean "facility"?
          facility A aera 3 | aera | Did you mean "area"?
          facility A~  aera 3 | aera | Did you mean "area"?
          facility A~minimise T: a | minimise | Did you mean "minimize"?
          matrix d(location, locaton) = roads | locaton | Did you mean "location"?
          matrix d(location, location) = euclidian | euclidian | Did you mean "euclidean"?
          hard R: for each facility f where nto f.a | nto | Did you mean "not"?
          soft R: for each facility f~penalise 3 | penalise | Did you mean "penalize"?
          soft R: for each facility f penalize iff f.a then 1 else 2 | iff | Did you mean "if"?
          facility | facility | Expected a name after "facility".
          facility A area | area | Expected a number after "area".
          facility Tool crib | crib | Put a name with blanks in quotes.
          facility Store-1 | - | Put a name in quotes
          facility A, B | , | Declare several with "facilities".
          facility A; | ; | Statements need no semicolon.
          facility A with kind = tank | tank | Put it in quotes.
          facilities A B | B | Put a comma between names
          facilities A, | , | Expected a name after ",". Remove the comma if the list ends here.
          locations 1-11 | - | Write a range as 1..11
          location 1 at 3, 4 | 3 | Expected a point such as (0, 15) after "at", but found "3".
          location 1 at (3, 4 | 4 | Expected ")" after "4".
          fix at 3 | at | Expected the name of a facility after "fix", but found the keyword "at".
          fix A 3 | 3 | Expected "at" after "A", but found "3".
          fix A at | at | Expected the name of a location or a point such as (0, 15) after "at".
          allow A at 3 | at | "only" after "A", but found "at".
          minimize T: a * | * | Expected a value after "*".
          minimize "T" a * b | a | Expected ":" after "T", but found "a".
          minimize a * b | * | Give it a name first
          minimize "T: a * b | "T: a * b | This text has no closing quote.
          hard R: for each facility f where f.a = 3 | = | Compare with "==".
          hard R: for each facility f where f.a && f.b | & | Write "and".
          hard R: for each facility f where 1 < f.a < 3 | < | Join comparisons with "and".
          hard R: for each pair a, b where 1 <= d(a, b) < 3 | < | Join comparisons with "and".
          hard R: for each facility f where if.a | . | If it is meant as a name, put it in quotes.
          soft R: for each facility f where f.a >~  penalize 3 | penalize | Expected a value after ">"
          soft R: for each facility f penalize 2 * if f.a then 1 else 2 | if | Put it in brackets
          soft R: for each facility f penalize (1 + 2 | 2 | Expected an operator or ")" after "2".
          current { A at 1 | 1 | Close the block with "}".
          current { A at 1,~  site 2,~  zone at 3~} | 2 | Expected "at" after "site"
          current {~  A at 1~  B at 2~} | B | Is a comma missing?
          solver { algorithm = aco-gls } | - | Put a name in quotes
          matrix m(facility, facility) [~  A site~  A 0 1~  site 1 0 | [ | This table is never closed.
          matrix m(facility) [~  A~  A 0~] | ) | Expected "," after "facility", but found ")".
          matrix m(facility, facility)~  A B~  A 0 1~  B 1 0~] | A | Expected a table in [ ]
          maximize T: a | maximize | Minimize its negative instead
          facility A with h = 1 area 3 | area | Put it before "with".
          location 1 at (3; 4) | ; | Expected "," after "3", but found ";".
          keep A 30 from B | from | Write "at least 30 from"
          matrix m(facility, facility) {~  A -> B~  C -> A 2 } | B | Expected a number after "B".
          hard R: for each facility f where f not in g | not | Expected an operator, "penalize"
          building A | building | No statement begins with "building". Begin with site, facility,
          `# note` | # | A comment begins with //.
          """)
  void oneSlipGivesOneErrorInPlainWords(String slip, String marked, String message) {
    String text = slip.replace('~', '\n') + "\nblock 12\n";
    ParsedSite parsed = ParsedSite.parse(text);
    assertThat(parsed.errors()).hasSize(1);
    assertThat(parsed.errors().get(0).message()).contains(message);
    assertThat(parsed.errors().get(0).span().of(text)).isEqualTo(marked);
    assertThat(parsed.model().getStatements()).last().isInstanceOf(BlockStatement.class);
  }

  @Test
  void aMisspeltStatementIsReadAsMeant() {
    ParsedSite parsed = ParsedSite.parse("facilty Office aera 60");
    assertThat(parsed.errors())
        .extracting(SyntaxError::replacement)
        .containsExactly("facility", "area");
    FacilityStatement office = (FacilityStatement) parsed.model().getStatements().get(0);
    assertThat(office.getArea().getText()).isEqualTo("60");
  }

  @Test
  void namesInABrokenStatementAreUnreadAndNoOthers() {
    ParsedSite parsed = ParsedSite.parse("facilities A B, C\nfix D at");
    assertThat(parsed.errors()).hasSize(2);
    assertThat(List.of("A", "B", "C", "D", "E"))
        .filteredOn(parsed::isUnread)
        .containsExactly("B", "C", "D");
    assertThat(ParsedSite.parse("locations 1-11").isUnread("5")).isTrue();
  }

  @Test
  void anUnclosedTableOrCommentIsReportedAndHidesNoOtherError() {
    String text =
        "matrix a(facility, facility) [\n A\n A 0\nfix A\nmatrix b(facility, facility) []\n/*";
    assertThat(ParsedSite.parse(text).errors())
        .extracting(error -> error.span().of(text))
        .containsExactly("[", "A", "/*");
  }

  @Test
  void aSampleCutAtAnyTokenHasAtMostOneError() {
    for (String sample : Samples.all()) {
      Scan whole = Scan.of(sample);
      for (Scan.Extent statement : whole.statements()) {
        int start = whole.span(statement).offset();
        for (int i = statement.first(); i < statement.end(); i++) {
          String cut = sample.substring(start, whole.tokens().get(i).end());
          assertThat(ParsedSite.parse(cut).errors()).as(cut).hasSizeLessThan(2);
        }
      }
    }
  }

  @Test
  void leavingOutAnyOneTokenGivesAtMostOneErrorAndLosesNoOtherStatement() {
    String sample = Samples.EVERYTHING;
    ParsedSite whole = ParsedSite.parse(sample);
    for (Token token : Scan.of(sample).tokens()) {
      String text = sample.substring(0, token.offset()) + " " + sample.substring(token.end());
      ParsedSite parsed = ParsedSite.parse(text);
      String line = "without " + token.value() + " on line " + parsed.lines().line(token.offset());
      assertThat(parsed.errors()).as(line).hasSizeLessThan(2);
      // A block whose head is broken takes its statements along.
      long others =
          whole.statements().stream()
              .filter(
                  one ->
                      !(one.eContainer() instanceof DuringStatement block
                          && whole.span(block).touches(token.offset())
                          && token.offset() < whole.span(block.getStatements().get(0)).offset()))
              .count();
      assertThat(parsed.statements().size() + 2L).as(line).isGreaterThanOrEqualTo(others);
    }
  }

  @Test
  void mutatedTextAlwaysParsesWithErrorsInsideIt() {
    Random random = new Random(1);
    String noise = "[]{}()\"“/*\\\n ,.-±1ex\0\uD800";
    for (int round = 0; round < 500; round++) {
      StringBuilder text = new StringBuilder(Samples.EVERYTHING);
      for (int i = 0; i < 8; i++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), "" + noise.charAt(random.nextInt(noise.length())));
      }
      assertThat(ParsedSite.parse(text.toString()).errors())
          .allMatch(error -> error.span().length() > 0 && error.span().end() <= text.length());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "not ", "-", "1 + ", "if ", "if true then 1 else ", "abs(", "f."})
  void endlessNestingIsRefusedWithItsLimit(String opening) {
    String text = "soft R: for each facility f penalize " + opening.repeat(20_000) + "1\nblock 1";
    ParsedSite parsed = ParsedSite.parse(text);
    assertThat(parsed.errors()).extracting(SyntaxError::code).containsExactly(SyntaxError.LIMIT);
    assertThat(parsed.errors().get(0).message()).containsPattern("limit of (100 levels|1,000)");
    assertThat(parsed.model().getStatements()).hasSize(1);
  }

  @Test
  void nestingUpToTheLimitIsRead() {
    String deep = "(".repeat(100) + "1" + "+1".repeat(1000) + ")".repeat(100);
    assertThat(ParsedSite.parse("minimize T: " + deep).errors()).isEmpty();
  }

  @Test
  void endlessErrorsAndTokensAreCutShort() {
    assertThat(ParsedSite.parse("fix\n".repeat(5000)).errors()).hasSize(101);
    assertThat(ParsedSite.parse(",".repeat(1_100_000)).errors())
        .singleElement()
        .matches(error -> error.message().contains("limit of 1,000,000"));
  }
}
