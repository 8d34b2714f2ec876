package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HoverTest {
  private static List<String> hover(String text) {
    Marked marked = Marked.of(text);
    Hover hover = marked.document().hover(marked.caret()).orElseThrow();
    return Stream.concat(Stream.of(hover.title()), hover.lines().stream()).toList();
  }

  @Test
  void aFacilityHasItsAreaAndWhereItMayStillStand() {
    assertThat(
            hover(
                """
                facility Office "Site office" area 60
                facility Gate
                location 1 area 20
                locations 2..5
                group welfare = Office
                fix Gate at 2
                forbid Off|ice at 5
                """))
        .containsExactly(
            "facility Office",
            "\"Site office\" area 60",
            "In welfare.",
            "It may stand at 2 of 5 locations: 3 or 4.");
  }

  @Test
  void onAGridItHasTheRangeOfItsCorner() {
    assertThat(hover("grid 30 x 20 cell 10\nfacility |A size 10 x 20"))
        .contains("It may stand in 3 positions, with its corner at x = 0 to 20 and y = 0.");
  }

  @Test
  void aCellHasItsRowAndColumn() {
    String site = "facilities A, B\nmatrix m(facility, facility) [\n";
    assertThat(hover(site + "B A\nA 1 0\nB 0 6|±2\n]"))
        .containsExactly("m: row B, column A", "low 4, mid 6, high 8");
    assertThat(hover(site + "from B A\nA |1 0\nB 0 -\n]"))
        .containsExactly("m: row A, column B", "1");
  }

  @Test
  void aFromClauseShowsWhatWasRead(@TempDir Path folder) throws Exception {
    String one = quoted(Files.writeString(folder.resolve("one.csv"), ",A,B\nA,,2\nB,3,\n"));
    String two = quoted(Files.writeString(folder.resolve("two.csv"), "A,B,7\n"));
    String site = "facilities A, B\nlocations 1..2\nmatrix m(facility, facility) ";

    assertThat(hover(site + "from |" + one + ", " + two))
        .containsExactly(
            "m from one.csv",
            "Range: A1:C3",
            "Direction: rows are \"from\" and columns \"to\"",
            "Values: B2:C3",
            "Left out: nothing",
            "Total: 5 in 2 numbers");
    assertThat(hover(site + "fr|om " + one + ", " + two))
        .containsSubsequence(
            "m from one.csv", "Total: 5 in 2 numbers", "m from two.csv", "Total: 7 in 1 number");
  }

  private static String quoted(Path file) {
    return '"' + file.toString().replace('\\', '/') + '"';
  }

  @Test
  void aDefinitionShowsItsExpression() {
    String site = "facility A area 1 location 1\ndefine twice(f) = 2 * f.area\n";
    assertThat(hover(site + "soft R: when true penalize tw|ice(A)"))
        .containsExactly("definition twice", "(f) = 2 * f.area");
    assertThat(hover(site.replace("* f", "* |f")))
        .containsExactly("variable f", "Stands for what twice is given.");
    assertThat(hover(site + "hard R: when a|ny(true for g in facilities)").get(1))
        .startsWith("Whether it is true for one of a group");
  }

  @Test
  void keywordsAndSettingsAreExplained() {
    assertThat(hover("blo|ck 1"))
        .containsExactly("block", "Places where nothing may stand: block Place");
    assertThat(hover("forbid A a|t 1"))
        .containsExactly(
            "at", "Places where some facilities may not stand: forbid Facility at Place");
    assertThat(hover("keep A wit|hin 5 of B").subList(1, 2))
        .singleElement()
        .asString()
        .contains(" within ");
    assertThat(hover("solver { se|ed = 1 }"))
        .containsExactly("seed", "Where the random numbers start");
    assertThat(hover("locations 1.|.9")).containsExactly("locations 1..9");
  }
}
