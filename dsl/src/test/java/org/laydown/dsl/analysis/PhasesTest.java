package org.laydown.dsl.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Placement;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * What the manual says of phases, sentence by sentence. Each expected cost is worked out beside it.
 */
class PhasesTest {
  private static final String ROW =
      """
      phases Dig lasting 2, Frame lasting 3
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (30, 0)
      location 4 at (70, 0)
      matrix metres(location, location) = euclidean
      facilities A, B
      during Frame { facility C area 5 with weight = 7, kind = "tank" }
      """;

  private static final String GRID =
      """
      phases Dig, Frame
      grid 40 x 40 cell 10
      matrix metres(location, location) = manhattan
      """;

  @TempDir Path folder;

  /** The score of a plan, which gives each phase's locations by their names. */
  private static Score score(Problem whole, int... locations) {
    return whole.score(
        Fixtures.layout(whole, Arrays.stream(locations).map(name -> name - 1).toArray()));
  }

  private static Score score(String text, Placement... plan) {
    return Fixtures.problem(text).score(new Layout(List.of(plan)));
  }

  private static Problem phase(Problem whole, int index) {
    return whole.phases().orElseThrow().all().get(index).problem();
  }

  /** A stays at 1. B moves from 2 to 3, and C arrives at 4. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix t(facility, facility) { A -> B 1, A -> C 10 } minimize T: t * metres      | 2210 | 0
          soft R: for each facility f penalize f.weight                                    | 21   | 0
          soft R: for each facility f penalize f.area                                      | 15   | 0
          soft R: for each facility f where f.kind == "tank" penalize 1                    | 3    | 0
          soft R: for each facility f penalize 1 + 0 * metres(f, C)                        | 9    | 0
          soft R: for each facility f where f in C or true penalize 1                      | 9    | 0
          group g = C soft R: for each facility f where not f in g penalize 1              | 10   | 0
          during Frame { group g = A } soft R: for each facility f where not f in g penalize 1 | 10 | 0
          group g = A, C soft R: for each facility f where f in g penalize 1               | 8    | 0
          hard R: for each facility f penalize 1                                           | 0    | 5
          matrix t(facility, facility) { A -> B -> C -> A 1 } minimize T: t * metres       | 440  | 0
          group g = B, C matrix t(facility, facility) { A -> g 1 } minimize T: t * metres  | 320  | 0
          during Dig { scale s { A = 1 } } during Frame { scale s { A = 2 } } matrix t(facility, facility) { A -> B A, A -> C A } using s minimize T: t * metres | 620 | 0
          define d(f) = metres(f, C) soft R: for each facility f penalize 1 + d(f)         | 339  | 0
          group g = C soft R: when true penalize 1 + min(metres(A, t) for t in g)          | 215  | 0
          group g = C hard R: when all(t.weight > 9 for t in g)                            | 0    | 1
          forbid A, C at 1                                                                 | 0    | 2
          keep B within 5 of C                                                             | 0    | 1
          keep B within 5 of A, C                                                          | 0    | 3
          keep B within 15 of any A, C                                                     | 0    | 1
          keep A, C 99 apart                                                               | 0    | 1
          fix C at 1                                                                       | 0    | 1
          during Frame { boundary (-9, -9) (71, 9) } keep C at least 2 from boundary       | 0    | 1
          stay A, B, C                                                                     | 0    | 1
          soft R: for each move f penalize 500 + metres(f.from, f)                         | 520  | 0
          soft R: for each move f penalize f.from.x + 100 * f.location.x                   | 3010 | 0
          soft R: for each move f penalize metres(f.from, C)                               | 60   | 0
          soft R: for each move f where f.from == 2 reward 4                               | -4   | 0
          group west = 1, 2 hard R: for each move f where f.from in west penalize 6        | 0    | 6
          soft R: for each arrival f penalize 1 + f.location.x                             | 83   | 0
          during Frame { soft R: for each arrival f penalize 9 }                           | 9    | 0
          during Dig { soft R: for each facility f penalize 1 } during Frame { soft R: for each facility f penalize 10 } | 94 | 0
          current { A at 1, B at 2, C at 3 } soft R: for each facility f where f.moved penalize 1 | 6 | 0
          current { A at 2, B at 1 } during Frame { current { A at 1, B at 3, C at 4 } } soft R: for each facility f where f.moved penalize 1 | 4 | 0
          """)
  void aPlanCosts(String statements, double cost, double hard) {
    Score score = score(Fixtures.problem(ROW + statements), 1, 2, 1, 3, 4);
    assertThat(List.of(score.cost(), score.hard())).containsExactly(cost, hard);
  }

  @Test
  void whatIsMeantForOnePhaseGetsNoWarningInAnother() {
    String text =
        ROW
            + """
            group tanks = B, C
            matrix t(facility, facility) [
               A  B  C
            A  0  1  2
            B  5  0  2
            C  9  9  0
            ]
            during Frame { minimize T: t * metres }
            keep tanks 5 apart
            soft R: for each facility f where f.kind == "tank" penalize f.weight * f.location.x
            soft M: for each move f penalize 1
            """;
    assertThat(Fixtures.site(text).diagnostics()).isEmpty();
  }

  @Test
  void stayHoldsWhereALocationIsShared() {
    String text =
        "phases P1, P2 facilities A, B location Yard holds 2 location Gate during P1 { fix A at Yard } during P2 { fix B at Yard } stay A, B";
    assertThat(Fixtures.errors(Fixtures.site(text))).isEmpty();
    assertThat(Fixtures.errors(Fixtures.site(text.replace(" holds 2", ""))))
        .extracting(Diagnostic::code)
        .containsExactly("cannot-stay");
  }

  @Test
  void aFacilityMayMoveToWhereAnotherStoodAndComparesPlacesNotNames() {
    Problem whole =
        Fixtures.problem(ROW + "soft R: for each move f where f.from == C.location penalize 8");
    assertThat(score(whole, 1, 2, 1, 3, 2).cost()).isEqualTo(8);
    assertThat(score(whole, 1, 2, 1, 3, 4).cost()).isZero();
  }

  @Test
  void oneThatReturnsArrivesAgainEvenUnderStay() {
    Problem whole =
        Fixtures.problem(
            """
            phases P1..P3 lasting 5
            locations 1..2
            during P1, P3 { facility A }
            stay A
            soft Up: for each arrival f penalize 10
            soft Move: for each move f penalize 1000
            """);
    assertThat(phase(whole, 1).facilities()).isEmpty();
    assertThat(score(whole, 1, 2).cost()).isEqualTo(20);
    assertThat(score(whole, 1, 2).feasible()).isTrue();
    assertThat(
            Solver.solve(whole, Settings.DEFAULTS.withThreads(1).withIterations(100))
                .score()
                .cost())
        .isEqualTo(20);
  }

  @Test
  void aBlockGovernsTheMovesIntoItsPhasesWithTheirMatrices() {
    Problem whole =
        Fixtures.problem(
            """
            phases P1..P4
            facility A
            locations 1..2
            during P1..P2 { matrix d(location, location) { 1 <-> 2 1 } }
            during P3..P4 { matrix d(location, location) { 1 <-> 2 100 } }
            during P3 { soft Move: for each move f penalize d(f.from, f) }
            during P4 { stay A }
            """);
    assertThat(List.of(score(whole, 1, 2, 2, 2).cost(), score(whole, 1, 1, 2, 2).cost()))
        .containsExactly(0.0, 100.0);
    assertThat(List.of(score(whole, 1, 2, 1, 1).hard(), score(whole, 1, 1, 1, 2).hard()))
        .containsExactly(0.0, 1.0);
  }

  @Test
  void aMatrixThatAPhaseLacksCountsAsZeroAndSwitchesConstraintsOff() {
    String text =
        ROW
            + """
            during Frame { matrix d(location, location) = manhattan }
            soft R: for each facility f penalize 1 + d(f, A)
            hard H: for each facility f where d(f, A) < 5
            keep B within 5 of A using d
            """;
    Score score = score(Fixtures.problem(text), 1, 2, 1, 3, 4);
    assertThat(List.of(score.cost(), score.hard()))
        .containsExactly(2 * 2 + 3 * (3 + 30 + 70.0), 2.0);
    assertThat(Fixtures.site(text).diagnostics())
        .filteredOn(one -> one.code().equals("missing-matrix"))
        .hasSize(3);
  }

  @Test
  void onAGridALackingDistanceIsZeroToo() {
    String text =
        GRID
            + """
            facility A size 10 x 10
            facility B size 10 x 10
            matrix t(facility, facility) { A -> B 1 }
            during Frame { matrix d(location, location) = euclidean }
            minimize T: t * d
            """;
    Footprint a = new Footprint(0, 0, 10, 10);
    assertThat(score(text, a, new Footprint(30, 0, 10, 10), a, new Footprint(20, 0, 10, 10)).cost())
        .isEqualTo(20);
    assertThat(
            Solver.solve(
                    Fixtures.problem(text), Settings.DEFAULTS.withThreads(1).withIterations(2000))
                .score()
                .cost())
        .isEqualTo(10);
  }

  @Test
  void aChangeOfSizeIsNoMoveAndAMoveStartsAtTheOldCentre() {
    String text =
        GRID
            + """
            during Dig { facility A size 20 x 10 rotatable }
            during Frame { facility A size 30 x 10 rotatable }
            soft R: for each move f penalize 1000 + f.area + metres(f.from, f)
            """;
    Footprint before = new Footprint(0, 0, 20, 10);
    assertThat(score(text, before, new Footprint(0, 0, 30, 10)).cost()).isZero();
    assertThat(score(text, before, new Footprint(0, 0, 10, 30)).cost())
        .isEqualTo(1000 + 300 + 5 + 10);
    assertThat(score(text, before, new Footprint(10, 0, 30, 10)).cost()).isEqualTo(1000 + 300 + 15);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          block Pit                                                        | 1
          obstacle pits                                                    | 1
          allow A only at Pit                                              | 0
          keep A at least 5 from Pit, boundary                             | 3
          keep A reachable from pits width 1                               | 0
          hard R: for each facility f where f in Pit or true               | 1
          hard R: for each facility f where f in pits or true              | 2
          hard R: for each facility f where not f in pits                  | 1
          """)
  void aZoneDropsOutAsAFacilityDoes(String statement, double hard) {
    String text =
        GRID
            + "facility A size 10 x 10 during Dig { zone Pit = (0, 0) (20, 20) } group pits = Pit\n"
            + statement;
    Footprint corner = new Footprint(0, 0, 10, 10);
    assertThat(score(text, corner, corner).hard()).isEqualTo(hard);
  }

  @Test
  void aGridWithoutASizeCoversTheBoundariesOfAllPhases() {
    Problem whole =
        Fixtures.problem(
            """
            phases Dig, Frame
            grid cell 10
            facility A size 10 x 10
            during Dig { boundary (100, 100) (130, 120) }
            during Frame { boundary (120, 90) (150, 110) }
            stay A
            """);
    Layout plan =
        Solver.solve(whole, Settings.DEFAULTS.withThreads(1).withIterations(2000)).layout();
    assertThat(whole.score(plan).feasible()).isTrue();
    Footprint at = (Footprint) plan.of(1);
    assertThat(whole.frame().toDrawing(new Point(at.x(), at.y()))).isEqualTo(new Point(120, 100));
  }

  @Test
  void estimatesReachEveryPhaseAndTheRulesOnMovesAndArrivals() {
    for (String rule : List.of("facility f where f == C", "move f", "arrival f where f == C")) {
      Problem whole =
          Fixtures.problem(
              ROW
                  + "matrix s(facility, location) {} default 1/2/4 solver { estimate = high } soft R: for each "
                  + rule
                  + " penalize s(f, f)");
      double times = rule.startsWith("facility") ? 3 : 1;
      assertThat(whole.estimate()).contains(Estimate.HIGH);
      assertThat(Stream.of(Estimate.values()).map(at -> score(whole.at(at), 1, 2, 1, 3, 4).cost()))
          .containsExactly(times, 2 * times, 4 * times);
    }
  }

  @Test
  void aTradeoffIsOfTheWholeAndMayNameWhatOnlySomePhasesHave() {
    Site site =
        Fixtures.site(
            ROW
                + """
                during Frame { soft East: for each facility f penalize f.location.x }
                soft Moves: for each move f penalize metres(f.from, f)
                soft Up: for each arrival f penalize 1
                tradeoff Upheaval: Moves, Up
                """);
    assertThat(site.diagnostics()).isEmpty();
    assertThat(site.problem().orElseThrow().tradeoff().orElseThrow().terms())
        .containsExactly("Moves", "Up");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",A,B,C\nA,0,4,9\nB,0,0,9\nC,9,9,0",
        ",C,B,A\nC,0,9,9\nB,9,0,0\nA,9,4,0",
        ",A,B\nA,0,4\nB,0,0",
        "From,To,Trips\nA,C,9\nA,B,4\nC,B,9",
        "0,4\n0,0",
        "0,4,9\n0,0,9\n9,9,0"
      })
  void aTableFileMayListAllFacilitiesOrThoseOfItsPhase(String table) throws IOException {
    Files.writeString(folder.resolve("t.csv"), table);
    Site site =
        Sites.parse(
            ROW
                + "during Dig { matrix t(facility, facility) from \"t.csv\" minimize T: t * metres }",
            folder.resolve("a.site"));
    assertThat(Fixtures.errors(site)).isEmpty();
    assertThat(score(site.problem().orElseThrow(), 1, 2, 1, 3, 4).cost()).isEqualTo(2 * 4 * 10);
  }

  @Test
  void theRowsOfATableComeAndGoAsDeclarationsDo() throws IOException {
    Files.writeString(
        folder.resolve("f.csv"),
        "Name,Count,Group,First phase,Last phase,Noise\nPump,1,plant,,Dig,4\nCabin,2,cabins,Frame,,\nOffice,1,,,,\n");
    Files.writeString(folder.resolve("t.csv"), "From,To,Trips\nOffice,Pump,1\nOffice,Cabin2,10\n");
    String text =
        ROW.substring(0, ROW.indexOf("facilities"))
            + """
            facilities from "f.csv"
            matrix t(facility, facility) from "t.csv"
            minimize T: t * metres
            soft N: for each facility f where not f in cabins penalize f.noise
            keep cabins 5 apart
            forbid plant at 4
            """;
    Site site = Sites.parse(text, folder.resolve("a.site"));
    assertThat(site.diagnostics()).isEmpty();
    Problem whole = site.problem().orElseThrow();
    assertThat(phase(whole, 0).facilities())
        .extracting(Facility::name)
        .containsExactly("Pump", "Office");
    assertThat(phase(whole, 1).facilities())
        .extracting(Facility::name)
        .containsExactly("Cabin1", "Cabin2", "Office");
    assertThat(score(whole, 2, 1, 2, 3, 1).cost()).isEqualTo(2 * (10 + 4) + 3 * 300);
  }

  @Test
  void aFaultInAFileThatAllPhasesReadIsToldOnce() throws IOException {
    Files.writeString(folder.resolve("t.csv"), ",A,B,C\nA,0,4,9\nB,0,0,lots\nC,9,9,0");
    Site site =
        Sites.parse(ROW + "matrix t(facility, facility) from \"t.csv\"", folder.resolve("a.site"));
    assertThat(site.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .startsWith("t.csv, cell D3");
    assertThat(site.tableFiles()).containsExactly(folder.resolve("t.csv"));
  }

  @Test
  void phasesOnTheSameGroundShareItsDrawingAndItsWalks() throws IOException, URISyntaxException {
    Path file = Path.of(PhasesTest.class.getResource("/cases/drawn-1.site").toURI());
    Problem whole =
        Sites.parse(Files.readString(file) + "\nphases P1..P3", file).problem().orElseThrow();
    assertThat(phase(whole, 2).surveys().get(0)).isSameAs(phase(whole, 0).surveys().get(0));
    assertThat(phase(whole, 2).terrain().orElseThrow())
        .isSameAs(phase(whole, 0).terrain().orElseThrow());
  }
}
