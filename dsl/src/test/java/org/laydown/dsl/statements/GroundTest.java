package org.laydown.dsl.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Diagnostic;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.editor.Proposal;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.editor.edits.LayoutEdits;
import org.laydown.dsl.editor.format.Formatter;
import org.laydown.solver.api.Footprint;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Location;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Status;
import org.laydown.solver.api.Term;

/** The ground as a planner writes it: drawings, frames, buildings, walks and the checks on them. */
class GroundTest {
  @TempDir Path folder;

  private static final String YARD =
      """
    grid cell 2
    boundary (100, 200) (160, 240)
    facility Hall outline (120, 210) (140, 210) (140, 216) (126, 216) (126, 230) (120, 230) door (140, 213)
    facility Gate size 4 x 2
    facility Store size 6 x 6
    fix Gate at (100, 200)
    matrix trips(facility, facility) { Gate -> Store 1, Store -> Hall 3 }
    matrix walk(location, location) = walking
    minimize Walks: trips * walk
    """;

  private static String ring(String layer, double... corners) {
    return line(layer, 1, corners);
  }

  private static String line(String layer, int closed, double... corners) {
    StringBuilder entity =
        new StringBuilder(
            "0\nLWPOLYLINE\n8\n"
                + layer
                + "\n90\n"
                + corners.length / 2
                + "\n70\n"
                + closed
                + "\n");
    for (int i = 0; i < corners.length; i += 2) {
      entity.append("10\n" + corners[i] + "\n20\n" + corners[i + 1] + "\n");
    }
    return entity.toString();
  }

  private static String square(String layer, double x, double y, double side) {
    return ring(layer, x, y, x + side, y, x + side, y + side, x, y + side);
  }

  private static String text(String layer, String text, double x, double y) {
    return "0\nTEXT\n8\n" + layer + "\n10\n" + x + "\n20\n" + y + "\n40\n1\n1\n" + text + "\n";
  }

  private Site site(int headerUnit, String entities, String text) throws IOException {
    Files.writeString(
        folder.resolve("s.dxf"),
        "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n"
            + headerUnit
            + "\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
            + entities
            + "0\nENDSEC\n0\nEOF\n");
    return Sites.parse(text, folder.resolve("s.site"));
  }

  private static Result solve(Problem problem) {
    return Solver.solve(problem, Settings.DEFAULTS.withThreads(1).withIterations(3000));
  }

  private static String turned(double degrees, double east, double north, double... corners) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < corners.length; i += 2) {
      text.append(
          String.format(
              Locale.ROOT,
              " (%.9f, %.9f)",
              east + cos * corners[i] - sin * corners[i + 1],
              north + sin * corners[i] + cos * corners[i + 1]));
    }
    return text.toString();
  }

  private static Problem plot(double degrees, double east, double north) {
    Function<double[], String> at = corners -> turned(degrees, east, north, corners);
    return Fixtures.problem(
        "grid cell 5 along"
            + at.apply(new double[] {0, 0, 400, 0})
            + ("\nboundary" + at.apply(new double[] {-10, -5, 40, -5, 40, 20, 30, 30, -10, 30}))
            + ("\nzone Pit =" + at.apply(new double[] {25, 0, 35, 5}) + " obstacle Pit")
            + ("\nfacility Hall outline"
                + at.apply(new double[] {5, 5, 20, 5, 20, 10, 10, 10, 10, 20, 5, 20})
                + " door"
                + at.apply(new double[] {15, 10}))
            + ("\nfacility Gate size 5 x 5 fix Gate at" + at.apply(new double[] {-10, -5}))
            +
"""

facility Store size 10 x 5 rotatable
facility Skips size 5 x 5
matrix trips(facility, facility) { Gate -> Store 2, Store -> Hall 5, Skips -> Hall 3 }
matrix walk(location, location) = walking
matrix blocks(location, location) = manhattan
minimize Walks: trips * (walk + 0.1 * blocks)
keep Store, Skips reachable from Gate width 5
keep Skips at least 5 from Hall, Pit
keep Store within 5 of boundary
""");
  }

  @Test
  void shiftingAndTurningAWholeSiteChangesNoCost() {
    Problem square = plot(0, 0, 0);
    Result best = solve(square);
    assertThat(best.score().feasible()).isTrue();
    Random random = new Random(14);
    for (int round = 0; round < 12; round++) {
      Problem moved =
          plot(
              random.nextDouble(-180, 180),
              random.nextDouble(-7e5, 7e5),
              random.nextDouble(-6e6, 6e6));
      assertThat(solve(moved).score().cost()).isCloseTo(best.score().cost(), within(1e-5));
      Layout own = solve(moved).layout();
      for (int trial = 0; trial < 30; trial++) {
        Footprint store = new Footprint(5 * random.nextInt(9), 5 * random.nextInt(7), 10, 5);
        Footprint skips = new Footprint(5 * random.nextInt(10), 5 * random.nextInt(7), 5, 5);
        Score here = square.score(best.layout().moved(2, store).moved(3, skips));
        Score there = moved.score(own.moved(2, store).moved(3, skips));
        assertThat(there.feasible()).isEqualTo(here.feasible());
        if (here.feasible()) {
          assertThat(there.cost()).isCloseTo(here.cost(), within(1e-5));
        }
      }
    }
  }

  @Test
  void aLayoutWrittenAsCurrentOnATurnedGridIsReadBackUnmoved() {
    String text =
        "grid cell 1 along (532100, 4181200) (532177, 4181231)\nboundary (532100, 4181200) (532140, 4181260)\n"
            + "facility Hall outline (532110, 4181220) (532115, 4181230) (532105, 4181235)\nfacility A size 3 x 2 rotatable\n"
            + "soft East: for each facility f penalize 532200 - f.location.x\n";
    Problem problem = Fixtures.problem(text);
    Result result = solve(problem);
    Problem again =
        Fixtures.problem(
            Formatter.apply(text, LayoutEdits.current(text, problem, result.layout())));
    assertThat(again.current()).contains(result.layout());
    // A rule's x is the drawing's: both stand 50 to 100 west of 532200.
    assertThat(result.score().cost()).isBetween(100.0, 200.0);
  }

  @Test
  void twoDecimalsFindACornerOfATurnedGrid() {
    Problem problem =
        Fixtures.problem(
            "grid 20 x 20 cell 1 along (0, 0) (2, 1) facility A size 2 x 2 current { A at (2.68, 1.34) }");
    assertThat(problem.current(0)).contains(new Footprint(3, 0, 2, 2));
  }

  @Test
  void aChangedObstacleChangesTheWalkThoughTheGroundIsRemembered() {
    Layout layout = solve(Fixtures.problem(YARD)).layout();
    Function<Integer, Double> cost =
        top ->
            Fixtures.problem(YARD + "zone P = (110, 200) (112, " + top + ") obstacle P")
                .score(layout)
                .cost();
    assertThat(cost.apply(220)).isGreaterThan(cost.apply(210)).isEqualTo(cost.apply(220));
  }

  @Test
  void aPlaceTodayThatNoSearchCanKeepIsWarnedOf() {
    String rule = "soft M: for each facility f where f.moved penalize 9 current { Store at ";
    assertThat(Fixtures.site(YARD + rule + "(110, 204) }").diagnostics()).isEmpty();
    assertThat(Fixtures.site(YARD + rule + "(110.6, 204) }").diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("nearest corner, (110, 204)");
  }

  @Test
  void aBuildingTakesOnlyItsTrueShape() {
    Problem problem = Fixtures.problem(YARD);
    Layout layout = solve(problem).layout();
    assertThat(problem.score(layout.moved(2, new Footprint(26, 16, 6, 6))).feasible()).isTrue();
    assertThat(problem.score(layout.moved(2, new Footprint(24, 16, 6, 6))).feasible()).isFalse();
  }

  @Test
  void locationsAndRoadsComeFromLayers() throws IOException {
    String entities =
        square("PLOTS", 0, 10, 10)
            + text("PLOTS", "far corner", 1, 11)
            + text("PLOTS", "Yard", 5, 14)
            + square("PLOTS", 60, 30, 20)
            + line("ROADS", 0, 0, 0, 100, 0)
            + line("ROADS", 0, 50, 0.005, 50, 60);
    Site site =
        site(
            6,
            entities,
            """
    drawing "s.dxf"
    locations from layer "plots"
    roads from layer "ROADS"
    facility A area 150
    facility B
    matrix trips(facility, facility) { A -> B 1 }
    matrix d(location, location) = roads
    minimize T: trips * d
    allow B only at Yard
    """);
    assertThat(site.diagnostics()).isEmpty();
    Problem problem = site.problem().orElseThrow();
    assertThat(((Space.Locations) problem.space()).all())
        .extracting(Location::name, Location::position, Location::area)
        .containsExactlyInAnyOrder(
            Tuple.tuple("Yard", new Point(5, 15), 100.0),
            Tuple.tuple("1", new Point(70, 40), 400.0));
    assertThat(solve(problem).score().cost()).isCloseTo(15 + 45 + 40 + 20, within(0.01));
    assertThat(site.tableFiles()).containsExactly(folder.resolve("s.dxf"));
  }

  @Test
  void walksBetweenLocationsGoRoundObstaclesAndNothingStandsInOne() {
    Result result =
        solve(
            Fixtures.problem(
                """
    facilities A, B
    location West at (0, 0)
    location Inside at (4, 0)
    location Outside at (0, 9)
    location East at (16, 0)
    boundary (-5, -3) (25, 8)
    zone Pit = (3, -3) (13, 4)
    obstacle Pit
    matrix trips(facility, facility) { A -> B 1 }
    matrix walk(location, location) = walking
    minimize T: trips * walk
    """));
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.score().cost()).isCloseTo(5 + 10 + 5, within(1e-9));
  }

  @Test
  void aPlaceToWhichNoWalkLeadsIsRuledOut() {
    Problem problem =
        Fixtures.problem(
            YARD
                + "zone Wall = (146, 200) (150, 240) obstacle Wall soft East: for each facility f reward 100 * f.location.x");
    Result result = solve(problem);
    assertThat(result.score().feasible()).isTrue();
    assertThat(((Footprint) result.layout().of(2)).right()).isEqualTo(46);
  }

  @Test
  void aConflictOverAWalkNamesTheObstacleThatMakesItLong() {
    Result result =
        solve(
            Fixtures.problem(
                """
    facilities A, B
    location West at (0, 0)
    location East at (16, 0)
    zone Pit = (3, -9) (13, 9)
    obstacle Pit
    matrix walk(location, location) = walking
    keep A within 17 of B
    """));
    assertThat(result.conflict())
        .extracting(Term::name)
        .containsExactly("obstacle Pit", "keep A within 17 of B");
  }

  @Test
  void aDrawingIsConvertedByInAndItsHeaderOnlyWarns() throws IOException {
    String rest =
        "\ngrid cell 1 boundary from layer \"PLOT\" facility A size 2 x 2 soft X: for each facility f penalize f.location.x";
    Site converted = site(4, square("PLOT", 5000, 0, 40_000), "drawing \"s.dxf\" in mm" + rest);
    assertThat(converted.diagnostics()).isEmpty();
    assertThat(solve(converted.problem().orElseThrow()).score().cost()).isEqualTo(6);
    assertThat(converted.problem().orElseThrow().surveys().get(0).scale()).isEqualTo(0.001);
    assertThat(site(4, square("PLOT", 0, 0, 40), "drawing \"s.dxf\"" + rest).diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains("40 x 40 m", "0.04 x 0.04 m", "in mm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    zone T from layer "TRES"                        | drawing-file  | Did you mean
    facility Shed from layer "TREES"                | drawing-file  | 2 outlines
    drawing "gone.dxf"                              | drawing-file  | gone.dxf
    zone P = (140, 211) (144, 215) obstacle P       | no-door-open  | lies in the obstacle P
    facility S size 2 x 2 door (100, 230)           | bad-ground    | free to move
    fix Hall at (120, 210)                          | bad-ground    | fixed there already
    current { Hall at (120, 210) }                  | bad-current   | Leave it out
    keep Store reachable from Gate width 41         | never-holds   | 41 wide on a site of 60 x 40
    zone W = (106, 200) (108, 206) zone V = (100, 204) (106, 206) obstacle W, V keep Store reachable from Gate width 3 | fits-nowhere | No way of that width
    keep Store in reach 9 of boundary               | bad-ground    | centre
    keep Store within 9 of boundary using walk      | which-matrix  | straight line
    keep Store within 2 of Hal                      | unknown-name  | Did you mean Hall
    zone P = (121, 211) (123, 213) obstacle P       | fixed-and-forbidden | where an obstacle is
    """)
  void aFaultOfTheGroundIsNamed(String line, String code, String words) throws IOException {
    Site site =
        site(
            6,
            square("TREES", 150, 230, 3) + square("TREES", 110, 230, 3),
            "drawing \"s.dxf\"\n" + YARD + line);
    assertThat(Fixtures.errors(site))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo(code);
              assertThat(error.message()).contains(words);
            });
  }

  @Test
  void theEditorCompletesLayersAndWhatFollowsAny() throws IOException {
    site(6, square("TREES", 150, 230, 3) + square("PLOT", 0, 0, 3), "");
    Function<String, List<String>> labels =
        end -> {
          String text = "drawing \"s.dxf\"\n" + YARD + end;
          return SiteDocument.of(text, folder.resolve("s.site")).proposals(text.length()).stream()
              .map(Proposal::label)
              .toList();
        };
    assertThat(labels.apply("zone T from layer ")).containsExactly("PLOT", "TREES");
    assertThat(labels.apply("keep Store within 5 of any ")).contains("Gate", "Hall");
    assertThat(labels.apply("keep Store within 5 of ")).contains("Gate", "any", "boundary");
  }
}
