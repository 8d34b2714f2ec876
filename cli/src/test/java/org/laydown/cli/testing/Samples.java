package org.laydown.cli.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Small inputs whose answers can be worked out by hand. */
public final class Samples {
  /**
   * Three locations in a line, 10 apart. The best layout has Fuel in the middle and costs (5 + 2.5)
   * · 10 = 75. Today Store is there: 5 · 20 + 2.5 · 10 = 125.
   */
  public static final String SITE =
      """
      facilities Büro, Fuel, Store
      location 1 at (0, 0)
      location 2 at (10, 0)
      location 3 at (20, 0)
      matrix trips(facility, facility) { Büro -> Fuel 4/5/6, Fuel -> Store 2.5 }
      matrix metres(location, location) = euclidean
      minimize "Travel": trips * metres
      fix Büro at 1
      current { Büro at 1, Store at 2, Fuel at 3 }
      """;

  /** Its six layouts cost 26, 31, 25, 35, 29 and 34; the best is 2 1 3. */
  public static final String INSTANCE = "3\n0 1 2\n0 0 3\n0 0 0\n\n0 2 3\n4 0 6\n7 8 0\n";

  public static final Path ROOT = Path.of(System.getProperty("laydown.root"));

  private Samples() {}

  public static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** An instance that is too large to be proved optimal. */
  public static String largeInstance() {
    StringBuilder text = new StringBuilder("40\n");
    new Random(1).ints(2 * 40 * 40, 0, 100).forEach(n -> text.append(n).append('\n'));
    return text.toString();
  }
}
