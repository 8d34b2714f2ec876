package org.laydown.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.laydown.solver.api.Settings;
import picocli.CommandLine.Option;

/** The options that {@code solve} and {@code compare} share. */
final class SearchOptions {
  @Option(
      names = "--time",
      order = 1,
      paramLabel = "TIME",
      description = "Stop a search after this long: 500ms, 10s, 2min, 1h.")
  private @Nullable Duration time;

  @Option(
      names = "--iterations",
      order = 2,
      paramLabel = "N",
      description = "Stop after N iterations. With the same seed and threads, the run repeats.")
  private @Nullable Long iterations;

  @Option(
      names = "--target",
      order = 3,
      paramLabel = "COST",
      description = "Stop at a feasible layout that costs this or less.")
  private @Nullable Double target;

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "N",
      description = "Seed the search (default: 1).")
  private @Nullable Long seed;

  @Option(
      names = "--threads",
      order = 5,
      paramLabel = "N",
      description = "Search on N threads (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--set",
      order = 7,
      paramLabel = "NAME=VALUE",
      description = "Set an algorithm's parameter. May be repeated.")
  private List<Arguments.Assignment> assignments = new ArrayList<>();

  @Option(
      names = "--start",
      order = 10,
      paramLabel = "LAYOUT",
      description = "Start from this named layout of the site (default: its current block).")
  private @Nullable String start;

  /** What the flags set, parameters aside. */
  Settings limits() {
    Settings settings = Settings.DEFAULTS;
    settings = time == null ? settings : settings.withTime(time);
    settings = iterations == null ? settings : settings.withIterations(iterations);
    settings = target == null ? settings : settings.withTarget(target);
    settings = seed == null ? settings : settings.withSeed(seed);
    settings = start == null ? settings : settings.withStart(start);
    return threads == null ? settings : settings.withThreads(threads);
  }

  /** What the flags set, for one algorithm. */
  Settings settings() {
    Settings settings = limits();
    for (Arguments.Assignment assignment : assignments) {
      settings = settings.withParameter(assignment.name(), assignment.value());
    }
    return settings;
  }
}
