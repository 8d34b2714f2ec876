package org.laydown.dsl.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.analysis.Fixtures;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Score;
import org.laydown.solver.api.Term;

/** Lengths and areas with units. The figures are worked out by hand, with 0.3048 m to the foot. */
class UnitsTest {
  /** A and B are 100 of the site's unit apart, and 100 of each typed matrix's. */
  private static final String SITE =
      """
      facility A area 10 with reach = 30.48 m, roof = 9 m2
      facility B
      location 1 at (0, 0)
      location 2 at (100, 0)
      symmetric matrix plain(location, location) {} default 100
      symmetric matrix walk_ft(location, location) {} default 100
      symmetric matrix minutes(location, location) {} default 100
      define near(f) = min(walk_ft(f, t) for t in facilities where t != f)
      define limit = 3.048 m
      define beyond(f, d) = near(f) - d
      current { A at 1, B at 2 }
      """;

  private static double cost(String text) {
    Problem problem = Fixtures.problem(text);
    return problem.score(problem.current().orElseThrow()).cost();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      m;  10 ft;                                  3.048
      ft; 1 yd + 2ft;                             5
      ft; 3.048m;                                 10
      ft; 0.9290304 m²;                           10
      km; 5 cm * 2;                               0.0001
      m;  walk_ft(A, B) - 3.048 m;                90
      m;  walk_ft(A, B) - 2 * 3.048 m;            80
      m;  max(0, 1 km - 1 yd - 969.52 m + 0.9144 m - walk_ft(A, B) + 3 ft); 3
      m;  walk_ft(A, B) / 3.048 m;                10
      m;  plain(A, B) - 10 ft;                    96.952
      m;  if walk_ft(A, B) <= 31 m then 1 else 2; 1
      m;  if plain(A, B) <= 31 m then 1 else 2;   2
      m;  near(A) - 3.048 m;                      90
      m;  walk_ft(A, B) - limit;                  90
      m;  plain(A, B) - limit;                    96.952
      m;  beyond(A, 3.048 m);                     90
      m;  beyond(A, limit);                       90
      m;  A.reach - walk_ft(A, B);                0
      ft; A.reach;                                100
      m;  A.area - 10 ft2;                        9.0709696
      m;  minutes(A, B) * 80 - 1 km;              7000
      """)
  void aRuleConvertsToTheUnitOfWhatItMeets(String unit, String amount, double expected) {
    assertThat(
            cost(
                "unit "
                    + unit
                    + "\n"
                    + SITE
                    + "soft R: for each facility f where f == A penalize "
                    + amount))
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      keep A at least 30.48 m from B using walk_ft; 0
      keep A at least 30.5m from B using walk_ft;   1
      keep A within 100 m of B using plain;         0
      keep A within 328 ft of B using plain;        1
      keep A, B 0.1 km apart using plain;           0
      keep A, B 110yd apart using plain;            1
      keep A within 99 of B using minutes;          1
      """)
  void keepConvertsToItsMatrix(String keep, double hard) {
    Problem problem = Fixtures.problem(SITE + keep);
    assertThat(problem.score(problem.current().orElseThrow()).hard()).isEqualTo(hard);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '\'',
      textBlock =
          """
      facility C area 60 m;                       60 m is a length, but an area belongs here. Did you mean 60 m²?
      location 3 area 60ft;                       60ft is a length, but an area belongs here. Did you mean 60 ft²?
      location 3 at (1 m2, 0);                    1 m2 is an area, but a length belongs here. Did you mean 1 m?
      road 1 <-> 2 length 5 ft²;                  5 ft² is an area, but a length belongs here. Did you mean 5 ft?
      keep A within 5 m² of B using plain;        5 m² is an area, but a length belongs here.
      keep A within 5 m of B using minutes;       5 m is a length, but a time belongs here.
      facility C with roof = 3 m;                 3 m is a length, but an area belongs here.
      hard R: for each facility f where f.area > 5 m;           5 m is a length, but an area belongs here.
      hard R: for each facility f where f.roof > 5m;            5m is a length, but an area belongs here.
      hard R: for each facility f where plain(f, A) < f.roof;   f.roof is an area, but a length belongs here.
      hard R: for each facility f where 5 m2 > plain(f, A);     5 m2 is an area, but a length belongs here.
      hard R: for each facility f where minutes(f, A) > 5 m;    5 m is a length, but a time belongs here.
      soft R: for each facility f penalize 1 m + 1 m2;          1 m2 is an area, but a length belongs here.
      matrix trips(facility, facility) { A -> B 5 m };          5 m has a unit, but a plain number belongs here.
      matrix more_min(location, location) {} default 5 m;       5 m is a length, but a time belongs here.
      """)
  void anotherDimensionIsAnError(String line, String message) {
    assertThat(Fixtures.errors(Fixtures.site(SITE + line)))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("wrong-unit");
              assertThat(error.message()).startsWith(message);
            });
  }

  @Test
  void aGridInFeetIsTheSameWhenWrittenInOtherUnits() {
    String site =
        """
        unit ft
        grid %s cell %s
        zone Z = (0, 0) %s
        facility A size %s
        facility B size %s area %s
        keep A at least %s from B, Z
        keep A reachable from B width %s
        soft S: for each facility f penalize f.area + f.location.x
        current { A at %s, B at (0, 0) }
        """;
    Problem plain =
        Fixtures.problem(
            site.formatted(
                "90 x 60", "3", "(10, 10)", "30 x 3", "6 x 9", "90", "50", "3", "(30, 3)"));
    Problem other =
        Fixtures.problem(
            site.formatted(
                "30yd x 20yd",
                "1 yd",
                "(3.048 m, 3048mm)",
                "10 x 1 yd",
                "2 yd × 9 ft",
                "10yd²",
                "15.24 m",
                "1yd",
                "(10, 1 yd)"));

    assertThat(other.space()).isEqualTo(plain.space());
    assertThat(other.facilities()).isEqualTo(plain.facilities());
    assertThat(other.current()).isEqualTo(plain.current());
    assertThat(other.score(other.current().orElseThrow()).terms().stream().map(Score.Share::amount))
        .containsExactlyElementsOf(
            plain.score(plain.current().orElseThrow()).terms().stream()
                .map(Score.Share::amount)
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      unit m;  walk_ft; = euclidean;          100; ft
      unit m;  walk_ft; = walking;            100; ft
      unit m;  walk;    = euclidean;        30.48; m
      unit ft; metres;  = manhattan;     9.290304; m
      unit ft; typed;   {} default 3.048 m;    10; ft
      unit m;  walk_yd; {} default 6 ft;        2; yd
      '';      feet;    = euclidean;        30.48; ft
      '';      walk;    = euclidean;        30.48; ''
      """)
  void aMatrixIsInTheUnitOfItsNameOrElseInTheSites(
      String unit, String name, String source, double length, String shown) {
    String terms =
        "%s matrix %s(location, location) %s matrix t(facility, facility) { A -> B 1 } minimize M: t * %2$s soft R: for each facility f penalize %2$s(f, B)"
            .formatted(unit, name, source);
    List<String> sites =
        new ArrayList<>(
            List.of(
                "facilities A, B location 1 at (0, 0) location 2 at (30.48, 0) current { A at 1, B at 2 }"));
    if (source.startsWith("=")) {
      sites.add(
          "grid 50 x 5 cell 1 facility A size 1 x 1 facility B size 1 x 1 current { A at (0, 0), B at (30.48, 0) }");
    }
    for (String site : sites) {
      Problem problem = Fixtures.problem(site + "\n" + terms);
      Layout today = problem.current().orElseThrow();
      Term.Distance distance =
          Objects.requireNonNull(((Term.Pairwise) problem.terms().get(0)).distance());

      assertThat(problem.score(today).cost()).isCloseTo(2 * length, within(1e-9));
      assertThat(distance.measure().between(today.of(0), today.of(1)))
          .isCloseTo(length, within(1e-9));
      assertThat(distance.unit()).isEqualTo(shown);
    }
  }

  @Test
  void cellsOfTablesAreConverted(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("d.csv"), ";1;2\n1;0;0,5 km\n2;10 feet;0\n");
    for (String source : List.of("from \"d.csv\"", "[\n 1 2\n1 0 0.5km\n2 10ft 0\n]")) {
      Problem problem =
          Sites.parse(
                  "facilities A, B locations 1, 2 matrix t(facility, facility) { A <-> B 1 } minimize M: t * d matrix d(location, location) "
                      + source,
                  folder.resolve("t.site"))
              .problem()
              .orElseThrow();

      assertThat(problem.score(Fixtures.layout(problem, 0, 1)).cost())
          .isCloseTo(503.048, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      unit m;  d;    Distance (ft),1,2|1,0,5|2,5,0;     ;           cell A1: This says ft
      unit m;  d;    From,To,Way [km]|1,2,5|2,1,5;      ;           cell C1: This says km
      '';      d_ft; Walks (m)|,1,2|1,0,5|2,5,0;        ;           are taken as ft
      unit m;  d;    From,To,a (m),b (ft)|1,2,5,6|2,1,5,6; b (ft);  cell D1: This says ft
      unit m;  d;    From,To,a (m),b (ft)|1,2,5,6|2,1,5,6; a (m);
      unit m;  d_ft; Distance (ft),1,2|1,0,5|2,5,0;     ;
      unit m;  d;    Gates (in),1,2|1,0,5|2,5,0;        ;
      '';      d;    Distance (ft),1,2|1,0,5|2,5,0;     ;
      """)
  void aHeadingInAnotherUnitIsPointedOut(
      String unit, String name, String rows, String column, String warning, @TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("d.csv"), rows.replace('|', '\n'));
    String text =
        (unit + "\nfacilities A, B locations 1, 2 matrix t(facility, facility) { A <-> B 1 }")
            + (" minimize M: t * "
                + name
                + " matrix "
                + name
                + "(location, location) from \"d.csv\"")
            + (column == null ? "" : " column \"" + column + "\"");

    var messages = Sites.parse(text, folder.resolve("t.site")).diagnostics();

    assertThat(messages)
        .hasSize(warning == null ? 0 : 1)
        .allMatch(one -> one.message().contains(warning));
  }

  @Test
  void aNameThatLooksLikeALengthStaysAName() {
    assertThat(
            cost(
                "facilities 15m, m locations 2m, ft current { 15m at 2m, m at ft } soft R: for each facility f where f == 15m and f.location == 2m penalize 7"))
        .isEqualTo(7);
  }
}
