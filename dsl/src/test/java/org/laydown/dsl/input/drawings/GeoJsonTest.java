package org.laydown.dsl.input.drawings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.laydown.dsl.input.drawings.Dxf.read;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.input.drawings.shapes.Text;
import org.laydown.dsl.input.text.BadFileException;

class GeoJsonTest {
  static final String SITE =
      """
      {"features": [
        {"properties": {"kind": "plot", "Name": "North", "no": 12.0, "note": null},
         "geometry": {"coordinates": [[[1000, 0], [1010, 0, 5], ["1010", 10], [1000, 10], [1000, 0]],
           [[1002, 2], [1004, 2], [1004, 4], [1002, 4], [1002, 2]]], "type": "Polygon"}},
        {"type": "Feature", "properties": {"kind": "road"}, "geometry": {"type": "GeometryCollection",
         "geometries": [{"type": "MultiLineString", "coordinates": [[[0, 0], [3, 4]], [[9, 9], [9, 8]]]},
           {"type": "MultiPoint", "coordinates": [[1, 1], [2, 2]]}, {"type": "Circle"}]}},
        {"type": "Feature", "properties": {"kind": "road"}, "geometry": null},
        {"type": "Feature", "properties": null, "geometry": {"type": "MultiPolygon",
         "coordinates": [[[[0, 0], [2, 0], [2, 2], [0, 0]]], [[[5, 0], [7, 0], [7, 2], [5, 0]]]]}}
      ], "type": "FeatureCollection"}
      """;

  private static String line(String crs, double... xy) {
    return "{%s\"type\": \"LineString\", \"coordinates\": [[%s, %s], [%s, %s]]}"
        .formatted(crs, xy[0], xy[1], xy[2], xy[3]);
  }

  @Test
  void everyValueOfAPropertyIsALayer() throws Exception {
    SurveyDrawing drawing = read("\uFEFF" + SITE);
    assertThat(drawing.projection()).isEmpty();
    assertThat(drawing.layers())
        .extracting(Layer::name)
        .containsExactly("0", "12", "North", "plot", "road");
    assertThat(drawing.layer("12").onlyOutline().getArea()).isEqualTo(96);
    assertThat(drawing.layer("plot").texts()).extracting(Text::text).containsExactly("North");
    assertThat(drawing.layer("0").outlines()).hasSize(2);
    assertThat(drawing.layer("road").summary()).isEqualTo("2 lines, 2 points, 2 unread entities");
    assertThat(drawing.strokes()).hasSize(6);
    assertThatThrownBy(() -> drawing.layer("Plot")).hasMessageContaining("Did you mean \"plot\"?");
  }

  /** On a zone's middle, the northing is 0.9996 of the meridian's arc: 4,984,944.378 m to 45°. */
  @ParameterizedTest
  @CsvSource({"9, 45, 4982950.400, 32N", "-123, -45, 5017049.600, 10S"})
  void degreesAreProjected(double longitude, double latitude, double northing, String zone)
      throws Exception {
    SurveyDrawing drawing = read(line("", longitude, latitude, longitude + 0.001, latitude));
    assertThat(drawing.projection().orElseThrow()).contains("UTM zone " + zone);
    assertThat(drawing.strokes().get(0)[0]).isCloseTo(500_000, within(0.001));
    assertThat(drawing.strokes().get(0)[1]).isCloseTo(northing, within(0.002));
    // A degree of longitude is 78,846.8 m there.
    assertThat(drawing.extents().getWidth()).isCloseTo(78.8468 * 0.9996, within(0.001));
  }

  @Test
  void aSiteOnTheDateLineStaysWhole() throws Exception {
    assertThat(read(line("", 179.9995, 0, -179.9995, 0)).extents().getWidth())
        .isCloseTo(111.32, withinPercentage(0.2));
  }

  @Test
  void projectedMetresBecomeTheSitesUnitWhateverTheScale() throws Exception {
    byte[] bytes = Dxf.bytes(line("", 9, 45, 9.001, 45));
    SurveyDrawing feet = new SurveyDrawing(DrawingFile.read(bytes, Path.of("map")), 7, 0.3048);
    assertThat(feet.scale()).isEqualTo(1 / 0.3048);
    assertThat(feet.extents().getMinX()).isCloseTo(500_000 / 0.3048, within(0.01));
  }

  @Test
  void anotherSystemIsTakenAsItStands() throws Exception {
    String crs = "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"%s\"}}, ";
    assertThat(read(line(crs.formatted("EPSG:27700"), 1, 2, 3, 4)).strokes())
        .containsExactly(new double[] {1, 2, 3, 4});
    assertThat(read(line(crs.formatted("urn:ogc:def:crs:OGC:1.3:CRS84"), 1, 2, 3, 4)).projection())
        .isPresent();
    assertThat(read(line(crs.formatted("EPSG:3857"), 1, 2, 3, 4)).warnings()).hasSize(1);
    assertThat(read(line("", 0, 0, 40, 30)).warnings()).hasSize(1);
    assertThatThrownBy(() -> read(line("", 0, 0, 170, 30))).hasMessageContaining("\"crs\"");
  }

  @Test
  void faultsArePlaced() {
    assertThatThrownBy(() -> read("{\"type\": \"Feature\",|\"geometry\" {}}"))
        .isInstanceOfSatisfying(BadFileException.class, e -> assertThat(e.line()).isEqualTo(2))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> read("{\"features\": [")).hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("{\"cost\": 3}")).hasMessageContaining("not GeoJSON");
    assertThatThrownBy(() -> read("[".repeat(100_000))).isInstanceOf(BadFileException.class);
  }
}
