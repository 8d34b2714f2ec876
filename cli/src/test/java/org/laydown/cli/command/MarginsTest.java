package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.dsl.api.Site;
import org.laydown.dsl.api.Sites;
import org.laydown.report.api.Report;
import org.laydown.solver.api.Problem;

/** Each form of {@code keep} that has a distance reaches the report with its margin. */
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
          """)
  void givesTheTightestCase(String rule, String row, @TempDir Path folder) throws IOException {
    Site site = Sites.read(Files.writeString(folder.resolve("a.site"), SITE + rule));
    Problem problem = site.problem().orElseThrow();
    assertThat(
            Report.of(problem, problem.current().orElseThrow(), "a.site")
                .text()
                .replaceAll(" +", " "))
        .contains(rule + " " + row + "\n");
  }
}
