package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Problem;

/** Each constraint that measures something reaches the report with its margin. */
class MarginsTest {
  private static final String SITE =
      """
      unit m
      grid 100 x 60 cell 10
      zone Pond = (0, 50) (20, 60)
      zone Road = (0, 0) (100, 10)
      facility Fuel size 10 x 10
      facility Office size 10 x 10
      facility East size 10 x 10
      facility West size 10 x 10
      fix East at (80, 20)
      fix West at (0, 20)
      current { Fuel at (50, 20), Office at (20, 20), East at (80, 20), West at (0, 20) }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keep Fuel at least 15 from Office, West     | met Fuel 20 m from Office, needs 15 5
          keep Fuel, Office at least 12 from Pond     | met Office 20 m from Pond, needs 12 8
          keep Office at least 18 from Fuel, Road     | broken Office 10 m from Road, needs 18 -8
          keep Fuel within 25 of boundary             | met Fuel 20 m from the boundary, at most 25 5
          keep Office within 11 of any Pond, Road     | met Office 10 m from Road, at most 11 1
          keep Fuel, Office within 21 of any East, West | met Fuel 20 m from East, at most 21 1
          keep West within 30 of any Fuel, Office     | met West 10 m from Office, at most 30 20
          keep Office in reach 26 of West             | met Office 25.5 m from West, at most 26 0.505
          keep West within 12 of any Fuel, Pond       | broken West 20 m from Pond, at most 12 -8
          keep Office within 35 of any Road, Fuel     | met Office 10 m from Road, at most 35 25
          keep Fuel next to Office                    | broken Fuel 20 m from Office, must share a side -20
          keep Fuel next to Road                      | broken Fuel 10 m from Road, must share a side -10
          keep West next to boundary                  | met West shares 10 m with the boundary, needs 5 5
          """)
  void givesTheTightestCase(String rule, String row) throws IOException {
    assertThat(report(SITE + rule)).contains(rule + " " + row + "\n");
  }

  /** Fuel's centre is 30 from Office's and East's, and 50 from West's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          when sum(f.area for f in facilities where f.location.x < 60) > 340 | met The sum is 300, at most 340 40
          when 250 <= sum(f.area for f in facilities where f.location.x < 60) | broken The sum is 300, must be under 250 -50
          when true penalize 3 * max(0, count(f.location.x < 60 for f in facilities) - 4) | met The count is 3, at most 4 1
          for each pair a, b where a == Fuel and b != East and d(a, b) < 24 | met Fuel 30 m from Office, needs 24 6
          for each pair a, b where a == Fuel and d(a, b) > 35 penalize d(a, b) | broken Fuel 50 m from West, at most 35 -15
          for each facility f where f == Fuel and not any(d(f, g) <= 33 for g in facilities where g != f and g != East) | met Fuel 30 m from Office, at most 33 3
          when min(d(West, g) for g in facilities where g != West) <= 12 | met West 20 m from Office, needs over 12 8
          when not all(f.location.x <= 90 for f in facilities) | met The value for East is 85, at most 90 5
          when d(Fuel, Office) < 25 or d(Fuel, West) < 48 | met Fuel 50 m from West, needs 48 2
          when d(Fuel, Office) < 25 and d(Fuel, West) < 48 | met Fuel 30 m from Office, needs 25 5
          when angle(Office, Fuel, East) < 90 | met Office and East 180 degrees apart at Fuel, needs 90 90
          for each facility f where f in Pond | met
          for each facility f where f in Pond and d(f, Fuel) < 99 | met
          for each facility f where not f in Pond or d(f, Fuel) > 99 | broken
          """)
  void givesTheComparisonThatComesNearestToBreakingARule(String rule, String row)
      throws IOException {
    assertThat(report(SITE + "matrix d(location, location) = euclidean\nhard \"Rule\": " + rule))
        .contains(" Rule " + row + "\n");
  }

  /** A wall with one gap, 7 wide, runs across the site. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          keep Hut, Skip reachable from Road width 4 | met The way to Skip is 7 m wide, needs 4 3
          keep Hut, Skip reachable from Road width 7 | met The way to Skip is 7 m wide, needs 7 0
          keep Skip reachable from Hut width 9.5     | broken The way to Skip is 7 m wide, needs 9.5 -2.5
          keep Hut next to Left                      | met Hut shares 6 m with Left, needs 3 3
          keep Skip next to Right                    | broken Skip shares 2 m with Right, needs 4 -2
          keep Hut, Skip next to any Left, Right     | broken Skip shares 2 m with Right, needs 4 -2
          """)
  void measuresAWayInAndASharedSide(String rule, String row) throws IOException {
    String site =
        """
        unit m
        grid 60 x 70 cell 1
        zone Road = (0, 0) (60, 5)
        facility Left outline (0, 30) (20, 30) (20, 35) (0, 35)
        facility Right size 23 x 5
        facility End outline (50, 30) (60, 30) (60, 35) (50, 35)
        facility Hut size 6 x 4
        facility Skip size 8 x 4
        fix Right at (27, 30)
        current { Hut at (2, 26), Skip at (48, 35) }
        """;
    assertThat(report(site + rule)).contains(rule + " " + row + "\n");
  }

  @Test
  void givesTheAreaThatIsLeft() throws IOException {
    String site =
        """
        facility Office area 60
        facility Skip area 25
        facility Fuel area 30
        location Front area 70
        location Yard area 58 holds 3
        current { Office at Front, Skip at Yard, Fuel at Yard }
        """;
    assertThat(report(site) + report(site.replace("58", "50")))
        .contains(
            "met Office has 70 at Front, needs 60 10\n",
            "broken Location Yard holds an area of 55, at most 50 -5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          for each move f where d(f.from, f) > 45     | met Hut moves 40 m, at most 45 (Frame) 5
          for each move f where d(f.from, Skip) < 70  | broken in Frame Hut stood 60 m from Skip, needs 70 (Frame) -10
          for each arrival f where f.location.x > 63  | met The value for Skip is 60, at most 63 (Frame) 3
          """)
  void measuresARuleOnMovesOrArrivals(String rule, String row) throws IOException {
    String site =
        """
        unit m
        phases Dig, Frame
        facility Hut
        location 1 at (0, 0)
        location 2 at (40, 0)
        location 3 at (60, 0)
        matrix d(location, location) = euclidean
        current { Hut at 1 }
        during Frame {
          facility Skip
          current { Hut at 2, Skip at 3 }
        }
        """;
    assertThat(report(site + "hard \"Rule\": " + rule)).contains(" " + row + "\n");
  }

  @Test
  void aLongListKeepsTheRulesAndDropsAreaFits() throws IOException {
    StringBuilder site = new StringBuilder("unit m\nlocation Small at (0, 9) area 1\n");
    StringJoiner current = new StringJoiner(", ", "current { ", " }\n");
    for (int i = 0; i < 60; i++) {
      site.append("facility F" + i + " area 5\nlocation L" + i + " at (" + i + ", 0) area 9\n");
      current.add("F" + i + " at L" + i);
    }
    assertThat(
            report(
                site.toString()
                    + current
                    + "matrix d(location, location) = euclidean\nkeep F0 at least 3 from F9"))
        .contains("F0 9 m from F9, needs 3", "Only 50 of the 61 constraints");
  }

  private String report(String text) throws IOException {
    Site site = Sites.read(Files.writeString(folder.resolve("a.site"), text));
    Problem problem = site.problem().orElseThrow(() -> new AssertionError(site.diagnostics()));
    return Report.of(problem, problem.current().orElseThrow(), "a.site")
        .text()
        .replaceAll(" +", " ");
  }
}
