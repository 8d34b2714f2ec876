package org.laydown.ui.testing;

/** Small DXF drawings. */
public final class Surveys {
  /** A site on {@link #survey}, saved as survey.dxf. */
  public static final String SITE =
      """
      drawing "survey.dxf"
      boundary from layer "PLOT"
      grid cell 5
      facility Block from layer "BUILDING"
      facility Store size 5 x 5
      matrix trips(facility, facility) { Store -> Block 1 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      """;

  private Surveys() {}

  /** A plot of 80 m square on a layer of this name, a building, trees and a smaller plot. */
  public static String survey(String plot) {
    return ("0|SECTION|2|ENTITIES|"
            + square(plot, 0, 80)
            + square("PHASE 2", 5, 50)
            + square("BUILDING", 20, 20)
            + square("TREES", 60, 5)
            + square("TREES", 70, 4)
            + "0|TEXT|8|NOTES|10|5|20|5|1|North quay|0|ENDSEC|0|EOF|")
        .replace('|', '\n');
  }

  private static String square(String layer, int from, int side) {
    return "0|LWPOLYLINE|8|%1$s|70|1|10|%2$s|20|%2$s|10|%3$s|20|%2$s|10|%3$s|20|%3$s|10|%2$s|20|%3$s|"
        .formatted(layer, from, from + side);
  }
}
