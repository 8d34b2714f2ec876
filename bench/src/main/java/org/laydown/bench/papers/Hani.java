package org.laydown.bench.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.laydown.bench.support.Inputs;
import org.laydown.bench.support.Table;
import org.laydown.solver.api.Settings;

/** ACO-GLS on the 25 QAPLIB instances of Hani, Amodeo, Yalaoui and Chen. */
final class Hani {
  private static final int SEEDS = 2;
  private static final int ITERATIONS = 100;
  private static final int PART_SEEDS = 4;
  private static final int DESCENTS = 60_000;

  /** Hard enough to tell searches apart, and small enough to run often. */
  private static final List<String> MIDDLING =
      List.of("chr25a", "kra30a", "tai35a", "tai35b", "tai40a");

  private record Variant(String label, String entrant, int descentsAnIteration) {}

  private static final List<Variant> VARIANTS =
      List.of(
          new Variant("The colony: ", "aco-gls", 20 * 150),
          new Variant("Without pheromone: ", "aco-gls alpha=0", 20 * 150),
          new Variant("One guided search: ", "aco-gls ants=1 descents=" + DESCENTS, DESCENTS),
          new Variant("Fewer, longer iterations: ", "aco-gls descents=500", 20 * 500));

  /**
   * Tables 2 and 3: the instance and the mean gap in percent. A third number is the best-known
   * value of 2007 that the gap was taken from, where a better one has been found since.
   */
  private static final String PUBLISHED =
      """
      els19 0, tai20b 0, chr25a 0, bur26a 0, bur26b 0, bur26c 0, bur26d 0, bur26e 0, bur26f 0,
      bur26g 0, kra30a 0, kra30b 0, nug30 0, tai35a 0, tai35b 0, tai40a 0, tai50a 1.28 4941410,
      tai60a 1.25 7208572, tai80a 1.53 13557864, wil50 0.01, sko42 0, sko49 0.10 23410,
      sko56 0.19 34524, sko64 0.008, esc128 0
      """;

  private Hani() {}

  static void print(Inputs inputs) {
    Table table =
        new Table(
            "ACO-GLS: mean gap to today's best-known value, "
                + ITERATIONS
                + " iterations, "
                + SEEDS
                + " seeds",
            "Instance",
            "Paper's gap, %",
            "Our gap, %");
    List<Inputs.BestKnown> instances = inputs.set("hani");
    double[] theirs = new double[instances.size()];
    double[] ours = new double[instances.size()];
    List<String> solved = new ArrayList<>();
    for (int i = 0; i < ours.length; i++) {
      double best = instances.get(i).bestKnown();
      String[] paper = published(instances.get(i).name());
      double bestThen = paper.length > 2 ? Double.parseDouble(paper[2]) : best;
      theirs[i] = (100 + Double.parseDouble(paper[1])) * bestThen / best - 100;
      ours[i] = gap(instances.get(i), "aco-gls", ITERATIONS, SEEDS);
      if (theirs[i] == 0 && ours[i] == 0) {
        solved.add(paper[0]);
      } else {
        table.row(paper[0], Table.number(theirs[i], 2), Table.number(ours[i], 2));
      }
    }
    table.row(String.join(", ", solved), 0, 0);
    table.row(
        "Mean of " + ours.length,
        Table.number(Table.mean(theirs), 2),
        Table.number(Table.mean(ours), 2));
  }

  /** The colony against its parts, all with the same number of descents. */
  static void printWhatTheAntsAdd(Inputs inputs) {
    List<Inputs.BestKnown> instances =
        inputs.set("hani").stream().filter(one -> MIDDLING.contains(one.name())).toList();
    List<String> columns = new ArrayList<>(List.of("Search"));
    instances.forEach(one -> columns.add(one.name()));
    columns.add("Mean");
    Table table =
        new Table(
            "What the ants add: mean gap in %, " + DESCENTS + " descents, " + PART_SEEDS + " seeds",
            columns.toArray(String[]::new));
    for (Variant variant : VARIANTS) {
      double[] gaps =
          instances.stream()
              .mapToDouble(
                  one ->
                      gap(
                          one,
                          variant.entrant(),
                          DESCENTS / variant.descentsAnIteration(),
                          PART_SEEDS))
              .toArray();
      List<String> cells =
          new ArrayList<>(List.of(variant.label() + "`" + variant.entrant() + "`"));
      Arrays.stream(gaps).forEach(gap -> cells.add(Table.number(gap, 2)));
      cells.add(Table.number(Table.mean(gaps), 2));
      table.row(cells.toArray());
    }
  }

  private static double gap(Inputs.BestKnown instance, String entrant, int iterations, int seeds) {
    Settings settings =
        Sample.using(entrant).withIterations(iterations).withTarget(instance.bestKnown());
    return new Sample(instance.problem(), settings, seeds).gap(instance.bestKnown());
  }

  private static String[] published(String instance) {
    return Arrays.stream(PUBLISHED.split(","))
        .map(entry -> entry.strip().split(" "))
        .filter(entry -> entry[0].equals(instance))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(instance + " is not in Hani's tables."));
  }
}
