package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenameTest {
  private static String renamed(String text, String name) {
    Marked marked = Marked.of(text);
    Rename rename = marked.document().rename(marked.caret(), name);
    return rename instanceof Rename.Done done
        ? marked.after(done.edits())
        : ((Rename.Refused) rename).message();
  }

  @Test
  void reachesIntoTablesAndKeepsThemAligned() {
    assertThat(
            renamed(
                """
                facilities |A, B // A
                locations A, B
                matrix m(facility, facility) [
                     A  B
                  A  0  1  // note
                  B  1  0
                ]
                fix A at A
                hard R: for each facility f where f == A
                """,
                "Tool crib"))
        .isEqualTo(
            """
            facilities "Tool crib", B // A
            locations A, B
            matrix m(facility, facility) [
                           "Tool crib"  B
              "Tool crib"            0  1  // note
              B                      1  0
            ]
            fix "Tool crib" at A
            hard R: for each facility f where f == "Tool crib"
            """);
  }

  @Test
  void renamesAnAttributeEverywhereAndAVariableInItsRule() {
    String site = "locations 1..2\nfacility A with h = 1\nfacility B with h = 2\n";
    String rule = "hard %s: for each facility %s where %<s.%s > 5\n";
    assertThat(renamed(site + rule.formatted("R", "f", "|h"), "risk"))
        .isEqualTo(site.replace(" h ", " risk ") + rule.formatted("R", "f", "risk"));
    String other = rule.formatted("S", "f", "h");
    assertThat(renamed(site + rule.formatted("R", "|f", "h") + other, "g"))
        .isEqualTo(site + rule.formatted("R", "g", "h") + other);
  }

  @Test
  void renamesADefinitionItsParameterAndTheVariableOfOneAggregate() {
    String site =
        """
     facilities A, B locations 1..2 matrix m(location, location) { 1 <-> 2 5 }
     define %s(%s) = max(m(%2$s, %s) for %3$s in facilities) + sum(1 for t in facilities)
     soft R: for each facility f penalize %1$s(f) * %1$s(A)
     """;
    assertThat(renamed(site.formatted("far", "f", "t").replace("* far", "* |far"), "reach"))
        .isEqualTo(site.formatted("reach", "f", "t"));
    assertThat(renamed(site.formatted("far", "f", "t").replace("m(f,", "m(|f,"), "p"))
        .isEqualTo(site.formatted("far", "p", "t"));
    assertThat(renamed(site.formatted("far", "f", "t").replace(", t)", ", |t)"), "u"))
        .isEqualTo(site.formatted("far", "f", "u"));
    assertThat(renamed(site.formatted("far", "f", "t").replace(", t)", ", |t)"), "f"))
        .startsWith("t cannot be named f");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fix |A at 1; B; There is already a facility named B (line 1).
          fix A at |2; X; 2 is part of a range
          fix |A at 1; ''; at least one character
          f|ix A at 1; X; no declared name here
          fix |A at; X; Mend the syntax error on line 3 first
          group g = B~forbid |A, g at 1; g; A cannot be named g
          hard R: for each facility f where f == |A; f; A cannot be named f
          facility C with |h = 1; area; h cannot be named area
          """)
  void refusesWithAReason(String line, String name, String reason) {
    assertThat(renamed("facilities A, B\nlocations 1..3\n" + line.replace('~', '\n'), name))
        .contains(reason);
  }

  @Test
  void saysWhenATableFileHasTheName(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("trips.csv"), ",Office,Fuel\nOffice,0,1\nFuel,2,0\n");
    Marked marked =
        Marked.of(
            "facilities |Office, Fuel\nlocations 1..2\nmatrix m(facility, facility) from \"trips.csv\"",
            folder.resolve("a.site"));
    Rename.Done done = (Rename.Done) marked.document().rename(marked.caret(), "Cabin");
    assertThat(marked.after(done.edits())).startsWith("facilities Cabin, Fuel");
    assertThat(done.warnings())
        .singleElement()
        .asString()
        .contains("still has the name Office", "trips.csv");
  }

  @Test
  void namesEveryTableFileThatHasTheNameAndNoOther(@TempDir Path folder) throws IOException {
    for (String day : List.of("monday", "tuesday", "friday")) {
      Files.writeString(folder.resolve(day + ".csv"), "from,to,trips\nOffice,Fuel,2\n");
    }
    Files.writeString(folder.resolve("without.csv"), "from,to,trips\nStore,Fuel,2\n");
    Files.writeString(folder.resolve("label.csv"), "from,to,trips\nSite hut,Fuel,2\n");
    Files.writeString(folder.resolve("slip.csv"), "from,to,trips\nStore,Feul,2\nOffice,Fuel,1\n");
    Files.writeString(
        folder.resolve("metres.csv"), ",Office,2,3\nOffice,0,1,1\n2,1,0,1\n3,1,1,0\n");
    Marked marked =
        Marked.of(
            """
            facility |Office "Site hut"
            facilities Fuel, Store
            locations Office, 2, 3
            matrix a(facility, facility) from "monday.csv", "without.csv", "tuesday.csv" default 0
            matrix b(facility, facility) from "label.csv", "slip.csv", "friday.csv" default 0
            matrix c(facility, facility) from "monday.csv" default 0
            matrix d(location, location) from "metres.csv" // The end.""",
            folder.resolve("a.site"));
    assertThat(((Rename.Done) marked.document().rename(marked.caret(), "Cabin")).warnings())
        .containsExactly(
            "\"monday.csv\" still has the name Office. Change it to Cabin there too.",
            "\"tuesday.csv\" still has the name Office. Change it to Cabin there too.",
            "\"slip.csv\" has an error, so it was not searched. If it has the name Office, change that to Cabin.",
            "\"friday.csv\" still has the name Office. Change it to Cabin there too.");
  }
}
