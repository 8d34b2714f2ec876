package org.laydown.cli.testing;

/** Writes small drawings. */
public final class Drawings {
  /** A plot of about 110 by 70 m in degrees, with a building and a pond. */
  public static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
       {"type": "Feature", "properties": {"kind": "plot"}, "geometry": {"type": "Polygon",
        "coordinates": [[[9, 50], [9.0015, 50], [9.0015, 50.0006], [9, 50.0006], [9, 50]]]}},
       {"type": "Feature", "properties": {"kind": "building", "name": "House A"},
        "geometry": {"type": "Polygon", "coordinates":
         [[[9.0004, 50.0002], [9.0008, 50.0002], [9.0008, 50.0004], [9.0004, 50.0002]]]}},
       {"type": "Feature", "properties": {"kind": "pond"}, "geometry": {"type": "MultiPolygon",
        "coordinates": [[[[9.001, 50.0001], [9.0012, 50.0001], [9.0012, 50.0002], [9.001, 50.0001]]]]}}
      ]}
      """;

  private Drawings() {}

  /** A DXF file whose header names the unit with this code: 0 none, 2 ft, 4 mm, 6 m. */
  public static String dxf(int unit, String... entities) {
    return ("0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n" + unit + "\n0\nENDSEC\n")
        + ("0\nSECTION\n2\nENTITIES\n" + String.join("", entities) + "0\nENDSEC\n0\nEOF\n");
  }

  public static String box(String layer, double x, double y, double width, double length) {
    return polyline(layer, true, x, y, x + width, y, x + width, y + length, x, y + length);
  }

  public static String polyline(String layer, boolean closed, double... xy) {
    StringBuilder text = new StringBuilder("0\nLWPOLYLINE\n8\n" + layer + "\n70\n");
    text.append(closed ? "1\n" : "0\n");
    for (int i = 0; i < xy.length; i += 2) {
      text.append("10\n" + xy[i] + "\n20\n" + xy[i + 1] + "\n");
    }
    return text.toString();
  }

  public static String circle(String layer, double x, double y, double radius) {
    return "0\nCIRCLE\n8\n" + layer + "\n10\n" + x + "\n20\n" + y + "\n40\n" + radius + "\n";
  }
}
