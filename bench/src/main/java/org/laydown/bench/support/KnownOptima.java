package org.laydown.bench.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laydown.dsl.api.Sites;
import org.laydown.solver.api.Problem;
import org.laydown.solver.api.Result;
import org.laydown.solver.api.Settings;
import org.laydown.solver.api.Solver;

/**
 * Solves the .site files whose first line ends in their optimum, and prints how often it is met.
 */
public final class KnownOptima {
  /** The optima are stated to six decimals. */
  private static final double ROUNDING = 1e-5;

  private KnownOptima() {}

  /** Runs the files of a folder whose names, without ".site", match a pattern. */
  public static void run(Path folder, String pattern, int seeds, int seconds) throws IOException {
    if (!Files.isDirectory(folder)) {
      System.err.println("Skipping the cases: there is no folder " + folder + ". Give --cases.");
      return;
    }
    List<Path> sites;
    try (Stream<Path> files = Files.list(folder)) {
      sites =
          files
              .filter(file -> file.getFileName().toString().matches("(" + pattern + ")\\.site"))
              .sorted()
              .toList();
    }
    Table table =
        new Table("Known optima, " + seconds + " s", "Site", "Optimum", "Reached", "Slowest (s)");
    for (Path file : sites) {
      double optimum = Double.parseDouble(Files.readAllLines(file).get(0).replaceAll(".* ", ""));
      Problem problem =
          Sites.read(file)
              .problem()
              .orElseThrow(() -> new IllegalArgumentException(file + " has errors."));
      Settings settings =
          Settings.DEFAULTS.withTime(Duration.ofSeconds(seconds)).withTarget(optimum + ROUNDING);
      List<Result> runs =
          IntStream.rangeClosed(1, seeds)
              .mapToObj(seed -> Solver.solve(problem, settings.withSeed(seed)))
              .toList();
      long hits =
          runs.stream()
              .filter(
                  run ->
                      run.score().feasible() && Math.abs(run.score().cost() - optimum) <= ROUNDING)
              .count();
      double slowest = runs.stream().mapToDouble(Result::secondsToBest).max().orElseThrow();
      table.row(file.getFileName(), optimum, hits + " of " + seeds, Table.number(slowest, 2));
    }
  }
}
