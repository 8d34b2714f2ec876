package org.laydown.bench.papers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.laydown.bench.support.Inputs;

/**
 * Prints the figures of docs/algorithms.md, ours beside each paper's. No figure depends on the
 * clock.
 */
public final class PapersBench {
  private PapersBench() {}

  /** Takes the folder of QAPLIB instances, and then the parts to run if not all. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Consumer<Inputs>> parts = new LinkedHashMap<>();
    parts.put("cases", VuAndCalis::printCases);
    parts.put("fifty", VuAndCalis::printFifty);
    parts.put("lam", Lam::print);
    parts.put("wang", Wang::print);
    parts.put("hani", Hani::print);
    parts.put("guided", Hani::printWhatTheAntsAdd);
    parts.put("blind", BlindTwins::print);
    parts.put("defaults", inputs -> Defaults.print());
    List<String> chosen = Arrays.stream(arguments).skip(1).toList();
    if (arguments.length == 0
        || !Files.isRegularFile(Path.of(arguments[0], Inputs.INDEX))
        || !parts.keySet().containsAll(chosen)) {
      System.err.println("Usage: bench/run papers FOLDER [PART...]");
      System.err.println("FOLDER holds QAPLIB's .dat files and " + Inputs.INDEX + ".");
      System.err.println("The parts are " + String.join(", ", parts.keySet()) + ".");
      System.exit(2);
    }
    Inputs inputs = new Inputs(Path.of(arguments[0]));
    for (String part : chosen.isEmpty() ? parts.keySet() : chosen) {
      Objects.requireNonNull(parts.get(part)).accept(inputs);
    }
  }
}
