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

  /**
   * Locations 2 to 5 are 30, 60, 40 and 100 from the gate. Today 2 x 280 + 6 x 360 = 2720. At best
   * 8 x 130 + 25 = 1065, with the office moving from 4 to 2. With the office on 2 throughout, 2 x
   * 150 + 6 x 130 = 1080.
   */
  public static final String PHASED_YARD =
      """
      phases Dig lasting 2, Frame lasting 5, Finish
      facilities Gate, Office
      location 1 at (0, 0)
      location 2 at (30, 0)
      location 3 at (60, 0)
      location 4 at (0, 40)
      location 5 at (60, 40)
      matrix metres(location, location) = manhattan
      fix Gate at 1
      during Dig {
        facility Pump
        matrix trips(facility, facility) { Gate -> Pump 3, Gate -> Office 1 }
      }
      during Frame..Finish {
        facility Rebar
        matrix trips(facility, facility) { Gate -> Office 3, Gate -> Rebar 1 }
      }
      minimize "Travel": trips * metres
      soft "Relocation": for each move f penalize 25
      current { Gate at 1, Office at 5, Pump at 3, Rebar at 3 }
      """;

  /** Today the centres are 90 and then 95 apart, which costs 180 + 3 x 190 = 750. */
  public static final String PHASED_PLOT =
      """
      grid 100 x 60 cell 5
      phases Dig, Frame lasting 3
      facility Crane size 10 x 10
      fix Crane at (10, 10)
      during Dig {
        facility Shed size 10 x 10
        zone Pit = (25, 0) (45, 30)
        block Pit
      }
      during Frame { facility Shed size 20 x 10 rotatable }
      matrix lifts(facility, facility) { Crane -> Shed 2 }
      matrix d(location, location) = manhattan
      minimize "Lifts": lifts * d
      soft "Relocation": for each move f penalize 40
      current { Crane at (10, 10), Shed at (70, 40) }
      """;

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
