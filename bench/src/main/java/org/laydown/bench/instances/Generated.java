package org.laydown.bench.instances;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Seeded sites that no tuning has seen. A file's name, such as {@code made-sparse-1000-1.dat},
 * gives the kind, the number of facilities and the seed, so every process can make the same
 * numbers.
 */
public final class Generated {
  private static final Pattern NAME = Pattern.compile("made-(\\w+)-(\\d+)-(\\d+)\\.(dat|site)");

  private static final int CLUSTERS = 6;

  private Generated() {}

  static Optional<Instance> of(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return Optional.empty();
    }
    int n = Integer.parseInt(name.group(2));
    long seed = Long.parseLong(name.group(3));
    return Optional.of(
        switch (name.group(1)) {
          case "rules" -> new RuleSite(n, seed).instance();
          case "keeps" -> new KeepSite(n, seed).instance();
          default -> qap(name.group(1), n, seed);
        });
  }

  /** The kinds are rules, keeps, uniform, dense, sparse, skewed and clustered. */
  public static Path write(Path folder, String kind, int n, long seed) throws IOException {
    String stem = "made-" + kind + "-" + n + "-" + seed;
    if (kind.equals("rules")) {
      return Files.writeString(folder.resolve(stem + ".site"), new RuleSite(n, seed).text());
    }
    if (kind.equals("keeps")) {
      return Files.writeString(folder.resolve(stem + ".site"), new KeepSite(n, seed).text());
    }
    Instance.Pairs travel = qap(kind, n, seed).pairs().get(0);
    return Files.writeString(
        folder.resolve(stem + ".dat"), n + "\n" + text(travel.flows()) + text(travel.distances()));
  }

  private static Instance qap(String kind, int n, long seed) {
    Random random = new Random(seed);
    if (kind.equals("clustered")) {
      return clustered(n, random, seed);
    }
    int[] x = random.ints(n, 0, 300).toArray();
    int[] y = random.ints(n, 0, 200).toArray();
    IntBinaryOperator flow =
        switch (kind) {
          case "uniform" -> (a, b) -> random.nextInt(100);
          case "dense" -> (a, b) -> random.nextInt(10);
          case "sparse" -> (a, b) -> random.nextInt(n) < 6 ? 1 + random.nextInt(9) : 0;
          case "skewed" -> (a, b) -> (int) Math.pow(10, random.nextDouble(-4, 3.5));
          default -> throw new IllegalArgumentException("There is no kind " + kind);
        };
    IntBinaryOperator distance =
        kind.equals("uniform")
            ? flow
            : (p, q) -> (int) Math.round(Math.hypot(x[p] - x[q], y[p] - y[q]));
    return Instance.plain(symmetric(n, flow), symmetric(n, distance));
  }

  /**
   * Locations in six clusters, and one-way flows up to 1,000 of which most are 0. The seed also
   * varies how many those are, whether small ones prevail, and how tight the clusters are.
   */
  private static Instance clustered(int n, Random random, long seed) {
    int[] centreX = random.ints(CLUSTERS, 0, 1000).toArray();
    int[] centreY = random.ints(CLUSTERS, 0, 1000).toArray();
    double spread = seed % 4 < 2 ? 25 : 60;
    double[] x = new double[n];
    double[] y = new double[n];
    for (int p = 0; p < n; p++) {
      int cluster = random.nextInt(CLUSTERS);
      x[p] = random.nextGaussian(centreX[cluster], spread);
      y[p] = random.nextGaussian(centreY[cluster], spread);
    }
    double density = 0.05 + 0.125 * (seed % 3);
    IntSupplier amount =
        seed % 2 == 0
            ? () -> random.nextInt(1001)
            : () -> (int) Math.pow(1000, random.nextDouble());
    return Instance.plain(
        SiteText.table(
            n, n, (a, b) -> a != b && random.nextDouble() < density ? amount.getAsInt() : 0),
        symmetric(n, (p, q) -> (int) Math.round(Math.hypot(x[p] - x[q], y[p] - y[q]))));
  }

  static int[][] symmetric(int n, IntBinaryOperator cell) {
    int[][] rows = new int[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        rows[i][j] = cell.applyAsInt(i, j);
        rows[j][i] = rows[i][j];
      }
    }
    return rows;
  }

  private static String text(int[][] rows) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
