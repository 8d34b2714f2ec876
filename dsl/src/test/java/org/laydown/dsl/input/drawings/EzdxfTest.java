package org.laydown.dsl.input.drawings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Compares outlines, lines and texts with those of ezdxf, where Debian's package is installed. */
class EzdxfTest {
  private static final String PYTHON = "/usr/bin/python3";

  @BeforeAll
  static void needsEzdxf() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import ezdxf").start().waitFor() == 0,
        "Install python3-ezdxf to run this.");
  }

  @Test
  void everyKindOfCurveAndInsert(@TempDir Path folder) throws Exception {
    compare(folder.resolve("curves.dxf"), "--write");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "drawings/barcelona-r12.dxf",
        "drawings/house-plan.dxf",
        "drawings/hungarian-map.dxf",
        "drawings/japan-measure.dxf",
        "drawings/permit-test1.dxf",
        "drawings/woodshed-floor.dxf",
        "cases/drawn-1.dxf",
        "cases/drawn-2.dxf",
        "cases/drawn-3.dxf"
      })
  void drawingsAsPeopleSavedThem(String name) throws Exception {
    Path file = Path.of(System.getProperty("laydown.shared", ""), name);
    assumeTrue(Files.exists(file));
    compare(file, "--read");
  }

  /** The lines meet only at their vertices, so Euler's formula counts the parcels. */
  @Test
  void parcelsThatShareTheirEdges() throws Exception {
    Path file = Path.of(System.getProperty("laydown.shared", ""), "drawings/hungarian-map.dxf");
    assumeTrue(Files.exists(file));
    Layer parcels = SurveyDrawing.read(file, 0.001, 1).layer("TELEK");
    Set<Coordinate> vertices = new HashSet<>();
    Set<Set<Coordinate>> edges = new HashSet<>();
    for (LineString line : parcels.lines()) {
      Coordinate[] points = line.getCoordinates();
      vertices.addAll(List.of(points));
      for (int i = 1; i < points.length; i++) {
        edges.add(Set.of(points[i - 1], points[i]));
      }
    }
    assertThat(parcels.outlines()).hasSize(edges.size() - vertices.size() + 1).hasSize(33);
  }

  private static void compare(Path file, String mode) throws Exception {
    Path script =
        Path.of(Objects.requireNonNull(EzdxfTest.class.getResource("ezdxf_peer.py")).toURI());
    Process peer =
        new ProcessBuilder(PYTHON, script.toString(), file.toString(), mode)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String[]> rows =
        new String(peer.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .map(row -> row.split("\t", -1))
            .toList();
    assertThat(peer.waitFor()).isZero();
    SurveyDrawing drawing = SurveyDrawing.read(file, 1, 1);
    assertThat(rows).isNotEmpty().allMatch(row -> drawing.findLayer(row[1]).isPresent());
    // Some of the files have dimensions that were never drawn, or a leader without points.
    assertThat(drawing.unread())
        .allMatch(told -> told.matches(".*read: \\d+ (DIMENSION|damaged LEADER)\\..*"));
    SoftAssertions softly = new SoftAssertions();
    for (Layer layer : drawing.layers()) {
      compare(
          layer,
          rows.stream().filter(row -> row[1].equalsIgnoreCase(layer.name())).toList(),
          softly);
    }
    softly.assertAll();
  }

  private static void compare(Layer layer, List<String[]> rows, SoftAssertions softly) {
    List<Polygon> rings = new ArrayList<>();
    for (Polygon outline : layer.outlines()) {
      rings.add(outline.getFactory().createPolygon(outline.getExteriorRing()));
      for (int i = 0; i < outline.getNumInteriorRing(); i++) {
        rings.add(outline.getFactory().createPolygon(outline.getInteriorRingN(i)));
      }
    }
    List<String[]> theirs = of("ring", rows);
    for (String[] row : theirs) {
      softly
          .assertThat(rings.stream().anyMatch(ring -> matches(ring, row)))
          .as(String.join(" ", row))
          .isTrue();
    }
    if (layer.lines().stream().allMatch(LineString::isClosed)) {
      softly
          .assertThat(rings)
          .as("Outlines on %s", layer.name())
          .allMatch(ring -> theirs.stream().anyMatch(row -> matches(ring, row)));
    }
    double length = of("line", rows).stream().mapToDouble(row -> Double.parseDouble(row[2])).sum();
    softly
        .assertThat(layer.lines().stream().mapToDouble(LineString::getLength).sum())
        .as("Length on %s", layer.name())
        .isCloseTo(length, withinPercentage(0.01));
    softly
        .assertThat(layer.texts().stream().map(text -> text.text().replaceAll("\\s", "")).toList())
        .as("Texts on %s", layer.name())
        .containsExactlyElementsOf(of("text", rows).stream().map(row -> row[2]).toList());
  }

  private static List<String[]> of(String kind, List<String[]> rows) {
    return rows.stream().filter(row -> row[0].equals(kind)).toList();
  }

  private static boolean matches(Polygon ring, String[] row) {
    double area = Double.parseDouble(row[2]);
    Coordinate centroid = new Coordinate(Double.parseDouble(row[3]), Double.parseDouble(row[4]));
    return Math.abs(ring.getArea() - area) <= 1e-4 * area
        && ring.getCentroid().getCoordinate().distance(centroid) <= 1e-4 * ring.getLength();
  }
}
