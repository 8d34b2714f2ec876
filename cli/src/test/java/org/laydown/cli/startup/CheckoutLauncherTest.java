package org.laydown.cli.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.laydown.cli.testing.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.cli.testing.Outcome;
import org.laydown.cli.testing.Samples;

/** Runs ./laydown in a tiny checkout, where scripts stand in for Maven and for the command. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo "$*" >>../builds
      echo noise
      [ ! -f slow ] || sleep 1
      if [ -f broken ]; then echo 'cannot find symbol'; exit 1; fi
      mkdir -p cli/target update-site/target/classes
      : >cli/target/laydown.jar
      """;

  @TempDir private Path folder;
  private Path checkout;
  private Path link;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    write(checkout, "pom.xml", "");
    write(checkout, "dsl/src/main/A.java", "a");
    write(checkout, "cli/src/main/archive/bin/laydown", "printf '[%s]' \"$@\"");
    write(checkout, "cli/src/main/archive/lib/jit.options", "-Xint");
    Files.copy(Samples.ROOT.resolve("laydown"), checkout.resolve("laydown"));
    assertThat(write(folder, "bin/mvn", MAVEN).toFile().setExecutable(true)).isTrue();
    link =
        Files.createSymbolicLink(folder.resolve("bin/laydown"), Path.of("../my checkout/laydown"));
  }

  @Test
  void buildsOnceAndPassesTheArgumentsOn() throws Exception {
    assertThat(run("solve", "a b.site", "*").out()).isEqualTo("[solve][a b.site][*]");
    assertThat(run("check")).isEqualTo(new Outcome(0, "[check]", ""));
    assertThat(builds()).singleElement().asString().contains("-pl cli -am");
    assertThat(checkout.resolve("cli/target/launcher/lib/jit.options")).hasContent("-Xint");
  }

  @Test
  void buildsAgainWhenASourceChangesOrGoes() throws Exception {
    run("check");
    Path stale = write(checkout, "dsl/target/classes/A.class", "");
    write(checkout, "dsl/src/test/ATest.java", "");
    write(checkout, "dsl/src/main/.A.java.swp", "");
    write(checkout, "dsl.ui/src/main/B.java", "");
    run("check");
    assertThat(builds()).hasSize(1);

    Path source = write(checkout, "dsl/src/main/A.java", "b");
    run("check");
    Files.delete(source);
    run("check");

    assertThat(builds()).hasSize(3);
    assertThat(stale).doesNotExist();
  }

  @Test
  void onlyIdeBuildsEclipse() throws Exception {
    run("ide", "--help");
    run("ide");
    run("check");
    run("ide");

    assertThat(builds()).hasSize(2).last().asString().contains("-pl cli,update-site -am");
  }

  @Test
  void aFailedBuildShowsItsLogAndIsTriedAgain() throws Exception {
    Path broken = write(checkout, "broken", "");
    Outcome outcome = run("check");
    Files.delete(broken);

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("cannot find symbol", "build.log");
    assertThat(run("check").status()).isZero();
  }

  @Test
  void twoAtOnceShareOneBuild() throws Exception {
    write(checkout, "slow", "");

    CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(() -> run("one"));

    assertThat(run("two").out()).isEqualTo("[two]");
    assertThat(other.join().out()).isEqualTo("[one]");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aKilledBuildsLockIsBroken() throws Exception {
    long dead = new ProcessBuilder("true").start().onExit().join().pid();
    Path home = Files.createDirectories(checkout.resolve("cli/target/launcher"));
    Files.createSymbolicLink(home.resolve("lock"), Path.of(Long.toString(dead)));

    assertThat(run("check").out()).isEqualTo("[check]");
  }

  private Outcome run(String... arguments) {
    ProcessBuilder process = new ProcessBuilder("sh", link.toString()).directory(folder.toFile());
    process.command().addAll(List.of(arguments));
    process.environment().merge("PATH", link.getParent().toString(), (old, bin) -> bin + ":" + old);
    return Outcome.of(process);
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds"));
  }
}
