package org.laydown.updatesite.ide;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.laydown.updatesite.bundle.Inputs;
import org.laydown.updatesite.bundle.Stamp;
import org.laydown.updatesite.eclipse.Eclipse;
import org.laydown.updatesite.eclipse.Host;
import org.laydown.updatesite.eclipse.Platform;
import org.laydown.updatesite.publish.UpdateSite;

/** Starts an Eclipse with the plug-in installed from the checkout's update site. */
public final class Ide {
  private static final int BAD_USAGE = 2;
  private static final int OUR_FAULT = 3;

  /** The statuses with which Eclipse asks to be started again, as after a change of theme. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w+GC");

  private final Path checkout;
  private final Path home;

  private Ide(Path checkout, Path home) {
    this.checkout = checkout.toAbsolutePath().normalize();
    this.home = home.toAbsolutePath().normalize();
  }

  /** Takes the checkout's folder and, optionally, a file to open. */
  public static void main(String[] args) throws InterruptedException {
    List<String> files = List.of(args).subList(1, args.length);
    Optional<String> obstacle = obstacle(files);
    if (obstacle.isPresent()) {
      System.exit(fail(BAD_USAGE, obstacle.get()));
    }
    String chosen = System.getenv().getOrDefault("LAYDOWN_IDE_HOME", "");
    Path home =
        chosen.isBlank() ? Path.of(System.getProperty("user.home"), ".laydown") : Path.of(chosen);
    try {
      System.exit(new Ide(Path.of(args[0]), home).run(files));
    } catch (IOException e) {
      System.exit(
          fail(
              OUR_FAULT,
              "Eclipse could not be set up in "
                  + home
                  + ". LAYDOWN_IDE_HOME chooses another folder. The cause: "
                  + e.getMessage()));
    }
  }

  private static Optional<String> obstacle(List<String> files) {
    if (files.size() > 1 || files.stream().anyMatch(file -> file.startsWith("-"))) {
      return Optional.of("Usage: laydown ide [FILE]");
    }
    if (!files.isEmpty() && !Files.isRegularFile(Path.of(files.get(0)))) {
      return Optional.of("There is no file " + files.get(0) + ".");
    }
    if (!Host.current().hasDisplay()) {
      return Optional.of(
          "Eclipse needs a display, and neither DISPLAY nor WAYLAND_DISPLAY is set. Run this on a"
              + " desktop or over \"ssh -X\". \"laydown solve\" needs no display.");
    }
    if (Host.current().lacksGtk()) {
      return Optional.of("Eclipse needs GTK 3. Install it: apt-get install libgtk-3-0");
    }
    return Optional.empty();
  }

  private int run(List<String> files) throws IOException, InterruptedException {
    Files.createDirectories(home);
    Path workspace = home.resolve("workspace");
    try (FileChannel lock =
        FileChannel.open(
            home.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        return fail(BAD_USAGE, "Eclipse is already open on " + workspace + ". Use that window.");
      }
      List<String> options = new ArrayList<>();
      options.add("-XX:MaxRAMPercentage=50");
      options.addAll(searchOptions());
      options.add("-Dorg.laydown.examples=" + checkout.resolve("examples"));
      files.forEach(file -> options.add("-Dorg.laydown.open=" + Path.of(file).toAbsolutePath()));
      Path output = home.resolve("output.txt");
      ProcessBuilder eclipse =
          new ProcessBuilder(installed().workbench(workspace, options))
              .redirectErrorStream(true)
              .redirectOutput(output.toFile());
      System.err.println("Starting Eclipse. Your files are in " + workspace);
      int status;
      do {
        Process process = eclipse.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        status = process.waitFor();
      } while (RESTART.contains(status));
      return status == 0
          ? 0
          : fail(
              OUR_FAULT,
              "Eclipse ended with status "
                  + status
                  + ". If no window opened, check that the display can be reached. See "
                  + output
                  + " and "
                  + workspace.resolve(".metadata/.log"));
    }
  }

  /** The options with which the command starts Java. A collector that the user has chosen stays. */
  private List<String> searchOptions() {
    String jit = "@" + checkout.resolve("cli/src/main/archive/lib/jit.options");
    boolean chosen =
        Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
            .anyMatch(name -> COLLECTOR.matcher(System.getenv().getOrDefault(name, "")).find());
    return chosen ? List.of(jit) : List.of(jit, "-XX:+UseSerialGC", "-XX:MaxNewSize=96m");
  }

  private Eclipse installed() throws IOException {
    Platform platform = new Platform(checkout.resolve("platform"), Eclipse.currentJava());
    UpdateSite site = UpdateSite.of(checkout);
    Path folder = home.resolve("installation");
    Path eclipse = folder.resolve("eclipse");
    Stamp.refresh(
        folder,
        platform.fingerprint() + Inputs.fingerprint(List.of(site.zip())),
        () -> {
          System.err.println("Installing Eclipse and the plug-in in " + eclipse);
          site.installInto(platform.install(eclipse));
        });
    return new Eclipse(eclipse, Eclipse.currentJava());
  }

  private static int fail(int status, String message) {
    System.err.println("laydown: " + message);
    return status;
  }
}
