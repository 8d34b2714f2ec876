package org.laydown.solver.api;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to search. Immutable; what is not set takes its default. The first limit to be reached stops
 * the search. Without a time or an iteration limit it stops by itself, within 60 seconds.
 */
public final class Settings {
  /** Nothing set: the algorithm {@code auto}, seed 1, all cores, no alternatives. */
  public static final Settings DEFAULTS = new Settings();

  private static final int MOST_THREADS = 256;
  private static final int MOST_ALTERNATIVES = 1000;
  private static final Duration LONGEST = Duration.ofDays(365);

  private @Nullable String algorithm;
  private @Nullable Duration time;
  private @Nullable Long iterations;
  private @Nullable Double target;
  private @Nullable Long seed;
  private @Nullable Integer threads;
  private @Nullable Integer alternatives;
  private @Nullable String start;
  private final Map<String, Double> parameters = new TreeMap<>();

  private Settings() {}

  /** Selects an algorithm by name. */
  public Settings withAlgorithm(String name) {
    return with(copy -> copy.algorithm = name);
  }

  /** Limits the search's wall-clock time. */
  public Settings withTime(Duration limit) {
    require(
        !limit.isNegative() && !limit.isZero() && limit.compareTo(LONGEST) <= 0,
        "The time must be more than 0 and at most a year. Try 10s.");
    return with(copy -> copy.time = limit);
  }

  /** Limits the iterations, summed over all threads. With a seed and threads, the run repeats. */
  public Settings withIterations(long limit) {
    require(limit > 0, "Iterations cannot be " + limit + ". Give 1 or more.");
    return with(copy -> copy.iterations = limit);
  }

  /** Stops at the first feasible layout that costs this or less. */
  public Settings withTarget(double cost) {
    require(Double.isFinite(cost), "The target cannot be " + cost + ". Give a cost.");
    return with(copy -> copy.target = cost);
  }

  /** Seeds the random numbers. */
  public Settings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Sets how many threads search. */
  public Settings withThreads(int count) {
    require(
        count >= 1 && count <= MOST_THREADS,
        "Threads cannot be " + count + ". Give 1 to " + MOST_THREADS + ".");
    return with(copy -> copy.threads = count);
  }

  /** Asks for this many different layouts besides the best. */
  public Settings withAlternatives(int count) {
    require(
        count >= 0 && count <= MOST_ALTERNATIVES,
        "Alternatives cannot be " + count + ". Give 0 to " + MOST_ALTERNATIVES + ".");
    return with(copy -> copy.alternatives = count);
  }

  /** Starts the search from one of the problem's named layouts, and not from today's. */
  public Settings withStart(String layout) {
    return with(copy -> copy.start = layout);
  }

  /** Sets one of the algorithm's parameters. */
  public Settings withParameter(String name, double value) {
    return with(copy -> copy.parameters.put(name, value));
  }

  /**
   * These settings, with whatever the others set in their place. If the others select another
   * algorithm, the parameters of this one are dropped.
   */
  public Settings overriddenBy(Settings others) {
    return with(
        copy -> {
          if (others.algorithm != null && !others.algorithm.equals(algorithm())) {
            copy.parameters.clear();
          }
          copy.take(others);
        });
  }

  /** The algorithm's name. */
  public String algorithm() {
    return algorithm == null ? "auto" : algorithm;
  }

  /** The time limit. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time);
  }

  /** The iteration limit. */
  public Optional<Long> iterations() {
    return Optional.ofNullable(iterations);
  }

  /** The cost that is good enough. */
  public Optional<Double> target() {
    return Optional.ofNullable(target);
  }

  /** The seed. */
  public long seed() {
    return seed == null ? 1 : seed;
  }

  /** The number of threads. */
  public int threads() {
    return threads == null
        ? Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors())
        : threads;
  }

  /** How many layouts are wanted besides the best. */
  public int alternatives() {
    return alternatives == null ? 0 : alternatives;
  }

  /** The name of the layout to start from. */
  public Optional<String> start() {
    return Optional.ofNullable(start);
  }

  /** The parameters that were set, by name. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parameters);
  }

  private Settings with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.take(this);
    change.accept(copy);
    return copy;
  }

  private void take(Settings others) {
    algorithm = others.algorithm == null ? algorithm : others.algorithm;
    time = others.time == null ? time : others.time;
    iterations = others.iterations == null ? iterations : others.iterations;
    target = others.target == null ? target : others.target;
    seed = others.seed == null ? seed : others.seed;
    threads = others.threads == null ? threads : others.threads;
    alternatives = others.alternatives == null ? alternatives : others.alternatives;
    start = others.start == null ? start : others.start;
    parameters.putAll(others.parameters);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
