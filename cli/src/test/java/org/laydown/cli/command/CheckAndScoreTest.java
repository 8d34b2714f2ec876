package org.laydown.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Outcome.laydown;
import static org.laydown.cli.testing.Samples.SITE;
import static org.laydown.cli.testing.Samples.write;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

class CheckAndScoreTest {
  @TempDir private Path folder;

  @Test
  void checkGoesThroughEveryFileAndGivesTheWorstStatus() throws Exception {
    Path good = write(folder, "good.site", SITE);
    Path slip = write(folder, "slip.site", SITE + "matrix d(location, location) = manhattan");
    Path tight = write(folder, "tight.site", SITE + "allow Fuel, Store only at 2");
    Path broken = write(folder, "broken.dat", "2\n1 x");

    assertThat(laydown("check", good)).isEqualTo(new Outcome(0, "", ""));
    assertThat(laydown("check", slip).status()).isZero();
    assertThat(laydown("check", tight, good).status()).isEqualTo(1);
    Outcome all = laydown("check", broken, folder.resolve("absent.site"), slip, tight);
    assertThat(all.status()).isEqualTo(2);
    assertThat(all.out()).isEmpty();
    assertThat(all.err())
        .contains(broken + ":2:3: error: ", "absent.site: error: ", slip + ":10:8: warning: ")
        .containsPattern("tight.site:\\d+:\\d+: error: ");
  }

  @Test
  void aMessageCannotSteerTheTerminal() throws Exception {
    Path site = write(folder, "a.site", SITE + "forbid \"\u001b[2J\" at 1");

    assertThat(laydown("check", site).err()).contains("[2J").doesNotContain("\u001b");
  }

  @Test
  void scoresTheCurrentBlock() throws Exception {
    Outcome outcome = laydown("score", write(folder, "a.site", SITE), "--format", "json");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.field("cost")).isEqualTo("125");
  }

  @ParameterizedTest
  @ValueSource(strings = {"best.json", "best.sln"})
  void scoresWhatSolveWrote(String name) throws Exception {
    Path site = write(folder, "a.site", SITE);
    Path layout = folder.resolve(name);
    laydown("solve", site, "--out", layout);
    // PowerShell's > would have stored it so.
    Files.write(layout, Files.readString(layout).getBytes("UTF-16"));

    assertThat(laydown("score", site, layout, "--format=json").field("cost")).isEqualTo("75");
    assertThat(laydown("score", site, layout, "--out", layout).err()).contains("overwrite");
  }

  @Test
  void aLayoutThatBreaksAConstraintGivesStatusOne() throws Exception {
    Path site = write(folder, "a.site", SITE + "forbid Fuel at 3");

    Outcome outcome = laydown("score", site, "--format=json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.field("hard")).isEqualTo("1");
  }

  @Test
  void saysWhatIsWrongWithTheLayout() throws Exception {
    Path instance = write(folder, "a.dat", Samples.INSTANCE);
    Path partial = write(folder, "a.site", SITE.replace(", Fuel at 3", ""));

    assertThat(laydown("score", instance).err()).contains("no layout to score");
    assertThat(laydown("score", partial).err()).contains("leaves out Fuel");
    assertThat(laydown("score", instance, write(folder, "a.sln", "3 1\n1 1 2")).err())
        .contains("a.sln:2:3: error: ");
    assertThat(laydown("score", instance, write(folder, "b.sln", "3 1\n1 2 3")).err())
        .contains("b.sln: warning: ");
    assertThat(laydown("score", instance, write(folder, "a.json", "{")).status()).isEqualTo(2);
  }
}
