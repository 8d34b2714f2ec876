package org.laydown.solver.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.laydown.solver.api.Finding;
import org.laydown.solver.api.Generation;

/** What an algorithm reported during one attempt on one thread: its findings and generations. */
public final class Journal {
  private static final int MOST_FINDINGS = 100;

  private record Entry(String description, Series<Finding.Sample> samples) {}

  private final long start;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Series<Generation> generations = new Series<>(Generation::number);
  private long lastGeneration = -1;

  /** For an attempt that starts after so many of the thread's iterations. */
  Journal(long start) {
    this.start = start;
  }

  void finding(String name, String description, long iterations, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "The algorithm's finding \"" + name + "\" cannot be " + value + ". Report a number.");
    }
    Entry entry = entries.get(name);
    if (entry == null) {
      if (entries.size() == MOST_FINDINGS) {
        throw new IllegalArgumentException(
            ("The algorithm's finding \"" + name + "\" is one more than the " + MOST_FINDINGS)
                + " allowed. Report a changing value under one name.");
      }
      entry = new Entry(description, new Series<>(Finding.Sample::iteration));
      entries.put(name, entry);
    }
    entry.samples().add(new Finding.Sample(iterations - start, value));
  }

  void generation(long number, double[] costs) {
    if (number <= lastGeneration) {
      throw new IllegalArgumentException(
          ("The algorithm reported generation " + number + " where " + (lastGeneration + 1))
              + " or a later one was due. Count upwards from 0, or call restart() first.");
    }
    lastGeneration = number;
    double best = Double.POSITIVE_INFINITY;
    double mean = 0;
    for (double cost : costs) {
      best = Math.min(best, cost);
    }
    // Adding up the excess keeps rounding from putting the mean below the best.
    for (double cost : costs) {
      mean += (cost - best) / costs.length;
    }
    if (Double.isFinite(best + mean)) {
      generations.add(new Generation(number, best, best + mean));
    }
  }

  /** In the order in which they were first reported. */
  public List<Finding> findings() {
    return entries.entrySet().stream()
        .map(
            named ->
                new Finding(
                    named.getKey(),
                    named.getValue().description(),
                    named.getValue().samples().points()))
        .toList();
  }

  public List<Generation> generations() {
    return generations.points();
  }
}
