package org.laydown.ui.testing;

import java.util.StringJoiner;

/** Sites whose costs can be worked out by hand. */
public final class Samples {
  /** Today 5 x 100 + 2 x 60 = 620. At best, with the store on location 2, 5 x 30 + 2 x 30 = 210. */
  public static final String YARD =
      """
      facilities Office, Store, "Rebar yard"
      location 1 at (0, 0)
      location 2 at (30, 0)
      location 3 at (60, 0)
      location 4 at (0, 40)
      location 5 at (60, 40)
      matrix trips(facility, facility) { Office -> Store 5, Store -> "Rebar yard" 2 }
      matrix metres(location, location) = manhattan
      forbid Office at 3
      minimize "Travel": trips * metres
      current { Office at 1, Store at 5, "Rebar yard" at 4 }
      """;

  /** Today the centres are 65 + 30 apart, which costs 190. */
  public static final String PLOT =
      """
      grid 100 x 60 cell 5
      facility Crane size 10 x 10
      facility Shed size 20 x 10 rotatable
      fix Crane at (10, 10)
      matrix lifts(facility, facility) { Crane -> Shed 2 }
      matrix d(location, location) = manhattan
      minimize "Lifts": lifts * d
      current { Crane at (10, 10), Shed at (70, 40) }
      """;

  /** The yard, with its trips in trips.csv. */
  public static final String YARD_WITH_TABLE =
      YARD.replaceFirst("\\{ Office -> .*", "from \"trips.csv\" default 0");

  private Samples() {}

  /**
   * The table of {@link #YARD_WITH_TABLE}. The best layout costs 30 for each of these trips, plus
   * 60.
   */
  public static String trips(int officeToStore) {
    return "from,to,trips\nOffice,Store," + officeToStore + "\nStore,Rebar yard,2\n";
  }

  /** A site that is too large to prove, and is searched for an hour unless it is stopped. */
  public static String endless() {
    StringBuilder site = new StringBuilder("facilities 1..40\n");
    StringJoiner trips = new StringJoiner(", ", "matrix trips(facility, facility) { ", " }\n");
    for (int i = 1; i <= 40; i++) {
      site.append("location " + i + " at (" + i % 7 * 10 + ", " + i / 7 * 10 + ")\n");
      for (int k = 1; k < i; k += 3) {
        trips.add(i + " -> " + k + " " + (1 + i * k % 11));
      }
    }
    return site.append(trips)
        + """
        matrix d(location, location) = manhattan
        minimize "Travel": trips * d
        solver { time = 1h, threads = 1 }
        """;
  }
}
