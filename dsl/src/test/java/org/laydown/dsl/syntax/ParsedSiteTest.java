package org.laydown.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.syntax.ast.Binary;
import org.laydown.dsl.syntax.ast.CellValue;
import org.laydown.dsl.syntax.ast.MemberAccess;
import org.laydown.dsl.syntax.ast.Name;
import org.laydown.dsl.syntax.ast.Numeral;
import org.laydown.dsl.syntax.ast.TableSource;
import org.laydown.dsl.syntax.ast.TimeSpan;

class ParsedSiteTest {
  private static <T extends EObject> List<T> all(String text, Class<T> type) {
    ParsedSite parsed = ParsedSite.parse(text);
    assertThat(parsed.errors()).as(text).isEmpty();
    return EcoreUtil2.getAllContentsOfType(parsed.model(), type);
  }

  private static List<String> written(String text, Class<? extends EObject> type) {
    return all(text, type).stream().map(node -> ParsedSite.of(node).span(node).of(text)).toList();
  }

  @Test
  void readsEverySampleOnManyThreads() {
    Samples.all().parallelStream().forEach(text -> assertThat(all(text, Name.class)).isNotEmpty());
  }

  @Test
  void spansLeaveOutBlanksAndComments() {
    String text = "minimize T: /* a */ 1 + 2 * f.location.x - 3 // b\nblock 1";
    assertThat(written(text, Binary.class))
        .containsExactly("1 + 2 * f.location.x - 3", "1 + 2 * f.location.x", "2 * f.location.x");
    assertThat(written(text, MemberAccess.class)).containsExactly("f.location.x", "f.location");
  }

  @Test
  void everyKeywordIsANameWhereOnlyANameCanStand() {
    assertThat(SiteGrammar.keywords()).contains("facility", "x", "area", "not", "euclidean");
    for (String keyword : SiteGrammar.keywords()) {
      String text =
          """
          facility @ area 60 with @ = 1, @ = 2
          facility @ size 10 x 20
          facilities @,
          @
          location @ at (0, 0)
          group @ = @, @
          matrix @(facility, facility) { @ -> @ 1,
          @ <-> @ 2 }
          junction @
          road @ -> @ length 1
          fix @ at @
          forbid @, @ at @
          allow @ only at @
          block @
          keep @ at least 1 from @ using @
          zone @ = (0, 0) (1, 1)
          hard @: for each pair @, @ where f.@ and f.@.@ in @
          current { @ at @ }
          solver { @ = 1 }
          """;
      assertThat(all(text.replace("@", keyword), Name.class))
          .filteredOn(name -> name.getText().equals(keyword))
          .as(keyword)
          .hasSize((int) text.chars().filter(c -> c == '@').count());
    }
  }

  @Test
  void onlyTheKeywordsThatBeginAValueNeedQuotesInAnExpression() {
    List<String> ambiguous =
        SiteGrammar.keywords().stream()
            .filter(
                keyword -> {
                  Scan scan = Scan.of("minimize T: " + keyword);
                  return scan.choice(3).isKeyword();
                })
            .toList();
    assertThat(ambiguous).containsExactlyInAnyOrderElementsOf(Names.AMBIGUOUS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Büro",
        "仓库",
        "गोदाम",
        "مخزن",
        "𠮷田",
        "12",
        "3A",
        "1e3",
        "10s",
        "2x4",
        "_a",
        "not",
        "Tool crib",
        "a\"b",
        "a\\",
        "a\\\\b",
        "C:\\new",
        "“a”",
        "a]b",
        "// a",
        "",
        "1.5",
        "-"
      })
  void aWrittenNameIsReadBack(String name) {
    String text = "block " + Names.write(name) + "\nblock " + Names.quote(name);
    assertThat(all(text, Name.class)).extracting(Name::getText).containsExactly(name, name);
    assertThat(Names.read(Names.write(name))).isEqualTo(name);
  }

  @Test
  void readsTextFromAWordProcessor() {
    String text = "\uFEFFfacilities\u00A0Bu\u0308ro,\u2003“Tool\u00A0crib”，\r\n„Hof“\r\nblock 1";
    assertThat(all(text, Name.class))
        .extracting(Name::getText)
        .containsExactly("Büro", "Tool crib", "Hof", "1");
    assertThat(written(text, Name.class))
        .containsExactly("Bu\u0308ro", "“Tool\u00A0crib”", "„Hof“", "1");
    Name last = all(text, Name.class).get(3);
    assertThat(ParsedSite.of(last).source(last).line()).isEqualTo(3);
    assertThat(ParsedSite.of(last).source(last).column()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"40x30", "40 x30", "40x 30", "40×30", "40 X 30"})
  void readsASizeHoweverItIsSpaced(String size) {
    assertThat(all("facility x size " + size, Numeral.class))
        .extracting(Numeral::getText)
        .containsExactly("40", "30");
  }

  @ParameterizedTest
  @CsvSource({
    "6.2±3.1, 6.2±3.1",
    "6.2 +- 3.1, 6.2+-3.1",
    "3.1/6.2/9.3, 3.1/6.2/9.3",
    "−1e3, -1e3",
    "-.5, -.5",
    "2E-3, 2E-3"
  })
  void readsACellOfAList(String cell, String plain) {
    assertThat(all("matrix m(facility, facility) { 1->2 " + cell + " }", CellValue.class))
        .extracting(CellValue::getText)
        .containsExactly(plain);
  }

  @Test
  void readsRangesAndDurations() {
    assertThat(written("locations 1..11,L1..L9", Name.class))
        .containsExactly("1", "11", "L1", "L9");
    assertThat(written("solver { a = 10s, b = 500ms, c = 2min, d = 1.5h }", TimeSpan.class))
        .containsExactly("10s", "500ms", "2min", "1.5h");
  }

  @Test
  void aTableIsOneObjectWithRowsOfCells() {
    String text =
        """
        matrix m(facility, facility) [ // not ] the end
                  "a ] b"\tsite
          "a ] b"  1 ± 2  /* ] */ -

          site     1/2/3  −4]
        """;
    TableSource source = all(text, TableSource.class).get(0);
    TableBlock table = ParsedSite.of(source).table(source);
    assertThat(source.eContents()).isEmpty();
    assertThat(table.comments()).hasSize(2);
    assertThat(table.lines())
        .map(row -> IntStream.range(0, row.size()).mapToObj(row::name).toList())
        .containsExactly(
            List.of("a ] b", "site"),
            List.of("a ] b", "1 ± 2", "-"),
            List.of("site", "1/2/3", "−4"));
  }
}
