package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class CompareCommandTest {
  @TempDir private Path folder;

  @Test
  void comparesAlgorithmsInEachFormat() throws Exception {
    Path plot = folder.resolve("plot.svg");

    assertThat(compare("--algorithms ga,pso", "--out", plot.toString()).out())
        .containsPattern("ga +25 ")
        .containsPattern("pso +25 ");
    assertThat(Files.readString(plot)).contains("<svg", "pso");
    assertThat(compare("--algorithms ga,pso --format csv").out().lines()).hasSize(3);
    assertThat(compare("--algorithms ga --format json").json().toString()).contains("\"best\":25");
  }

  @Test
  void sweepsTwoParameters() throws Exception {
    Outcome outcome = compare("--algorithms aco --sweep alpha=1,2 --sweep beta=1..3 --format csv");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.out().lines()).hasSize(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--algorithms ga,gas | no algorithm \"gas\"",
        "--algorithms ga,aco --sweep alpha=1,2 | one algorithm",
        "--algorithms aco --sweep alpha | is no sweep",
        "--algorithms ga --set alpha=1 | alpha",
        "--runs 0 | Runs cannot be 0",
        "--out plan.dxf | dxf"
      })
  void refusesBeforeAnyRun(String options, String cause) throws Exception {
    Outcome outcome = compare(options);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(cause);
  }

  private Outcome compare(String options, String... more) throws IOException {
    Path instance = Samples.write(folder, "a.dat", Samples.INSTANCE);
    List<Object> words =
        new ArrayList<>(List.of("compare", instance, "--runs=2", "--iterations=20"));
    words.addAll(List.of(options.split(" ")));
    words.addAll(List.of(more));
    return laydown(words.toArray());
  }
}
