package org.laydown.cli.startup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.laydown.cli.command.Laydown;
import org.laydown.cli.console.Console;

/**
 * Runs the usual commands once on small files. The launcher records which classes that loads, and
 * has the JVM store them ready for use, which saves most of every later start.
 */
public final class Rehearsal {
  private static final List<String> FILES =
      List.of("locations.site", "grid.site", "setup.csv", "instance.dat");

  private static final List<String> COMMANDS =
      List.of(
          "solve @locations.site --alternatives 1 --out @a.json --out @a.html --out @a.xlsx",
          "solve @grid.site --time 50ms --seed 2 --threads 2 --format json",
          "solve @instance.dat --time 50ms",
          "score @locations.site @a.json",
          "check @locations.site",
          "format @grid.site",
          "--help");

  private Rehearsal() {}

  /** The argument is an empty folder to work in. */
  public static void main(String[] arguments) throws IOException {
    System.exit(run(Path.of(arguments[0]), System.err));
  }

  /** The worst exit status. */
  static int run(Path folder, OutputStream err) throws IOException {
    for (String name : FILES) {
      try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(name))) {
        Files.copy(in, folder.resolve(name));
      }
    }
    int worst = 0;
    for (String command : COMMANDS) {
      String[] words = command.split(" ", -1);
      for (int i = 0; i < words.length; i++) {
        if (words[i].startsWith("@")) {
          words[i] = folder.resolve(words[i].substring(1)).toString();
        }
      }
      Console console =
          new Console(
              InputStream.nullInputStream(),
              OutputStream.nullOutputStream(),
              err,
              true,
              () -> false);
      worst = Math.max(worst, Laydown.run(console, words));
    }
    return worst;
  }
}
