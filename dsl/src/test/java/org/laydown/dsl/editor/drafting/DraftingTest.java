package org.laydown.dsl.editor.drafting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.dsl.api.Sites;
import org.laydown.dsl.editor.SiteDocument;
import org.laydown.dsl.editor.edits.Replacement;
import org.laydown.solver.api.Feature;
import org.laydown.solver.api.Point;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Region;

class DraftingTest {
  private static final String GRID =
      """
      grid 60 x 40 cell 1
      zone Pit = (10, 10) (20, 20)   // deep
      zone Yard = (30 m, 0) (4000 cm, 0) (35, 8)
      facility Gate size 6 x 2 rotatable with staff = 1
      facility Store size 4 x 4
      fix Gate at (0, 0)
      """;
  private static final String LOCATIONS =
      """
      location A at (0, 0)
      location B at (30, 0) area 50
      junction Bend at (30, 20)
      facilities Office, Store
      """;
  private static final Drafting.Naming NEW = new Drafting.Naming("Wash bay", false);

  @TempDir Path folder;

  private Drafting of(String text) {
    return SiteDocument.of(text, folder.resolve("a.site")).drafting(0);
  }

  private static List<Point> points(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }

  /** The text after a draft, which must have no errors. */
  private String after(String text, Function<Drafting, Draft> draw) {
    Replacement change = draw.apply(of(text)).change().orElseThrow();
    String changed =
        text.substring(0, change.offset())
            + change.text()
            + text.substring(change.offset() + change.length());
    assertThat(Sites.parse(changed, folder.resolve("a.site")).problem()).as(changed).isPresent();
    return changed;
  }

  private static Handle handle(Drafting text, double x, double y) {
    return text.handles().stream()
        .filter(handle -> handle.at().equals(new Point(x, y)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachShapeIsOneStatementAfterItsKind() {
    assertThat(after(GRID, text -> text.zone(NEW, points(40, 30, 50.12349, 30, 45, 38))))
        .isEqualTo(
            GRID.replace(
                "(35, 8)\n", "(35, 8)\nzone \"Wash bay\" = (40, 30) (50.123, 30) (45, 38)\n"));
    assertThat(after(GRID, text -> text.boundary(points(0, 0, 55, 35))))
        .isEqualTo(GRID.replace("cell 1\n", "cell 1\nboundary (0, 0) (55, 35)\n"));
    assertThat(after(GRID, text -> text.facility(NEW, new Point(9, 9), new Point(3, 12))))
        .isEqualTo(GRID.replace("4 x 4\n", "4 x 4\nfacility \"Wash bay\" size 6 x 3\n"));
    assertThat(after(GRID, text -> text.building(NEW, points(40, 20, 50, 30))))
        .contains("facility \"Wash bay\" outline (40, 20) (50, 30)\n");
    assertThat(after(LOCATIONS, text -> text.location("C", new Point(5, 40))))
        .isEqualTo(LOCATIONS.replace("50\n", "50\nlocation C at (5, 40)\n"));
    assertThat(
            after(
                LOCATIONS,
                text -> text.road("B", text.junctionAt(new Point(31, 21), 2).orElseThrow())))
        .isEqualTo(LOCATIONS.replace("20)\n", "20)\nroad B <-> Bend\n"));
  }

  @Test
  void aNewBoundaryReplacesTheOld() {
    String bounded = GRID + "boundary (0, 0) (60, 40) // the plot\n";
    assertThat(after(bounded, text -> text.boundary(points(0, 0, 50, 0, 0, 40))))
        .isEqualTo(GRID + "boundary (0, 0) (50, 0) (0, 40) // the plot\n");
  }

  @Test
  void aRoadOnAGridIsAZoneOfItsWidth() {
    String text = after(GRID, grid -> grid.road(NEW, points(0, 30, 40, 30, 40, 10), 4));
    Region road =
        Sites.parse(text, folder.resolve("a.site")).problem().orElseThrow().features().stream()
            .filter(
                feature -> feature instanceof Feature.Zone zone && zone.name().equals("Wash bay"))
            .map(feature -> ((Feature.Zone) feature).region())
            .findFirst()
            .orElseThrow();
    assertThat(road.area()).isCloseTo(60 * 4, within(1e-9));
  }

  @Test
  void doorsGoBeforeTheAttributes() {
    String one = after(GRID, text -> text.door("Gate", new Point(3, 2)));
    assertThat(after(one, text -> text.door("Gate", new Point(6, 1))))
        .contains("6 x 2 rotatable door (3, 2) (6, 1) with staff");
  }

  @Test
  void aDragChangesOnePointAndARectangleStaysOne() {
    assertThat(after(GRID, text -> text.move(handle(text, 40, 0), new Point(44, 1))))
        .isEqualTo(GRID.replace("(4000 cm, 0)", "(44, 1)"));
    assertThat(after(GRID, text -> text.move(handle(text, 20, 10), new Point(25, 6))))
        .isEqualTo(GRID.replace("(10, 10) (20, 20)", "(10, 6) (25, 20)"));
    assertThat(after(LOCATIONS, text -> text.move(handle(text, 30, 0), new Point(33, -4))))
        .isEqualTo(LOCATIONS.replace("(30, 0)", "(33, -4)"));
  }

  @Test
  void whatWouldBeAnErrorIsRefused() {
    Drafting text = of(GRID);
    assertThat(text.zone(NEW, points(0, 0, 10, 10, 10, 0, 0, 10)).change()).isEmpty();
    assertThat(text.facility(NEW, new Point(1, 1), new Point(9, 1)).change()).isEmpty();
    assertThat(text.move(handle(text, 20, 20), new Point(10, 30)).change()).isEmpty();
    assertThat(text.objection(Drafting.Named.ZONE, " Pit "))
        .hasValue("Pit is taken. Choose another name.");
    assertThat(of(LOCATIONS).door("Office", new Point(0, 0)).message())
        .contains("statement of its own");
    assertThat(of(LOCATIONS + "road B <-> A\n").road("A", "B").message())
        .isEqualTo("Line 5 has this road already.");
    assertThat(of("zone Pit = (").possible()).isFalse();
  }

  @Test
  void aPhaseHasItsOwnHandlesAndCanHaveItsOwnShapes() {
    String phased = GRID + "phases Dig, Frame\nduring Frame { zone Slab = (41, 21) (50, 30) }\n";
    Drafting frame = SiteDocument.of(phased, folder.resolve("a.site")).drafting(1);
    assertThat(frame.handles()).hasSize(of(phased).handles().size() + 4);
    assertThat(
            after(
                phased, dig -> dig.zone(new Drafting.Naming("Spoil", true), points(1, 30, 9, 39))))
        .isEqualTo(phased + "during Dig { zone Spoil = (1, 30) (9, 39) }\n");
  }

  @Test
  void aPickedOutlineIsTheSmallestAndIsTakenFromItsLayer() throws IOException {
    String square =
        "0|LWPOLYLINE|8|%1$s|70|1|10|%2$s|20|%2$s|10|%3$s|20|%2$s|10|%3$s|20|%3$s|10|%2$s|20|%3$s|";
    String entities =
        square.formatted("PLOT", 0, 40)
            + square.formatted("TREES", 22, 26)
            + square.formatted("TREES", 30, 36);
    Files.writeString(
        folder.resolve("a.dxf"),
        ("0|SECTION|2|ENTITIES|" + entities + "0|ENDSEC|0|EOF|").replace('|', '\n'));
    String surveyed = "drawing \"a.dxf\"\n" + GRID;
    assertThat(of(surveyed).outlineAt(new Point(50, 5))).isEmpty();
    assertThat(
            after(surveyed, text -> text.boundary(text.outlineAt(new Point(5, 5)).orElseThrow())))
        .contains("boundary from layer \"PLOT\"\n");
    String built =
        after(
            surveyed, text -> text.building(NEW, text.outlineAt(new Point(31, 35)).orElseThrow()));
    Problem problem = Sites.parse(built, folder.resolve("a.site")).problem().orElseThrow();
    assertThat(problem.terrain().orElseThrow().outline(2).orElseThrow().centroid())
        .isEqualTo(new Point(33, 33));
  }
}
