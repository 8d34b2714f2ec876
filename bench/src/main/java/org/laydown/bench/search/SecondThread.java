package org.laydown.bench.search;

import static org.laydown.bench.support.Table.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.laydown.bench.instances.Generated;
import org.laydown.bench.search.Qaplib.Entry;
import org.laydown.bench.support.Table;

/** How much sooner two threads reach a target than one. */
final class SecondThread {
  /** Gaps in % that take one thread several seconds. */
  private static final Map<String, Double> TARGETS =
      Map.of(
          "tai50a", 0.45, "tai60a", 0.5, "tai80a", 0.62, "tai100a", 0.6, "sko100a", 0.06, "tho150",
          0.16, "tai150b", 0.45, "wil100", 0.02);

  private static final double MOST_THREAD_SECONDS = 20;
  private static final double LARGE_SECONDS = 10;
  private static final int RESAMPLES = 2000;

  /** One instance's runs. Their times spread about as widely as their mean. */
  private record Pair(long target, List<Trial.Outcome> one, List<Trial.Outcome> two) {
    double ratio() {
      return seconds(one, 1) / seconds(two, 2);
    }

    /** A run that misses adds its time, as if it had been started again. */
    double seconds(List<Trial.Outcome> outcomes, int threads) {
      double[] times = new Runs(outcomes).secondsTo((double) target, MOST_THREAD_SECONDS / threads);
      long hits = outcomes.stream().filter(run -> run.cost() <= target).count();
      return Arrays.stream(times).sum() / Math.max(1, hits);
    }

    Pair resampled(Random random) {
      return new Pair(target, draw(one, random), draw(two, random));
    }

    private static List<Trial.Outcome> draw(List<Trial.Outcome> from, Random random) {
      return random.ints(from.size(), 0, from.size()).mapToObj(from::get).toList();
    }
  }

  private final Runner runner;

  SecondThread(Runner runner) {
    this.runner = runner;
  }

  void compare(List<Entry> panel, int seeds) {
    Table table =
        new Table(
            "Mean seconds to a target", "Instance", "Target gap %", "One thread", "Two", "Ratio");
    List<Pair> pairs = new ArrayList<>();
    for (Entry entry : panel) {
      Double gap = TARGETS.get(entry.name());
      if (gap != null) {
        Pair pair = run(entry, (long) (entry.best() * (1 + gap / 100)), seeds);
        pairs.add(pair);
        table.row(
            entry.name(),
            number(gap, 2),
            number(pair.seconds(pair.one(), 1), 1),
            number(pair.seconds(pair.two(), 2), 1),
            number(pair.ratio(), 2));
      }
    }
    Random random = new Random(1);
    double[] means = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      means[i] = meanRatio(pairs.stream().map(pair -> pair.resampled(random)).toList());
    }
    Arrays.sort(means);
    System.out.println(
        ("\nGeometric mean: " + number(meanRatio(pairs), 2) + ". Nine in ten resamples give ")
            + (number(means[RESAMPLES / 20], 2) + " to ")
            + number(means[RESAMPLES - RESAMPLES / 20], 2));
  }

  /** How much sooner two threads reach the cost that one thread has after a while. */
  void compareOnLargeSites(Path scratch, int seeds) throws IOException {
    Table table =
        new Table(
            "Large sites, mean seconds to one thread's cost",
            "Flows",
            "n",
            "One thread",
            "Two",
            "Ratio");
    for (String kind : List.of("dense", "sparse")) {
      for (int n : new int[] {300, 500, 1000}) {
        Path file = Generated.write(scratch, kind, n, 2);
        double one = 0;
        double two = 0;
        for (int seed = 1; seed <= seeds; seed++) {
          Trial.Outcome alone = run(file, LARGE_SECONDS, seed, 1, OptionalLong.empty());
          Trial.Outcome both =
              run(file, LARGE_SECONDS, seed, 2, OptionalLong.of((long) alone.cost()));
          one += alone.secondsToBest() / seeds;
          two += (both.cost() <= alone.cost() ? both.secondsToBest() : LARGE_SECONDS) / seeds;
        }
        table.row(kind, n, number(one, 1), number(two, 1), number(one / two, 2));
      }
    }
  }

  /** One thread and two take turns, so that a change in the machine's speed meets both. */
  private Pair run(Entry entry, long target, int seeds) {
    Pair pair = new Pair(target, new ArrayList<>(), new ArrayList<>());
    for (int seed = 1; seed <= seeds; seed++) {
      pair.one().add(run(entry, target, seed, 1));
      pair.two().add(run(entry, target, seed, 2));
    }
    return pair;
  }

  private Trial.Outcome run(Entry entry, long target, int seed, int threads) {
    return run(entry.file(), MOST_THREAD_SECONDS / threads, seed, threads, OptionalLong.of(target));
  }

  private Trial.Outcome run(Path file, double seconds, int seed, int threads, OptionalLong target) {
    Trial trial = new Trial(Trial.Contender.LAYDOWN, file, seconds, seed, threads, target);
    return runner.run(List.of(trial), 1).get(0);
  }

  private static double meanRatio(List<Pair> pairs) {
    return Math.exp(
        pairs.stream().mapToDouble(pair -> Math.log(pair.ratio())).average().orElseThrow());
  }
}
