package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.write;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class ImportAndFormatTest {
  private static final String FLOWS = "from;to;trips\nSite office;if;5\nif;仓库;2,5\n";

  @TempDir private Path folder;

  @Test
  void anImportedInstanceIsFormattedAndHasTheSameOptimum() throws Exception {
    Path instance = write(folder, "three.dat", Samples.INSTANCE);
    Path site = folder.resolve("three.site");

    assertThat(laydown("import", instance, "--out", site)).isEqualTo(new Outcome(0, "", ""));
    assertThat(laydown("import", instance).out()).isEqualTo(Files.readString(site));
    assertThat(laydown("format", "--check", site).status()).isZero();
    assertThat(laydown("solve", site, "--format=json").field("cost")).isEqualTo("25");
    assertThat(laydown("import", instance, "--out", site).err()).contains("exists already");
  }

  @Test
  void importsTablesAndMirrorsATriangleOfDistances() throws Exception {
    Path flows = write(folder, "flows.csv", FLOWS);
    Path distances = write(folder, "distances.csv", "Metres\n,A,B,C\nA,0,10,20\nB,,0,10\nC,,,0\n");

    Outcome outcome = laydown("import", flows, distances);

    assertThat(outcome.out())
        .contains("facilities \"Site office\", \"if\", 仓库\n", "symmetric matrix distances");
    assertThat(
            laydown("solve", write(folder, "a.site", outcome.out()), "--format=json").field("cost"))
        .isEqualTo("75");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",A,B~A,0,1~B,1,0 | 3 facilities and only 2 locations",
        ",A,B,C~A,0,1,~B,,0,1~C,,,0 | no distance from A to C",
        ",A,B,C~A,0,1,1~B,2,0,1~C,,,0 | differ from their way back",
        ",A,B,C~A,0,1,x~B,,0,1~C,,,0 | cell D2"
      })
  void refusesDistancesThatMakeNoSite(String table, String cause) throws Exception {
    Path distances = write(folder, "distances.csv", table.replace('~', '\n'));

    Outcome outcome = laydown("import", write(folder, "flows.csv", FLOWS), distances);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("distances.csv", cause);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "windows-1252, ''"})
  void formatKeepsTheEncodingAndTheLineEnds(String charset, String mark) throws Exception {
    byte[] before = (mark + "// für uns\r\nfacility   Büro\r\nlocation  1\r\n").getBytes(charset);
    Path site = Files.write(folder.resolve("a.site"), before);

    assertThat(laydown("format", "--check", site).status()).isEqualTo(2);
    assertThat(site).hasBinaryContent(before);
    assertThat(laydown("format", site).status()).isZero();
    assertThat(site)
        .hasBinaryContent(
            (mark + "// für uns\r\nfacility Büro\r\nlocation 1\r\n").getBytes(charset));
    assertThat(laydown("format", "--check", site).status()).isZero();
  }

  @Test
  void formatLeavesABrokenFileAndGoesOn() throws Exception {
    Path broken = write(folder, "a.site", "facility   A area\n");
    Path untidy = write(folder, "b.site", "facility   A\n");

    Outcome outcome = laydown("format", broken, untidy);

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(broken + ":1:");
    assertThat(broken).hasContent("facility   A area");
    assertThat(untidy).hasContent("facility A");
  }
}
