package org.laydown.dsl.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Texts without syntax errors. */
public final class Samples {
  /** Every statement in every form. It mixes locations and a grid, so only its syntax is right. */
  public static final String EVERYTHING =
      """
      site "Harbour block" // a title
      facility Office "Site office" area 60
      facility Fuel area 12 with hazard = 3, noisy = true, kind = "tank"
      facilities Store1, Store2, "Rebar yard"
      facilities Cabin1..Cabin4 "Cabin" size 6 x 3 rotatable with people = 8
      facilities from "site.xlsx" sheet "Facilities" range "A3:F20"
      locations from "plots.csv"
      location 1 at (0, 15) area 80 with zone = "north"
      locations 2..11
      group welfare = Office, Canteen
      matrix trips(facility, facility) [
                Office  Fuel
        Office       0     5  /* a ] in a comment */
        Fuel     6±3.1     -
      ]
      symmetric matrix loads(facility, facility) { Office -> Fuel 1/2/3, Fuel <-> Store1 2.5+-1 }
      matrix setup(facility, location) from "a.csv", "site.xlsx" sheet "Hauls" default 0
      scale closeness { A = 81, E = 27±3, "very bad" = -81 }
      symmetric matrix rel(facility, facility) { Office -> Fuel A/1, welfare -> Store1 e2 } using closeness default A
      matrix parts(facility, facility) { Saw -> Drill <-> Paint 40 }
      matrix tonnes(facility, facility) from "site.xlsx" sheet "Q3" range "B4:K14" column "Weight" summed
      matrix walk_ft(location, location) { 1 -> 2 15 m, 2 -> 1 4.5m } default 1 km
      location Depot at (10 m, 20.5ft) area 200 m2 holds 3
      hard "Too far": for each pair a, b where walk_ft(a, b) > 30 m or a.area > 2.5ft2
      matrix straight(location, location) = euclidean
      matrix blocks(location, location) = manhattan
      matrix metres(location, location) = roads
      junction Corner at (40, -0.5)
      road 1 <-> 2 length 15
      road 2 -> Corner
      fix Gate at 1
      forbid Office, Canteen at 7, 8
      allow Crane only at 3, 4
      block 12
      keep Fuel at least 30 from welfare using metres
      keep Mixer within 20 of Crane
      minimize "Walking": 0.5 * trips * straight over unique pairs
      hard "No noise":
        for each facility f where f.noisy and not f.location.zone == "north" or false
      soft "Fuel near people":
        for each pair a, b where a.hazard > 0 and b in welfare
        penalize a.hazard * max(0, 40 - metres(a, b))
      soft "Stores together":
        for each unique pair a, b where metres(a, b) <= 10
        reward if a == Office then -25 else (1 + 2) / 3
      tradeoff "Safety": "Fuel near people", "Stores together"
      define limit = 40
      define walk_to(f, k) = k * min(metres(f, t) for t in welfare where t != f)
      hard "Slab": when sum(f.weight for f in facilities where f in slab) > limit
      soft "Slew": when true penalize pow(angle(Fuel, Crane, Office), 2) + walk_to(Fuel, 2)
      current { Office at 1, Tower at (5, 5) rotated }
      layout "Option B" { Office at 2, Tower at (5, 15) }
      solver { algorithm = "aco-gls", time = 10s, seed = 1, estimate = low }
      grid 150 x 170 cell 10
      boundary (0, 0) (150, 0) (150, 120)
      zone Road = (0, 0) (150, 10)
      facility Tower size 40 x 30 rotatable
      fix Tower at (55, 60) rotated
      keep Rebar in reach 45 of Crane
      phases Dig lasting 8, Frame lasting 0.5, P1..P3
      during Dig { block 4 }
      during Frame..P2, P3 {
        facility Scaffold area 20  // in a block
        matrix lifts(facility, facility) [
                  Office  Fuel
          Office       0     5
        ]
        stay Crane, welfare
      }
      soft "Relocation": for each move f where f.noisy penalize 500 + metres(f.from, f)
      soft "Set-up": for each arrival f penalize setup(f, f)
      unit ft
      drawing "survey.dxf" in mm
      grid cell 1 along (532100, 181200) (532180, 181260)
      boundary from layer "PLOT"
      zone Pond from layer "WATER" at (532140, 181230)
      facility Flats from layer "BUILDING" door (532150, 181221) (532160, 181221)
      facility Hall outline (0, 0) (40, 0) (40, 15)
      locations from layer "PLOTS"
      roads from layer "ROADS"
      obstacle Pond, Road
      matrix walk(location, location) = walking
      keep welfare 2 apart
      keep Office next to Tower
      keep Rebar within 30 of any Crane, Tower
      keep Office, Rebar reachable from Tower width 4
      """;

  private Samples() {}

  /** The text above, the examples, and the cases. */
  public static List<String> all() {
    List<String> texts = new ArrayList<>(List.of(EVERYTHING));
    add(texts, Path.of(System.getProperty("laydown.root", ".."), "examples"));
    add(texts, Path.of(System.getProperty("laydown.root", ".."), "dsl/src/test/resources/cases"));
    return texts;
  }

  private static void add(List<String> texts, Path folder) {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".site")).sorted().toList()) {
          texts.add(Files.readString(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
