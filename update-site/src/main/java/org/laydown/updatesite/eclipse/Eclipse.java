package org.laydown.updatesite.eclipse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.laydown.updatesite.bundle.Inputs;

/** An Eclipse installation in {@code home}, run by the Java in {@code javaHome}. */
public record Eclipse(Path home, Path javaHome) {
  /** The list of the bundles that an installation starts with. */
  public static final String BUNDLES_INFO =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  private static final Duration TOOL_LIMIT = Duration.ofMinutes(10);

  /** The Java that this runs on. */
  public static Path currentJava() {
    return Path.of(System.getProperty("java.home"));
  }

  /** A file as p2's tools want it: a URL that is not percent-encoded. */
  public static String url(Path file) {
    return "file:" + file.toAbsolutePath().toUri().getPath();
  }

  /** A zipped repository as p2's tools want it. */
  public static String zipUrl(Path zip) {
    return "jar:" + url(zip) + "!/";
  }

  /** The command that opens the workbench, in our perspective. */
  public List<String> workbench(Path workspace, List<String> javaOptions) throws IOException {
    Path defaults = home.resolve("defaults.ini");
    Files.writeString(defaults, Inputs.text(Eclipse.class, "defaults.ini"));
    List<String> options = new ArrayList<>(javaOptions);
    // The search is faster with it, and works without.
    options.add("--add-modules=jdk.incubator.vector");
    if (Host.current() == Host.MAC) {
      options.add("-XstartOnFirstThread");
    }
    List<String> command = command(options);
    command.addAll(
        List.of("-data", workspace.toString(), "-pluginCustomization", defaults.toString()));
    return command;
  }

  /** Runs p2's director, on this installation unless the arguments name another. */
  public String director(String... arguments) throws IOException {
    return tool("org.eclipse.equinox.p2.director", List.of(arguments));
  }

  /** Runs an application that has no window, and returns what it printed. */
  public String tool(String application, List<String> arguments) throws IOException {
    Path scratch = Files.createDirectories(home.resolve("scratch"));
    List<String> command =
        command(
            List.of(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Duser.home=" + scratch,
                "-Djava.io.tmpdir=" + scratch,
                // The plain HTTP transport gives up after one second.
                "-Dorg.eclipse.ecf.provider.filetransfer.retrieve.readTimeout=60000",
                "-Declipse.p2.mirrors=false"));
    command.addAll(List.of("-consoleLog", "-application", application));
    command.addAll(arguments);
    Path log = scratch.resolve("output.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    int status = await(process, TOOL_LIMIT);
    String output = new String(Files.readAllBytes(log), UTF_8);
    if (status != 0) {
      throw new IOException(application + " ended with status " + status + ":\n" + output);
    }
    return output;
  }

  /** The process's exit status. Past the limit it is ended, with its children, and this throws. */
  public static int await(Process process, Duration limit) throws IOException {
    try {
      if (process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)) {
        return process.exitValue();
      }
      throw new IOException("Eclipse did not finish within " + limit.toMinutes() + " minutes.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while Eclipse ran.");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
  }

  private List<String> command(List<String> javaOptions) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin").resolve("java").toString());
    command.addAll(javaOptions);
    try (DirectoryStream<Path> launchers =
        Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
      command.addAll(List.of("-jar", launchers.iterator().next().toString(), "-nosplash"));
    }
    return command;
  }
}
