package org.laydown.bench.instances;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * A site as plain whole numbers, with a scorer that shares no code with the product.
 *
 * @param setup by facility and location
 * @param banned by facility and location
 * @param rules makes a scorer of what the pairs cannot hold
 */
public record Instance(
    int[][] setup, boolean[][] banned, List<Pairs> pairs, Supplier<Rules> rules) {
  /** Scores one layout after another, and may remember the last. */
  public interface Rules {
    Totals score(int[] at);
  }

  private static final Totals NOTHING = new Totals(0, 0);

  /** A site without further rules. */
  public Instance(int[][] setup, boolean[][] banned, List<Pairs> pairs) {
    this(setup, banned, pairs, () -> at -> NOTHING);
  }

  /** The sum over all ordered pairs of flow times distance. */
  public record Pairs(int[][] flows, int[][] distances, boolean hard) {}

  /** A layout's totals. */
  public record Totals(long hard, long cost) {}

  /** The numbers of a QAPLIB file, or of a generated site from its file's name. */
  public static Instance of(Path file) {
    return Generated.of(file).orElseGet(() -> qaplib(file));
  }

  static Instance plain(int[][] flows, int[][] distances) {
    int n = flows.length;
    return new Instance(
        new int[n][n], new boolean[n][n], List.of(new Pairs(flows, distances, false)));
  }

  private static Instance qaplib(Path file) {
    try {
      int[] numbers =
          Arrays.stream(Files.readString(file).strip().split("\\s+", -1))
              .mapToInt(Integer::parseInt)
              .toArray();
      int n = numbers[0];
      return plain(
          square(numbers, numbers.length - 2 * n * n, n),
          square(numbers, numbers.length - n * n, n));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int[][] square(int[] numbers, int start, int n) {
    int[][] rows = new int[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(numbers, start + i * n, start + (i + 1) * n));
    return rows;
  }

  public int facilities() {
    return setup.length;
  }

  public int locations() {
    return setup[0].length;
  }

  public Totals score(int[] at) {
    if (at.length != facilities() || Arrays.stream(at).distinct().count() != at.length) {
      throw new IllegalStateException("Not a layout: " + Arrays.toString(at));
    }
    Totals ruled = rules.get().score(at);
    long hard = ruled.hard();
    long cost = ruled.cost();
    for (int a = 0; a < at.length; a++) {
      cost += setup[a][at[a]];
      hard += banned[a][at[a]] ? 1 : 0;
      for (Pairs term : pairs) {
        for (int b = 0; b < at.length; b++) {
          long amount = (long) term.flows()[a][b] * term.distances()[at[a]][at[b]];
          hard += term.hard() ? amount : 0;
          cost += term.hard() ? 0 : amount;
        }
      }
    }
    return new Totals(hard, cost);
  }
}
