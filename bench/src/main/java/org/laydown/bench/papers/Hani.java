package org.laydown.bench.papers;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Settings;

/** ACO-GLS on the 25 QAPLIB instances of Hani, Amodeo, Yalaoui and Chen. */
final class Hani {
  private static final int SEEDS = 3;
  private static final Duration TIME = Duration.ofSeconds(4);

  /**
   * Tables 2 and 3: the instance, the mean gap in percent, and the seconds. A fourth number is the
   * best-known value of 2007 that the gap was taken from, where a better one has been found since.
   */
  private static final String PUBLISHED =
      """
      els19 0 4, tai20b 0 5, chr25a 0 3, bur26a 0 35, bur26b 0 34, bur26c 0 34, bur26d 0 35,
      bur26e 0 34, bur26f 0 34, bur26g 0 33, kra30a 0 35, kra30b 0 19, nug30 0 3, tai35a 0 109,
      tai35b 0 112, tai40a 0 204, tai50a 1.28 228 4941410, tai60a 1.25 342 7208572,
      tai80a 1.53 1524 13557864, wil50 0.01 1197, sko42 0 82, sko49 0.10 105 23410,
      sko56 0.19 294 34524, sko64 0.008 522, esc128 0 1292
      """;

  private Hani() {}

  static void print(Inputs inputs) {
    Table table =
        new Table(
            "ACO-GLS: mean gap to today's best-known value, "
                + SEEDS
                + " seeds of at most "
                + TIME.toSeconds()
                + " s",
            "Instance",
            "Best known",
            "Paper's gap, %",
            "Our gap, %",
            "Hits",
            "Paper's seconds",
            "Our seconds");
    List<Inputs.BestKnown> instances = inputs.set("hani");
    Settings settings = Sample.using("aco-gls").withTime(TIME);
    List<Sample> samples =
        instances.stream()
            .map(one -> new Sample(one.problem(), settings.withTarget(one.bestKnown()), SEEDS))
            .toList();
    double[] theirs = new double[instances.size()];
    double[] ours = new double[instances.size()];
    for (int i = 0; i < ours.length; i++) {
      double best = instances.get(i).bestKnown();
      String[] paper = published(instances.get(i).name());
      double bestThen = paper.length > 3 ? Double.parseDouble(paper[3]) : best;
      theirs[i] = (100 + Double.parseDouble(paper[1])) * bestThen / best - 100;
      ours[i] = samples.get(i).gap(best);
      table.row(
          paper[0],
          Table.number(best, 0),
          Table.number(theirs[i], 3),
          Table.number(ours[i], 3),
          samples.get(i).hits(best),
          paper[2],
          Table.number(samples.get(i).seconds(), 2));
    }
    table.row(
        "Mean",
        "",
        Table.number(Table.mean(theirs), 3),
        Table.number(Table.mean(ours), 3),
        "",
        "",
        "");
  }

  private static String[] published(String instance) {
    return Arrays.stream(PUBLISHED.split(","))
        .map(entry -> entry.strip().split(" "))
        .filter(entry -> entry[0].equals(instance))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(instance + " is not in Hani's tables."));
  }
}
