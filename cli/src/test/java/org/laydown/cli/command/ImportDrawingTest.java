package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.laydown.cli.testing.Drawings.box;
import static org.laydown.cli.testing.Drawings.circle;
import static org.laydown.cli.testing.Drawings.dxf;
import static org.laydown.cli.testing.Drawings.polyline;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.testing.Drawings;
import org.laydown.cli.testing.Outcome;

class ImportDrawingTest {
  private static final String PLOT = box("PLOT", 0, 0, 80, 60);

  @TempDir private Path folder;

  /** What the command said, and the site that it wrote. */
  private record Starter(Outcome outcome, String text) {
    List<String> statements() {
      return text.lines().filter(line -> !line.isBlank() && !line.startsWith("//")).toList();
    }
  }

  @Test
  void aSkewedSurveyGivesItsPlotGridBuildingsAndObstacles() throws IOException {
    // The plot is 100 by 50, clockwise, and its longest side has a corner half way.
    Starter starter =
        starter(
            dxf(
                6,
                polyline("Site Boundary", true, 500, 900, 470, 940, 542, 994, 580, 960, 540, 930),
                box("FRAME", 0, 0, 2000, 2000),
                box("A-BLDG", 520, 935, 10, 10),
                box("A-BLDG", 700, 700, 30, 30),
                circle("TREES", 550, 965, 3)));

    assertThat(starter.statements())
        .contains(
            "drawing \"survey.dxf\"",
            "boundary from layer \"Site Boundary\"",
            "grid cell 1 along (500, 900) (580, 960)",
            "facility Building from layer \"A-BLDG\" at (525, 940)",
            "zone Obstacle from layer \"TREES\"",
            "obstacle Obstacle",
            "matrix distance(location, location) = walking");
    assertThat(starter.text()).containsPattern("// +\"FRAME\" +1 outline");
    assertThat(starter.outcome().out())
        .isEqualTo(
            """
            Layer          Holds       Used as
            A-BLDG         2 outlines  1 building
            FRAME          1 outline
            Site Boundary  1 outline   the boundary
            TREES          1 outline   1 obstacle
            """);
    assertThat(starter.outcome().err()).doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4 | 80000 | drawing \"survey.dxf\" in mm | grid cell 1 along (0, 0) (80, 0)  | false",
        "5 | 8000  | drawing \"survey.dxf\" in cm | grid cell 1 along (0, 0) (80, 0)  | false",
        "2 | 300   | unit ft                      | grid cell 5 along (0, 0) (300, 0) | false",
        "0 | 80    | drawing \"survey.dxf\"       | grid cell 1 along (0, 0) (80, 0)  | false",
        "4 | 80    | drawing \"survey.dxf\" in m  | grid cell 1 along (0, 0) (80, 0)  | true",
        "1 | 80    | drawing \"survey.dxf\" in m  | grid cell 1 along (0, 0) (80, 0)  | true",
        "6 | 80000 | drawing \"survey.dxf\" in mm | grid cell 1 along (0, 0) (80, 0)  | true",
        "0 | 80000 | drawing \"survey.dxf\" in mm | grid cell 1 along (0, 0) (80, 0)  | true"
      })
  void theUnitFollowsTheHeaderWhereTheSizeAgrees(
      int header, double length, String unit, String grid, boolean warned) throws IOException {
    // A stray line far away does not make the drawing large.
    String stray = polyline("0", false, -90_000, 0, -90_000, 1);
    Starter starter = starter(dxf(header, box("PLOT", 0, 0, length, length / 2), stray));

    assertThat(starter.statements()).contains(unit, grid);
    assertThat(starter.outcome().err().contains("warning: The drawing")).isEqualTo(warned);
  }

  @Test
  void buildingsThatCannotBeFixedFacilitiesAreObstacles() throws IOException {
    Starter starter =
        starter(
            dxf(
                6,
                PLOT,
                box("BUILDINGS", 10, 10, 20, 20),
                box("BUILDINGS", 12, 12, 4, 4),
                box("BUILDINGS", 26, 26, 10, 10),
                box("BUILDINGS", 50, 40, 8, 8),
                box("BUILDINGS", 74, 10, 12, 12),
                box("BUILDINGS", 80, 40, 10, 10)));

    assertThat(starter.statements())
        .filteredOn(line -> line.contains("BUILDINGS"))
        .containsExactly(
            "facility Building from layer \"BUILDINGS\" at (54, 44)",
            "zone Obstacle1 from layer \"BUILDINGS\" at (80, 16)",
            "zone Obstacle2 from layer \"BUILDINGS\" at (31, 31)",
            "zone Obstacle3 from layer \"BUILDINGS\" at (20, 20)");
  }

  @Test
  void whereNoWalkLeadsToTheBuildingDistancesAreStraight() throws IOException {
    Starter starter =
        starter(
            dxf(
                6,
                polyline("PLOT", true, 0, 0, 80, 0, 80, 60, 0, 60),
                box("BUILDING", 0, 0, 20, 20),
                polyline("POND", true, 20, 0, 25, 0, 25, 25, 0, 25, 0, 20, 20, 20)));

    assertThat(starter.statements()).contains("matrix distance(location, location) = euclidean");
    assertThat(starter.outcome().err()).contains("warning: Distances are straight");
  }

  @Test
  void aWoodIsOneObstacleAndIsNotWalkedRound() throws IOException {
    StringBuilder trees = new StringBuilder();
    for (int i = 1; i <= 25; i++) {
      trees.append(circle("TREES", 3 * i, 5, 1));
    }

    assertThat(starter(dxf(6, PLOT, trees.toString())).statements())
        .contains(
            "zone Obstacle from layer \"TREES\"",
            "matrix distance(location, location) = euclidean");
  }

  @Test
  void ofVeryManyLayersThePlotsIsKeptAndTheRestIsToldOf() throws IOException {
    StringBuilder others = new StringBuilder();
    for (int i = 1; i < 400; i++) {
      others.append(polyline("L" + i, false, 0, i, 9, i).repeat(2));
    }
    Starter starter = starter(dxf(6, PLOT, others.toString()));

    assertThat(starter.statements()).contains("boundary from layer \"PLOT\"");
    assertThat(starter.outcome().err()).contains("Only 300 of 400 layers");
  }

  @Test
  void theExamplesShrinkUntilANarrowPlotHoldsThem() throws IOException {
    Starter starter = starter(dxf(6, box("PLOT", 0, 0, 300, 2)));

    assertThat(starter.statements())
        .contains("boundary from layer \"PLOT\"", "facility Materials size 1.6 x 1 rotatable");
  }

  @Test
  void aPlotThatDoesNotCloseIsToldOfAndGetsARectangle() throws IOException {
    Starter starter = starter(dxf(6, polyline("PLOT", false, 0, 0, 80, 0, 80, 60, 0, 60, 0, 0.5)));

    assertThat(starter.statements()).contains("boundary (-5, -5) (85, -5) (85, 65) (-5, 65)");
    assertThat(starter.outcome().err()).contains("does not close: there is a gap of 0.5");
  }

  @Test
  void theBoundarysLayerCanBeNamed() throws IOException {
    Path drawing = write(folder, "survey.dxf", dxf(6, PLOT, box("Phase 2", 0, 0, 40, 30)));

    assertThat(starter(drawing, folder.resolve("a.site"), "--boundary", "phase 2").statements())
        .contains("boundary from layer \"Phase 2\"");
    Outcome unknown = laydown("import", drawing, "--boundary", "PLTO");
    assertThat(unknown.status()).isEqualTo(2);
    assertThat(unknown.err()).contains("Did you mean \"PLOT\"?");
  }

  @Test
  void geoJsonIsProjectedAndAFeatureOnTwoLayersIsTakenOnce() throws IOException {
    Starter starter = starter(Drawings.GEOJSON);

    assertThat(starter.text()).contains("UTM zone 32N");
    assertThat(starter.statements())
        .filteredOn(line -> line.contains("from layer"))
        .containsExactly(
            "boundary from layer \"plot\"",
            "facility Building from layer \"building\"",
            "zone Obstacle from layer \"pond\"");
  }

  @Test
  void aGeoJsonFileThatIsNamedForBuildingsHoldsNoPlot() throws IOException {
    String footprints =
        Drawings.GEOJSON
            .replaceAll("(?s) .\"type\": \"Feature\",.{20,30}plot.*?}},", "")
            .replaceAll("building|pond", "yes");
    Starter starter =
        starter(write(folder, "buildings.geojson", footprints), folder.resolve("a.site"));

    assertThat(starter.statements()).anyMatch(line -> line.startsWith("boundary ("));
    assertThat(starter.statements())
        .filteredOn(line -> line.startsWith("facility Building"))
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\nfacility Evil size 1 x 1\\n",
        "\\r*/ facility Evil /*",
        "\\\" facility Evil \\\\",
        "\u201d\\u2028\\u001b[2J\\u202e\\u00a0e\\u0301\\ud800"
      })
  void layerNamesStayText(String json) throws IOException {
    Starter starter =
        starter(
            Drawings.GEOJSON.replace("\"plot", "\"plot " + json).replace("\"pond", "\"x" + json));

    assertThat(starter.statements())
        .anyMatch(line -> line.startsWith("boundary from layer \"plot "))
        .noneMatch(line -> line.startsWith("facility Evil"));
    assertThat(starter.text() + starter.outcome().out()).doesNotContain("\u001b", "\u202e", "\r");
  }

  @Test
  void thePathIsRelativeToWhereTheSiteGoes() throws IOException {
    Path drawing = write(folder, "in/a b.dxf", dxf(6, PLOT));
    Path site = Files.createDirectories(folder.resolve("out/deep")).resolve("a.site");

    assertThat(starter(drawing, site).statements())
        .contains("site \"a b\"", "drawing \"../../in/a b.dxf\"");
    assertThat(laydown("import", drawing, "--out", site).err()).contains("exists already");
    Outcome piped = laydown("import", drawing);
    String path = piped.out().replaceFirst("(?s).*\ndrawing \"(.*?)\".*", "$1");
    assertThat(Files.isSameFile(Path.of(path), drawing)).isTrue();
    assertThat(piped.err()).containsPattern("PLOT +1 outline +the boundary");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void thePathHoldsWhenTheSitesFolderIsALink() throws IOException {
    Path drawing = write(folder, "survey.dxf", dxf(6, PLOT));
    Path real = Files.createDirectories(folder.resolve("far/away"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);

    starter(drawing, link.resolve("a.site"));
    assertThat(laydown("check", real.resolve("a.site")).status()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "a.dwg, AC1032, This is a DWG file",
    "a.dxf, 0~SECTION~2~ENTITIES~0~ENDSEC~0~EOF~, no lines or outlines",
    "a.csv, 'a;b', One table is not a site"
  })
  void whatIsNoDrawingIsRefusedAndNothingIsWritten(String name, String text, String cause)
      throws IOException {
    Path site = folder.resolve("a.site");
    Outcome outcome =
        laydown("import", write(folder, name, text.replace('~', '\n')), "--out", site);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(site).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "drawings/barcelona-r12.dxf, from layer \"0\" at",
    "drawings/house-plan.dxf, from layer \"s001-#def-active-grp\" at",
    "drawings/hungarian-map.dxf, from layer \"TELEK\" at",
    "drawings/japan-measure.dxf, from layer \"layer_polyline\" at",
    "drawings/permit-test1.dxf, from layer \"PLOT_BOUNDARY\"",
    "drawings/ubcv_buildings_uc.geojson, (",
    "drawings/woodshed-floor.dxf, from layer \"0\" at",
    "cases/drawn-1.dxf, from layer \"PLOT\"",
    "cases/drawn-2.dxf, from layer \"PLOT\"",
    "cases/drawn-3.dxf, from layer \"PLOT\""
  })
  void drawingsAsPeopleSavedThemGiveSitesThatRun(String name, String boundary) throws IOException {
    Path drawing = Path.of(System.getProperty("laydown.shared", ""), name);
    assumeTrue(Files.exists(drawing));

    Starter starter = starter(drawing, folder.resolve("a.site"));

    assertThat(starter.statements()).anyMatch(line -> line.startsWith("boundary " + boundary));
    assertThat(starter.outcome().err()).doesNotContain("does not run");
  }

  private Starter starter(String drawing) throws IOException {
    return starter(write(folder, "survey.dxf", drawing), folder.resolve("a.site"));
  }

  /** Imports, and checks that the site is formatted and solves to a feasible layout. */
  private static Starter starter(Path drawing, Path site, String... options) throws IOException {
    List<Object> words = new ArrayList<>(List.of("import", drawing, "--out", site));
    words.addAll(List.of(options));
    Outcome outcome = laydown(words.toArray());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    String text = Files.readString(site);
    Outcome solved = laydown("solve", site, "--iterations=200", "--threads=1", "--format=json");
    assertThat(solved.status()).as(text + solved.err()).isZero();
    assertThat(solved.field("status")).isIn("feasible", "optimal");
    assertThat(laydown("format", "--check", site).status()).isZero();
    return new Starter(outcome, text);
  }
}
