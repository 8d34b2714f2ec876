package org.laydown.report.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.report.testing.Samples;
import org.laydown.solver.api.Estimate;
import org.laydown.solver.api.Facility;
import org.laydown.solver.api.Layout;
import org.laydown.solver.api.Matrix;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;
import org.laydown.solver.api.Source;
import org.laydown.solver.api.Space;
import org.laydown.solver.api.Term;
import org.laydown.solver.api.UnaryCost;

class TextReportTest {
  private static final Settings QUICK = Settings.DEFAULTS.withThreads(1).withIterations(200);

  @Test
  void explainsALayoutInAlignedColumns() {
    Problem yard = Samples.withCurrent(Samples.yard(), 0, 1, 2);
    assertThat(Report.of(yard, Samples.at(yard, 0, 3, 1), "yard.site").text())
        .isEqualTo(
            """
            Yard
            This layout is feasible: it meets every constraint.

            Cost: 72.4
            The current layout costs 186.2 and breaks 1 constraint.
            The new one saves 113.8 (61.1%) and breaks none. 2 facilities move.

            Layout
              Facility  Label       Location  Moves from
              Fuel      Fuel store  1
              Canteen               4         2
              仓库                  2         3

            Constraints
              Line  Constraint      Status  Tightest case                     Margin
                 9  keep Fuel away  met     Fuel 36 m from Canteen, needs 20      16

            Broken by the current layout
              Line  Constraint      Broken by                     Amount
                 9  keep Fuel away  Fuel and Canteen, 12 m apart       1

            Cost by term
              Term              Cost  Current  Change  Line
              Travel            60.0    102.0   -42.0     5
              Fuel near people  12.0     84.0   -72.0     6
              Set-up             0.4      0.2    +0.2     7

            Cost by facility
              Facility  Cost  Travel  Fuel near people  Set-up
              Fuel      30.0      24                 6
              仓库      30.0      30
              Canteen   12.4       6                 6     0.4
              A pair's cost counts half for each of the two.

            Largest matches
              Term              Match                         Cost
              Travel            Fuel and 仓库, 12 m apart     48.0
              Travel            Canteen and 仓库, 24 m apart  12.0
              Fuel near people  Fuel and Canteen, 36 m apart  12.0
              Set-up            Canteen at 4                   0.4
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "0, -5, The new one saves 5. ",
    "-10, -15, The new one saves 5. ",
    "10, -5, The new one saves 15. ",
    "10, 12, The new one costs 2 (20%) more. ",
    "0, 0, The new one costs the same. "
  })
  void givesAPercentageOnlyWhereItMeansSomething(double today, double after, String expected) {
    Problem.Builder site =
        Problem.builder(List.of(Facility.named("A")), Space.Locations.numbered(2))
            .add(
                new Term.Unary(
                    "Rent",
                    false,
                    Source.NONE,
                    new UnaryCost.Table(Matrix.of(new double[][] {{today, after}}))));
    Problem problem = Samples.withCurrent(site, 0);
    assertThat(Report.of(problem, Samples.at(problem, 1), "a.site").text())
        .contains(expected + " 1 facility moves.");
  }

  @Test
  void givesTheCostAtAllThreeBounds() {
    Problem mid = rent(Estimate.MID);
    assertThat(Report.of(mid, Samples.at(mid, 0), "a.site").text())
        .containsPattern("low +10\n +mid +20 +used in this report\n +high +30\n");
  }

  @Test
  void listsAlternativesAndSaysWhenThereAreFewer() {
    Result result = Solver.solve(Samples.yard().build(), QUICK.withAlternatives(100));
    assertThat(Report.of(result, "yard.site").text())
        .containsPattern("1 +72.4 +\\+0.3 +Fuel from 4 to 1, Canteen from 1 to 4, 仓库 from 3 to 2")
        .contains("of the 100 alternatives asked for.");
  }

  @Test
  void showsTheConflictAndTheLeastBrokenLayout() {
    Problem.Builder site = Samples.yard();
    Layout tight = Samples.at(site.build(), 0, 1, 2);
    for (int f = 0; f < 3; f++) {
      site.add(
          new Term.Unary(
              "fix " + f, true, Samples.line(20 + f), new UnaryCost.Fixed(f, tight.of(f))));
    }
    assertThat(Report.of(Solver.solve(site.build(), QUICK), "yard.site").text())
        .contains(
            "This site is infeasible",
            "Hard total: 1",
            "Constraints that cannot all be met",
            "20  fix 0")
        .contains("9  keep Fuel away  Fuel and Canteen, 12 m apart");
  }

  @Test
  void saysWhenAListIsCut() {
    Problem problem = Samples.random(60, 60, 1);
    assertThat(Report.of(problem, Samples.shifted(problem, 0), "a.dat").text())
        .contains("The 30 largest of 60 facilities.")
        .containsPattern("The 10 largest of 18\\d\\d matches.");
  }

  private static Problem rent(Estimate bound) {
    return Problem.builder(List.of(Facility.named("A")), Space.Locations.numbered(1))
        .add(new Term.Unary("Rent", false, Source.NONE, (f, at) -> 10 * (bound.ordinal() + 1)))
        .estimates(bound, TextReportTest::rent)
        .build();
  }
}
