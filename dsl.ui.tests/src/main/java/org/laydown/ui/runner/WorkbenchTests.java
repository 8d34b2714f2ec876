package org.laydown.ui.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.laydown.updatesite.bundle.Archive;
import org.laydown.updatesite.bundle.Bundle;
import org.laydown.updatesite.bundle.Folders;
import org.laydown.updatesite.bundle.Inputs;
import org.laydown.updatesite.eclipse.Eclipse;
import org.laydown.updatesite.eclipse.Host;
import org.laydown.updatesite.eclipse.Platform;
import org.laydown.updatesite.publish.UpdateSite;

/** Runs the workbench tests for Maven, and throws unless all pass and the error log is empty. */
public final class WorkbenchTests {
  private static final Duration LIMIT = Duration.ofMinutes(20);

  private WorkbenchTests() {}

  /**
   * Takes the checkout, the shared folder, the platform's module, the Java to run it on, the tests
   * to run, and whether they must run.
   */
  public static void main(String[] args) throws IOException {
    Host host = Host.current();
    if (!(host.hasDisplay() || host.hasVirtualDisplay()) || host.lacksGtk()) {
      String needs =
          "they need GTK 3, and a display or xvfb-run (apt-get install xvfb xauth libgtk-3-0).";
      if (Boolean.parseBoolean(args[5])) {
        throw new IllegalStateException("The workbench tests are required, but " + needs);
      }
      System.out.println("[WARNING] The workbench tests are skipped: " + needs);
      return;
    }
    Path checkout = Path.of(args[0]).normalize();
    Path target = checkout.resolve("dsl.ui.tests/target");
    // The blank is there to catch whatever mistakes a path for a URL.
    Path work = Folders.empty(target.resolve("workbench run"));
    Eclipse eclipse =
        new Platform(Path.of(args[2]), Path.of(args[3])).install(work.resolve("eclipse"));
    UpdateSite.of(checkout).installInto(eclipse);
    attachTests(eclipse, target);

    List<String> command = new ArrayList<>();
    if (host.hasVirtualDisplay()) {
      command.addAll(List.of("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24"));
    }
    Path workspace = work.resolve("workspace");
    command.addAll(
        eclipse.workbench(
            workspace,
            List.of(
                "-Xmx512m",
                "-Duser.home=" + Files.createDirectory(work.resolve("home")),
                "-Djava.io.tmpdir=" + Files.createDirectory(work.resolve("temporary")),
                "-Dlaydown.root=" + checkout,
                "-Dlaydown.shared=" + args[1],
                "-Dworkbench.screenshots=" + target.resolve("screenshots"),
                "-Dworkbench.test=" + args[4])));
    command.addAll(List.of("-application", "org.laydown.ui.tests"));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    // Files that the tests open go to a program of their own, and not to the user's browser.
    builder.environment().put("XDG_DATA_HOME", work.resolve("home").toString());
    builder.environment().put("XDG_CONFIG_HOME", work.resolve("home").toString());
    if (host.hasVirtualDisplay()) {
      builder.environment().put("GDK_BACKEND", "x11");
      builder.environment().put("NO_AT_BRIDGE", "1");
    }
    int status = Eclipse.await(builder.start(), LIMIT);

    Path log = workspace.resolve(".metadata/.log");
    String entries = Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
    if (entries.contains("!ENTRY")) {
      throw new IllegalStateException("Eclipse's error log is not empty:\n" + entries);
    }
    if (status != 0) {
      throw new IllegalStateException("The workbench tests failed, with status " + status + ".");
    }
  }

  /** Adds the tests as a fragment of the installed plug-in, which so needs to export nothing. */
  private static void attachTests(Eclipse eclipse, Path target) throws IOException {
    Bundle tests =
        new Archive()
            .addFolder(target.resolve("test-classes"))
            .embed(Inputs.classPath(target.resolve("junit.classpath")))
            .writeBundle(
                Inputs.manifest(WorkbenchTests.class, "tests.MF"),
                "1.0.0",
                eclipse.home().resolve("plugins"));
    Files.write(
        eclipse.home().resolve(Eclipse.BUNDLES_INFO),
        List.of(tests.name() + "," + tests.version() + ",plugins/" + tests.fileName() + ",4,false"),
        StandardOpenOption.APPEND);
  }
}
