package org.laydown.updatesite.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.laydown.updatesite.eclipse.Eclipse;
import org.laydown.updatesite.eclipse.Host;

/** The command as a process, with a home folder of its own. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class IdeIT {
  private static final Path CHECKOUT = Path.of(System.getProperty("laydown.root")).normalize();

  @TempDir Path folder;

  @Test
  void withoutADisplayItSaysSoAndInstallsNothing() throws Exception {
    assertThat(refusal(ide(List.of()))).contains("needs a display");
    assertThat(home()).doesNotExist();
  }

  @Test
  void aMissingFileIsNamed() throws Exception {
    assertThat(refusal(ide(List.of(), "absent.site"))).contains("no file absent.site");
  }

  @Test
  void opensTheExamplesAndKeepsASecondStartOut() throws Exception {
    assumeTrue(Host.current().hasVirtualDisplay() && !Host.current().lacksGtk());
    List<String> screen = List.of("xvfb-run", "-a");
    Process first = ide(screen);
    try {
      while (first.isAlive() && !Files.exists(home().resolve("workspace/examples/paper-1.site"))) {
        Thread.sleep(200);
      }
      assertThat(first.isAlive()).isTrue();
      assertThat(first.descendants().flatMap(child -> child.info().commandLine().stream()))
          .anyMatch(line -> line.contains("jit.options") && line.contains("=jdk.incubator.vector"));
      assertThat(refusal(ide(screen))).contains("already open");
    } finally {
      // Xvfb is left to xvfb-run, which ends it and removes its lock file.
      first
          .descendants()
          .filter(child -> child.info().command().orElse("").endsWith("java"))
          .forEach(ProcessHandle::destroyForcibly);
      first.waitFor();
    }
  }

  private Path home() {
    return folder.resolve("ide home");
  }

  private Process ide(List<String> prefix, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(Eclipse.currentJava().resolve("bin/java").toString());
    command.addAll(List.of("-cp", CHECKOUT.resolve("update-site/target/classes").toString()));
    command.addAll(List.of(Ide.class.getName(), CHECKOUT.toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    builder.environment().put("LAYDOWN_IDE_HOME", home().toString());
    return builder.start();
  }

  private static String refusal(Process process) throws Exception {
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(2);
    return output;
  }
}
