package org.laydown.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.compile.rules.Rules;
import org.laydown.dsl.statements.SolverSettings;
import org.laydown.dsl.statements.contract.Category;
import org.laydown.dsl.syntax.Scan;
import org.laydown.dsl.syntax.SiteGrammar;
import org.laydown.solver.api.Algorithm;
import org.laydown.solver.api.Solver;

class ContentAssistTest {
  private static final String SITE =
      """
      facility Office area 60 with hazard = 1
      facilities Fuel, "Tool crib"
      location 1 with zone = "north"
      locations 2, 10
      junction J
      group welfare = Office
      group west = 1, 2
      matrix trips(facility, facility) { Office -> Fuel 1 }
      matrix metres(location, location) = roads
      """;

  private static final String GRID =
      "grid 50 x 50 cell 5\nfacility A size 5 x 5\nzone Z = (0, 0) (9, 9)\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fix |; Fuel, Office, Tool crib
          fix o|; Office
          fix Office |; at
          current { Office at |; 1, 2, 10
          forbid Fuel, |; Office, Tool crib, welfare
          allow Fuel |; only at
          block |; 1, 2, 10, west
          keep Fuel |; at least, within
          keep Fuel within 3 of Office using |; metres
          group g = Fuel, |; Office, Tool crib, welfare
          road 1 -> |; 2, 10, J
          facility |;
          facility New |; area, with
          facility New with |; hazard
          location 7 with zone = |; north
          location 7 with wet = |; false, true
          matrix m(facility, location) { Fuel -> |; 1, 2, 10, west
          matrix m(location, location) = |; euclidean, manhattan, roads, walking
          matrix m(facility, facility) = |;
          matrix m(location, |; location
          matrix m(facility, location) [ 1 | ]; 2, 10
          matrix m(facility, location) [ 1~Fuel 0~|~]; Office, Tool crib
          matrix m(facility, location) [ 1~Fuel |~];
          current { Office at 1, |; Fuel, Tool crib
          minimize T: trips * |; metres
          minimize T: trips * metres |; over unique pairs
          hard R: |; for each, when
          hard R: for each |; arrival, facility, move, pair, unique pair
          hard R: for each facility f |; penalize, where
          hard R: for each pair a, b where |; a, b, metres, trips, abs, all, angle, any, count, false, if, ln, log10, max, min, not, pow, sqrt, sum, true
          hard R: for each facility f where any(metres(f, |) > 3 for t in welfare); f, Fuel, Office, t, Tool crib
          hard R: when any(true for t in welfare) and any(true for u in welfare where metres(|; Fuel, Office, Tool crib, u
          hard R: when any(true for t in |; facilities, welfare
          hard R: when any(true for t in welfare |; where
          hard R: when any(true for |;
          hard R: when any(true |; and, for, in, or
          hard R: when abs(1 |; and, in, or
          hard R: when angle(Fuel, |; Fuel, Office, Tool crib
          define near(p) = p.|; area, hazard, location, moved
          define risk(p) = p.hazard~hard R: for each facility f where ri|; risk
          define risk(p) = ri|~define ridge = 1;
          hard R: for each facility f where f.|; area, hazard, location, moved
          hard R: for each facility f where f.location.|; area, x, y, zone
          hard R: for each facility f where f.location.zone == "|"; north
          hard R: for each facility f where f in |; welfare, west
          hard R: for each facility f where f.location in |; west
          hard R: for each facility f where f == |; f, Fuel, Office, Tool crib
          hard R: for each facility f where metres(f, |; f, Fuel, Office, Tool crib
          solver { estimate = | }; high, low, mid
          solver { time = 1s, t| }; target, threads
          solver { algorithm = "aco-|" }; aco-gls, aco-ls, aco-pa
          // fix |;
          """)
  void offersWhatIsValidThere(String line, String labels) {
    assertThat(Marked.of(SITE + line.replace('~', '\n') + "\nblock 10\n").labels())
        .containsExactly(labels == null ? new String[0] : labels.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fix A at |; 1, 2, 3
          fix A at |1; 1, 2, 3
          fix B at |; 1, 2, 3, 4
          block 1~fix A at |; 2, 3
          fix A at |~fix B at 2; 1, 3
          allow A only at 4~fix A at |; 1, 2, 3, 4
          """)
  void offersAFixedFacilityOnlyWhereItMayStand(String lines, String labels) {
    String site = "facility A area 9 facility B locations 1..3 location 4 area 5\n";
    assertThat(Marked.of(site + lines.replace('~', '\n')).labels())
        .containsExactly(labels.split(", "));
  }

  @Test
  void knowsAGridSite() {
    assertThat(Marked.of(GRID + "block |").labels()).containsExactly("Z");
    assertThat(Marked.of(GRID + "keep A |").labels()).contains("in reach");
    assertThat(Marked.of(GRID + "|").labels())
        .contains("zone", "keep in reach")
        .doesNotContain("grid", "location", "road");
    assertThat(Marked.of(SITE + "|").labels())
        .contains("road", "zone")
        .doesNotContain("grid", "keep next to", "area");
  }

  @Test
  void replacesWhatWasTypedAndQuotesWhatNeedsIt() {
    Marked marked = Marked.of(SITE + "fix to| at 1");
    assertThat(marked.after(marked.proposal("Tool crib"))).endsWith("fix \"Tool crib\" at 1");
    marked = Marked.of(SITE + "solver { algorithm = \"a|uto\" }");
    assertThat(marked.after(marked.proposal("aco"))).endsWith("{ algorithm = \"aco\" }");
  }

  @Test
  void offersTheParametersOfTheAlgorithmThatTheBlockNames() {
    for (Algorithm algorithm : Solver.algorithms()) {
      List<String> expected = new ArrayList<>(SolverSettings.NAMES);
      expected.remove("algorithm");
      algorithm.parameters().forEach(parameter -> expected.add(parameter.name()));
      assertThat(Marked.of("solver { |, algorithm = \"" + algorithm.name() + "\" }").labels())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
    assertThat(Vocabulary.FUNCTIONS).containsOnlyKeys(Rules.FUNCTIONS);
  }

  @Test
  void offersTheTableFilesBesideTheSite(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("trips.csv"), "");
    Files.writeString(folder.resolve("notes.doc"), "");
    assertThat(Marked.of("matrix m(facility, facility) from |", folder.resolve("a.site")).labels())
        .containsExactly("trips.csv");
  }

  @Test
  void everyStatementHasATemplateAndEveryTemplateParses() {
    Set<String> keywords = new HashSet<>();
    for (String site : List.of("", SITE, GRID)) {
      Marked marked = Marked.of(site + "|");
      for (Proposal proposal : marked.document().proposals(marked.caret())) {
        if (proposal.category() == Category.TEMPLATE) {
          assertThat(Scan.of(marked.after(proposal)).errors()).as(proposal.text()).isEmpty();
          assertThat(proposal.blanks()).isNotEmpty();
          keywords.add(proposal.text().split(" ", 2)[0]);
        }
      }
    }
    assertThat(keywords).isEqualTo(SiteGrammar.statementKeywords());
  }

  @Test
  void aTableTemplateHasTheSitesOwnNames() {
    Proposal table =
        Marked.of("facilities A, Büro\nma|").proposal("matrix, as a table of facilities");
    assertThat(table.text())
        .isEqualTo(
            """
            matrix trips(facility, facility) [
                    A  Büro
              A     0     0
              Büro  0     0
            ]""");
    assertThat(table.blanks()).containsExactly(new Proposal.Blank(7, 5));
  }
}
