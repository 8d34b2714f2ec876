package org.laydown.bench.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * The best costs of long runs on generated sites, kept in a file so that they are run only once. A
 * line holds the site, the cost, the number of runs and each one's seconds.
 */
final class References {
  /** The best of so many runs of so many seconds, on one thread. */
  record Reference(String site, long cost, int runs, int seconds) {}

  /** Long runs have other seeds than the short ones that are compared with them. */
  private static final int FIRST_SEED = 101;

  private final Path file;
  private final Runner runner;
  private final int jobs;

  References(Path file, Runner runner, int jobs) {
    this.file = file;
    this.runner = runner;
    this.jobs = jobs;
  }

  /**
   * A reference of at least so many runs and seconds, which are run and stored if there is none.
   */
  Reference of(Path site, int runs, int seconds) throws IOException {
    String name = String.valueOf(site.getFileName());
    Optional<Reference> stored =
        stored().stream()
            .filter(
                one -> one.site().equals(name) && one.runs() >= runs && one.seconds() >= seconds)
            .min(Comparator.comparingLong(Reference::cost));
    if (stored.isPresent()) {
      return stored.get();
    }
    List<Trial> trials =
        IntStream.range(FIRST_SEED, FIRST_SEED + runs)
            .mapToObj(
                seed ->
                    new Trial(
                        Trial.Contender.LAYDOWN, site, seconds, seed, 1, OptionalLong.empty()))
            .toList();
    double best =
        runner.run(trials, jobs).stream().mapToDouble(Trial.Outcome::cost).min().orElseThrow();
    if (Double.isInfinite(best)) {
      throw new IllegalStateException("No long run found a feasible layout of " + name + ".");
    }
    Files.writeString(
        file,
        name + "\t" + (long) best + "\t" + runs + "\t" + seconds + "\n",
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
    return new Reference(name, (long) best, runs, seconds);
  }

  private List<Reference> stored() throws IOException {
    return (Files.exists(file) ? Files.readAllLines(file) : List.<String>of())
        .stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split("\t", -1))
            .map(
                cells ->
                    new Reference(
                        cells[0],
                        Long.parseLong(cells[1]),
                        Integer.parseInt(cells[2]),
                        Integer.parseInt(cells[3])))
            .toList();
  }
}
